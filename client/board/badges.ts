import { buffArt } from "../art/buffs.ts";
import { seatColour } from "../art/icons.ts";
import { BONE, GOLD, WHITE } from "../art/kit/palette.ts";
import { PARTICLES } from "../art/particles.ts";
import type { TowerView } from "../view/cues.ts";
import { isMarkedOurs, showsBadges } from "./detail.ts";
import { MARKS, putFigure } from "./marks.ts";
import type { Scene } from "./scene.ts";
import { EMBLEMS } from "./sprites.ts";

/** Its plinth with a white edge would be lost on snow. */
const WHITE_SEAT = 7;

/** Ours stand on a plinth, and wear our emblem. All the rest is shown only when it is asked for. */
export function drawBadges(scene: Scene, tower: TowerView): void {
  const { view, floor, defence } = scene;
  const { x, y, colour, spec, rank, buffs } = tower;
  const [isOurs, isDetailed] = [isMarkedOurs(view.team, tower), showsBadges(scene, tower)];
  if (isOurs) {
    floor.put(MARKS.plinth, x, y).tinted(seatColour(colour));
    floor.put(MARKS.trim, x, y).tinted(colour === WHITE_SEAT ? GOLD : WHITE);
  }
  // One that was singled out is not to be covered by its neighbours or their fire.
  const [batch, size] = isDetailed && !scene.isClose ? [scene.signs, 1.5] : [defence, 1];
  if (isOurs || (isDetailed && view.team.players.size > 1))
    batch.put(EMBLEMS[colour]!, x - 10.5 * size, y + 10).scaled(0.38 * size);
  if (!isDetailed) return;

  const pips = spec.next.length === 0 && spec.level === 1 ? 0 : spec.level;
  for (let i = 0; i < pips; i++)
    batch.put(PARTICLES.pip, x + 3 + (i - (pips - 1) / 2) * 4.2 * size, y + 12.5).scaled(size);
  buffs.forEach((buff, i) => batch.put(buffArt(buff.look).icon, x + 11.5, y + 6 - i * 6 * size).scaled(0.26 * size));
  if (rank === 0) return;
  batch
    .put(PARTICLES.chevron, x - 10.5, y - 12)
    .turned(-Math.PI / 2)
    .scaled(0.55 * size)
    .tinted(GOLD);
  putFigure(batch, String(rank), x - 10.5, y - 12 + 4.5 * size, 0.52 * size, BONE);
}
