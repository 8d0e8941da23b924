import type { BuffRow } from "#shared/content/schema/ability.ts";
import { buffArt } from "../art/buffs.ts";
import { GOLD, mix, WHITE } from "../art/kit/palette.ts";
import { PARTICLES } from "../art/particles.ts";
import type { Scene } from "./scene.ts";

/** How buffs and stuns show on their bearers: a tint, a badge, and marks that rise off them. */

const MARKS_A_SECOND = 2.5;
const tints = new WeakMap<BuffRow[], string>();

export function tintOf(buffs: BuffRow[]): string {
  let tint = tints.get(buffs);
  if (!tint) tints.set(buffs, (tint = mix(WHITE, buffArt(buffs[0]!.look).colour, 0.55)));
  return tint;
}

export function drawBuffs(
  scene: Scene,
  buffs: BuffRow[],
  x: number,
  top: number,
  height: number,
  badges: boolean,
): void {
  const { particles, actors, signs, elapsed } = scene;
  for (let i = 0; i < buffs.length; i++) {
    const { icon, colour, mark } = buffArt(buffs[i]!.look);
    if (badges) signs.put(icon, x + (i - (buffs.length - 1) / 2) * 7.5, top - 6).scaled(0.32);
    if (!mark || Math.random() > elapsed * MARKS_A_SECOND) continue;
    particles.spray(actors, PARTICLES[mark], x, top + height / 2, 1, 12, {
      life: 0.55,
      from: 0.8,
      to: 0.3,
      colour,
      angle: 0,
      vy: -22,
    });
  }
}

export function drawStun({ signs, time }: Scene, x: number, y: number): void {
  for (let i = 0; i < 3; i++) {
    const angle = time * 6 + (i * 2 * Math.PI) / 3;
    signs
      .put(PARTICLES.star, x + Math.cos(angle) * 7, y + Math.sin(angle) * 2.5)
      .scaled(0.5)
      .tinted(GOLD);
  }
}
