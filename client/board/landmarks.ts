import { signedPercent } from "#shared/content/describe-numbers.ts";
import { STEPS } from "#shared/content/map/flow.ts";
import { type Layout, terrainAt } from "#shared/content/map/layout.ts";
import { CELL, centreOf } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { isFlooded } from "#shared/sim/terrain/crossings.ts";
import type { Drawing } from "../art/drawing.ts";
import { ICONS } from "../art/icons.ts";
import { GOLD, INK, lit, mix, WHITE } from "../art/kit/palette.ts";
import { DEPTH_POLE, FLOOD, polesOf, spansOf } from "../art/terrain/crossings.ts";
import { gateFrames } from "../art/terrain/gate.ts";
import { chance, jitter } from "../art/terrain/noise.ts";
import { THEMES } from "../art/terrain/themes.ts";
import { settings } from "../settings.ts";
import type { Cue } from "../view/cues.ts";
import { type GateSite, gateSites, patchesOf } from "../view/landmarks.ts";
import type { MatchView } from "../view/match-view.ts";
import type { Batch } from "./batch.ts";
import { dust } from "./effects.ts";
import { labelOf } from "./labels.ts";
import { MARKS } from "./marks.ts";
import type { Scene } from "./scene.ts";

/** Seconds that a gate takes to swing, and the water to rise or fall. */
const SWING_SECONDS = 0.9;
const TIDE_SECONDS = 1.6;
/** How high the water stands in the wave before a flood, where 1 is the flood. */
const RISING = 0.5;
/** More fords than this share their signs. */
const MOST_SIGNS = 4;

interface Gate extends GateSite, Point {
  frames: Drawing[];
  /** From 0, shut, to 1. */
  swung?: number;
}

/** With a `lean` of 1 or -1 a sign begins there and runs east or west. With 0 that is its middle. */
interface SignPlace extends Point {
  lean: number;
}

interface Sign extends SignPlace {
  icon: Drawing;
  text: string;
  isUrgent?: boolean;
}

/** What changes of the land: gates and floods, with signs that say when. All follows from the number of the wave. */
export class Landmarks {
  readonly #gates: Gate[];
  readonly #fords: ReturnType<typeof spansOf>;
  readonly #fordSigns: SignPlace[];
  /** What the land does, which is shown until the first wave. */
  readonly #lessons: Sign[];
  #level?: number;

  constructor({ layout, row, terrain }: MatchView) {
    const frames = new Map(STEPS.map((step) => [step.x + 2 * step.y, gateFrames(step, THEMES[layout.biome].stone)]));
    this.#gates = gateSites(layout, row).map((site) => ({
      ...site,
      ...middleOf(site.cell),
      frames: frames.get(site.heading.x + 2 * site.heading.y)!,
    }));
    const area = { left: 0, top: 0, width: layout.width * CELL, height: layout.height * CELL };
    this.#fords = spansOf({ layout, area }, "ford");
    this.#fordSigns = patchesOf(layout, "ford")
      .slice(0, MOST_SIGNS)
      .map((cells) => placeBy(layout, cells));
    const lesson = (kind: "high" | "bridge", icon: Drawing, text: string): Sign[] =>
      patchesOf(layout, kind)
        .slice(0, 1)
        .map((cells) => ({ ...placeBy(layout, cells), icon, text }));
    this.#lessons = [
      ...lesson("high", ICONS.target, heightText(terrain.highGround)),
      ...lesson("bridge", ICONS.boot, `Creeps ${signedPercent(terrain.bridgePace - 1)} speed`),
    ];
  }

  draw(scene: Scene, cues: Cue[]): void {
    const { view, floor, defence, elapsed } = scene;
    const snaps = settings.reducedMotion.peek() || cues.some(({ type }) => type === "jump");
    const towards = (from: number | undefined, to: number, seconds: number): number =>
      snaps || from === undefined ? to : from + Math.max(-elapsed / seconds, Math.min(elapsed / seconds, to - from));

    const level = isFlooded(view.row, view.wave) ? 1 : view.nextFlood === view.wave + 1 ? RISING : 0;
    this.#level = towards(this.#level, level, TIDE_SECONDS);
    if (this.#level > 0) this.#drawWater(scene, this.#level);
    for (const gate of this.#gates) {
      const isOpen = gate.entries.some((entry) => view.open.includes(entry));
      if (isOpen && gate.swung === 0 && !snaps) dust(scene, gate);
      gate.swung = towards(gate.swung, Number(isOpen), SWING_SECONDS);
      (isOpen ? floor : defence).put(gate.frames[Math.round(gate.swung * (gate.frames.length - 1))]!, gate.x, gate.y);
    }
  }

  /** A sign lies under the towers until what it tells of is next. The lessons give way to a tower in hand. */
  drawSigns(scene: Scene, isBuilding: boolean): void {
    for (const sign of this.#signs(scene.view)) putSign(scene, sign, sign.isUrgent ? scene.signs : scene.floor);
    if (scene.view.wave === 0 && !isBuilding) for (const sign of this.#lessons) putSign(scene, sign, scene.signs);
  }

  #signs({ wave, nextFlood, nextGates, row }: MatchView): Sign[] {
    const gates = this.#gates.filter(({ entries }) => entries.some((entry) => nextGates.includes(entry)));
    const fords = nextFlood && !isFlooded(row, wave) ? this.#fordSigns : [];
    const isNext = (when?: number): boolean => when === wave + 1;
    return [
      // On the road behind the gate, which no one uses yet.
      ...gates.map(({ x, y, heading, wave: when }) => ({
        x: x + heading.x * 14,
        y: y + (heading.y < 0 ? -26 : heading.y * 20),
        lean: heading.x,
        icon: ICONS.lock,
        text: isNext(when) ? "Next wave" : `Wave ${when}`,
        isUrgent: isNext(when),
      })),
      ...fords.map((place) => ({
        ...place,
        icon: FLOOD.drop,
        text: isNext(nextFlood) ? "Flood next wave" : `Flood in wave ${nextFlood}`,
        isUrgent: isNext(nextFlood),
      })),
    ];
  }

  /** Puddles that grow until they run together. */
  #drawWater({ view, floor, loopTime }: Scene, level: number): void {
    const { shallows, depths } = THEMES[view.layout.biome];
    const sway = (phase: number): number => (settings.reducedMotion.peek() ? 0 : Math.sin(loopTime * 2.2 + phase));
    const pools = (colour: string, grow: number): void => {
      for (const { x, y } of this.#fords) {
        for (const side of [-1, 1]) {
          const stray = (salt: number): number => (side * 11 + jitter(x, y, salt + side, 8)) * (1 - level);
          const size = level * (1 - chance(x, y, side) * (1 - level)) + grow + sway(x + y) * 0.025;
          floor
            .put(FLOOD.pool, x + stray(3) * Math.sign(jitter(x, y, 9, 1)), y + stray(6))
            .scaled(size, size * (0.3 + 0.7 * level))
            .tinted(colour);
        }
      }
    };
    pools(lit(shallows, 0.75), 0.08);
    pools(mix(shallows, depths, 0.35), 0);
    for (const span of this.#fords) {
      const { x, y } = span;
      floor.put(FLOOD.bed, x, y).faded(level * 2 - 1);
      floor.put(FLOOD.crests, x + sway(y) * 2.5, y + sway(x)).faded(level * 2 - 1);
    }
    for (const { x, y } of this.#fords.flatMap(polesOf)) floor.put(DEPTH_POLE, x, y);
  }
}

export function heightText(bonus: number): string {
  return `${signedPercent(bonus)} range`;
}

export function putSign({ view, legible, loopTime }: Scene, sign: Sign, batch: Batch): void {
  const { y, icon, text, isUrgent } = sign;
  const label = labelOf(text);
  const beat = isUrgent && !settings.reducedMotion.peek() ? 1 + Math.sin(loopTime * 5) * 0.04 : 1;
  const size = 0.6 * Math.sqrt(legible) * beat;
  const half = (size * (label.width + 36)) / 2;
  const x = Math.max(half, Math.min(view.layout.width * CELL - half, sign.x + sign.lean * half));
  batch
    .put(MARKS.plate, x, y)
    .scaled((size * (label.width + 50)) / 100, size * 2.3)
    .tinted(INK)
    .faded(0.72);
  batch.put(icon, x - (size * label.width) / 2, y).scaled(size * 0.85);
  batch
    .put(label, x + size * 9, y)
    .scaled(size)
    .tinted(isUrgent ? GOLD : WHITE);
}

function middleOf({ x, y }: Point): Point {
  return { x: centreOf(x), y: centreOf(y) };
}

/** By the water above or below a patch, as near its middle as there is any; or else by the water beside it. */
function placeBy(layout: Layout, cells: Point[]): SignPlace {
  const middle = cells[cells.length >> 1]!;
  const near = cells.toSorted((a, b) => distance(a, middle) - distance(b, middle));
  for (const step of STEPS.toSorted((a, b) => Math.abs(b.y) - Math.abs(a.y))) {
    const cell = near.find(({ x, y }) => terrainAt(layout, { x: x + step.x, y: y + step.y }) === "water");
    if (cell) return { ...middleOf({ x: cell.x + step.x / 2, y: cell.y + step.y }), lean: step.x };
  }
  return { ...middleOf(middle), lean: 0 };
}
