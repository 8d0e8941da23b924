import type { BuffRow } from "#shared/content/schema/ability.ts";
import { buffArt } from "../art/buffs.ts";
import { GOLD, mix, WHITE } from "../art/kit/palette.ts";
import { PARTICLES } from "../art/particles.ts";
import { isCondition } from "./detail.ts";
import type { Scene } from "./scene.ts";

/** How buffs and stuns show on their bearers: a tint, a badge, and marks that rise off them. */

const MARKS_A_SECOND = 2.5;
const tints = new WeakMap<BuffRow[], string>();

export function tintOf(buffs: BuffRow[]): string {
  let tint = tints.get(buffs);
  if (!tint) tints.set(buffs, (tint = mix(WHITE, buffArt((buffs.find(isCondition) ?? buffs[0]!).look).colour, 0.28)));
  return tint;
}

export function drawBuffBadges({ signs }: Scene, buffs: BuffRow[], x: number, y: number): void {
  buffs.forEach(({ look }, i) => signs.put(buffArt(look).icon, x + (i - (buffs.length - 1) / 2) * 9, y).scaled(0.4));
}

/** However many buffs it bears, as many marks rise. */
export function drawBuffMarks({ particles, actors, loopElapsed }: Scene, buffs: BuffRow[], x: number, y: number): void {
  if (buffs.length === 0 || Math.random() > loopElapsed * MARKS_A_SECOND) return;
  const { colour, mark } = buffArt(buffs[Math.floor(Math.random() * buffs.length)]!.look);
  const motion = { life: 0.55, from: 0.8, to: 0.3, colour, angle: 0, vy: -22 };
  if (mark) particles.spray(actors, PARTICLES[mark], x, y, 1, 12, motion);
}

export function drawStun({ signs, loopTime }: Scene, x: number, y: number): void {
  for (let i = 0; i < 3; i++) {
    const angle = loopTime * 6 + (i * 2 * Math.PI) / 3;
    signs
      .put(PARTICLES.star, x + Math.cos(angle) * 7, y + Math.sin(angle) * 2.5)
      .scaled(0.5)
      .tinted(GOLD);
  }
}
