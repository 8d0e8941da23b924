import { EFFECTS } from "#shared/content/effects.ts";
import { COIN } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import { creepArt } from "../art/creeps/index.ts";
import { ICONS } from "../art/icons.ts";
import { GOLD, RED } from "../art/kit/palette.ts";
import { PARTICLES } from "../art/particles.ts";
import { settings } from "../settings.ts";
import type { CreepView } from "../view/creep-view.ts";
import { bodyOf } from "./creeps.ts";
import { DISC } from "./marks.ts";
import type { Scene } from "./scene.ts";

/** The recipes for what the board answers with. Each is brief and thin, so that none hides the road. */

const { puff, spark, flash, ring, glow, scorch, star, coin } = PARTICLES;
const DUST = "#e8d5a8";

export function muzzleFlash({ particles, light }: Scene, { x, y }: Point, to: Point, colour: string): void {
  if (!particles.isCrowded)
    particles.emit(light, flash, x, y, {
      life: 0.09,
      from: 0.9,
      to: 0.5,
      colour,
      angle: Math.atan2(to.y - y, to.x - x),
    });
}

export function strike({ particles, light }: Scene, { x, y }: Point, colour: string): void {
  particles.spray(light, spark, x, y, 3, 60, { life: 0.16, from: 0.8, to: 0.3, colour });
}

export function trail({ particles, defence, loopElapsed }: Scene, x: number, y: number, colour: string): void {
  if (Math.random() > loopElapsed * 40) return;
  particles.spray(defence, puff, x, y, 1, 4, { life: 0.3, from: 0.35, to: 0.1, colour, opacity: 0.7 });
}

export function burst(scene: Scene, { x, y }: Point, radius: number, colour: string, scorches = true): void {
  const { particles, floor, defence, light } = scene;
  const size = radius / DISC;
  if (scorches && !particles.isCrowded)
    particles.emit(floor, scorch, x, y + 3, { life: 2, from: size / 3, to: size / 3, opacity: 0.45 });
  particles.emit(light, glow, x, y, { life: 0.2, from: size * 0.25, to: size * 0.5, colour, opacity: 0.5 });
  particles.emit(defence, ring, x, y, { life: 0.28, from: size / 3, to: size, colour, opacity: 0.5 });
  particles.spray(defence, puff, x, y, 5, radius * 1.3, {
    life: 0.35,
    from: 0.4,
    to: 0.8,
    colour,
    opacity: 0.8,
    vy: -20,
  });
}

export function dust({ particles, defence }: Scene, { x, y }: Point): void {
  particles.spray(defence, puff, x, y + 8, 8, 48, { life: 0.45, from: 0.9, to: 0.4, colour: DUST });
}

export function sparkle({ particles, light }: Scene, { x, y }: Point): void {
  particles.emit(light, ring, x, y, { life: 0.4, from: 0.4, to: 1.8, colour: GOLD });
  particles.spray(light, star, x, y - 8, 7, 40, { life: 0.6, from: 0.9, to: 0.2, colour: GOLD, vy: -35, spin: 5 });
}

/** To the wallet, in an arc; with none in view, they hop where they are. */
export function coins({ particles, signs, view, wallet }: Scene, { x, y }: Point, count: number): void {
  const look = view.currency === "energy" ? ICONS.energy : coin;
  const size = look === coin ? 0.9 : 0.5;
  if (!wallet || settings.reducedMotion.peek()) {
    return particles.spray(signs, look, x, y, count, 26, {
      life: 0.55,
      from: size,
      to: size,
      angle: 0,
      vy: -75,
      gravity: 240,
    });
  }
  for (let i = 0; i < count && !particles.isCrowded; i++) {
    const life = 0.65 + Math.random() * 0.25;
    const gravity = -900;
    const [vx, vy] = [(wallet.x - x) / life, (wallet.y - y) / life - (gravity * life) / 2];
    particles.emit(signs, look, x, y, { life, from: size, to: size, opacity: 2, vx, vy, gravity });
  }
}

export function death(scene: Scene, creep: CreepView, bounty: number): void {
  const { particles, defence, signs } = scene;
  const { colour, shadowRadius } = creepArt(creep.spec.look);
  const at = bodyOf(creep);
  const size = shadowRadius / 9;
  particles.spray(defence, puff, at.x, at.y, 5, 34 * size, { life: 0.4, from: size, to: 0.3, colour });
  coins(scene, at, Math.min(8, Math.ceil(bounty / (15 * COIN))));
  if (creep.spec.size === "boss") sparkle(scene, at);
  if (bounty < 10 * COIN) return;
  const figure = `+${Math.floor(bounty / COIN)}`;
  particles.emit(signs, figure, at.x, at.y - 12, { life: 1, from: 0.6, to: 1.2, colour: GOLD, vy: -16 });
}

export function leak({ particles, light, signs }: Scene, { x, y, spec }: CreepView): void {
  particles.emit(light, glow, x, y, { life: 0.5, from: 1, to: 3.5, colour: RED });
  particles.emit(signs, `-${spec.lives}`, x, y - 14, { life: 1.1, from: 0.8, to: 1.6, colour: "#ff6a5a", vy: -18 });
}

export function critical({ particles, signs }: Scene, creep: CreepView, damage: number): void {
  const { x, y } = bodyOf(creep);
  if (particles.hasFigureAt(x, y - 20)) return;
  const figure = damage < 10_000 ? `${damage}!` : `${Math.round(damage / 1000)}k!`;
  particles.emit(signs, figure, x, y - 20, { life: 0.6, from: 1.2, to: 0.75, colour: "#ffb347", vy: -24 });
}

export function slain({ particles, signs }: Scene, creep: CreepView): void {
  const { x, y } = bodyOf(creep);
  particles.emit(signs, ICONS.skull, x, y - 6, { life: 0.8, from: 0.3, to: 0.7, colour: "#d9b8ff", vy: -30 });
}

const BLAST_COLOURS: Partial<Record<(typeof EFFECTS)[number], string>> = {
  heal: "#58e070",
  stun: "#ffe9a0",
  buff: "#a9c93c",
  spawn: "#b070ff",
  push: "#d8f4ff",
  pull: "#d868c8",
  cleanse: "#fff6dc",
};

export function blast(scene: Scene, at: Point, radius: number, effect: number): void {
  const kind = EFFECTS[effect]!;
  const colour = BLAST_COLOURS[kind];
  if (!colour) return burst(scene, at, radius, "#ff9a3c");
  const { particles, light } = scene;
  const [from, to] = kind === "pull" ? [radius / DISC, 0.5] : [0.5, radius / DISC];
  // The ring thickens as it grows, so a wide one is fainter.
  particles.emit(light, ring, at.x, at.y, { life: 0.5, from, to, colour, opacity: Math.min(0.6, 14 / radius) });
  if (kind === "pull") return;
  const mote = kind === "push" ? PARTICLES.chevron : star;
  particles.spray(light, mote, at.x, at.y, 6, radius * 1.4, { life: 0.5, from: 0.6, to: 0.3, colour });
}

export function earned(scene: Scene, at: Point, gold: number): void {
  coins(scene, { x: at.x, y: at.y - 10 }, 1);
  if (scene.view.currency === "energy") return;
  const motion = { life: 0.9, from: 0.5, to: 0.8, colour: GOLD, vy: -14 };
  scene.particles.emit(scene.signs, `+${Math.round(gold / COIN)}`, at.x, at.y - 20, motion);
}

export function ranked({ particles, signs }: Scene, { x, y }: Point): void {
  particles.emit(signs, PARTICLES.chevron, x, y - 20, {
    life: 0.7,
    from: 0.6,
    to: 1,
    colour: GOLD,
    angle: -Math.PI / 2,
    vy: -20,
  });
}

export function rubble({ particles, defence }: Scene, { x, y }: Point): void {
  const motion = { life: 0.5, from: 1, to: 0.7, colour: "#8fbf5a", spin: 9, vy: -70, gravity: 300 };
  particles.spray(defence, PARTICLES.shard, x, y, 8, 50, motion);
}
