import type { Point } from "#shared/math/geometry.ts";
import type { Drawing } from "../art/drawing.ts";
import { BACK, PET_PLACE, petArt, speckPlace, SPECKS_IN_RING, TRAIL_ART, wornArt } from "../art/fighters/looks.ts";
import { settings } from "../settings.ts";
import type { FighterView } from "../view/fighter-view.ts";
import type { Scene } from "./scene.ts";

/** Units of a walk between two specks of a trail. */
const SPECK_GAP = 9;
/** The frames of a wing, there and back. */
const BEAT = [0, 1, 2, 1];

/** How far each hero had walked when it last left a speck. */
const lastSpecks = new WeakMap<FighterView, number>();

/** For a hero whose feet are at `x`, `y`. It all lies under the creeps, which come first. */
export function drawOutfit(scene: Scene, hero: FighterView, { x, y }: Point, facing: number, opacity: number): void {
  const { floor, defence, particles } = scene;
  const { back, trail, pet } = hero.owner?.outfit ?? {};
  const time = settings.reducedMotion.peek() ? 0 : scene.loopTime + hero.colour / 3;
  const frame = (frames: Drawing[], perSecond: number): Drawing =>
    frames[BEAT[Math.floor(time * perSecond) % BEAT.length]!]!;

  if (trail) {
    for (let i = 0; i < SPECKS_IN_RING; i++) {
      const [across, down] = speckPlace(i, time / 14);
      floor.put(TRAIL_ART[trail], x + across, y + down).faded(opacity);
    }
    if (hero.isWalking && !particles.isCrowded && Math.abs(hero.walked - (lastSpecks.get(hero) ?? 0)) > SPECK_GAP) {
      lastSpecks.set(hero, hero.walked);
      const motion = { life: 1.8, from: 1.25, to: 0.7, angle: hero.walked };
      particles.emit(floor, TRAIL_ART[trail], x, y + Math.sin(hero.walked) * 4, motion);
    }
  }
  if (back) {
    const worn = frame(wornArt(back, hero.colour), hero.isWalking ? 9 : 3);
    defence
      .put(worn, x + BACK.x * facing, y + BACK.y)
      .scaled(facing, 1)
      .faded(opacity);
  }
  if (pet) {
    const hover = Math.sin(time * 3) * 2;
    defence
      .put(frame(petArt(pet), 10), x + PET_PLACE.x * facing, y + PET_PLACE.y + hover)
      .scaled(facing, 1)
      .faded(opacity);
  }
}
