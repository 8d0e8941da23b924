import { CELL } from "#shared/content/units.ts";
import { arch } from "../kit/building.ts";
import { flat, inked, line, solid } from "../kit/paint.ts";
import { DARK_WOOD, GOLD, lit, shaded, SHADOW, TEAL, WOOD } from "../kit/palette.ts";
import { box, cloud, drawing, oval } from "../kit/shapes.ts";
import { pebbles } from "./litter.ts";
import { chance, jitter } from "./noise.ts";
import type { Prop, Scene } from "./scene.ts";

const PAINT = "#fbf6e8";
const TILE = "#cf5f45";
const PAVING = "#cfc9ba";

/** How far the pavement reaches east of the lawn and the cottage west of it, in units. */
export const PAVEMENT = 44;
export const COTTAGE = 118;

const FENCE = drawing(2, 20, 33, 5, (pen) => {
  flat(pen, box(0, -1, 30, 4, 0), SHADOW);
  for (const y of [-11, -5]) inked(pen, box(0, y, 30, 2, 0), shaded(PAINT, 0.2), 0.4, shaded(PAINT, 0.6));
  for (let x = 1.2; x < 30; x += 7.5)
    solid(pen, `M${x} 0v-14l2.5-3 2.5 3V0z`, PAINT, { depth: 1, outline: 0.6, ink: shaded(PAINT, 0.65) });
});

const FLOWER_POT = drawing(8, 14, 9, 6, (pen) => {
  solid(pen, "M-4-3H4L3 3H-3Z", TILE, { depth: 1, outline: 0.7 });
  solid(pen, cloud(0, -6, 5.5, 4.2, 7), "#4f9e44", { depth: 1, outline: 0.6 });
  for (const [x, y] of [
    [-2.5, -6],
    [1, -8],
    [2.5, -5],
  ] as const)
    flat(pen, oval(x, y, 1.3), "#ffd0e0");
});

/** A lawn has a cottage in place of keeps, provided that its exits lie on the cottage's side. */
export function isGarden({ layout, exits }: Pick<Scene, "layout" | "exits">): boolean {
  return layout.biome === "lawn" && exits.every(({ out }) => out.x < 0);
}

/** The pavement that creeps come from. */
export function paintPavement({ pen, layout, area, stamp }: Scene): void {
  const left = layout.width * CELL;
  const grit = pebbles(PAVING);
  for (let y = Math.floor(area.top / CELL) * CELL; y < area.top + area.height; y += CELL) {
    inked(
      pen,
      box(left + 1, y, PAVEMENT - 6, CELL, 1),
      shaded(PAVING, chance(0, y, 60) * 0.1),
      0.5,
      shaded(PAVING, 0.4),
    );
    inked(pen, box(left + PAVEMENT - 5, y, 5, CELL, 1), lit(PAVING), 0.5, shaded(PAVING, 0.4));
    if (chance(0, y, 61) < 0.5) stamp(grit, left + 19 + jitter(0, y, 62, 12), y + 15 + jitter(0, y, 63, 9));
  }
}

/** A fence along the top and the bottom of the lawn, and the cottage on its west side. */
export function gardenProps(scene: Scene): Prop[] {
  const { layout, stamp } = scene;
  const bottom = layout.height * CELL;
  const fence = (y: number): Prop => ({
    y,
    paint: () => {
      for (let column = 0; column < layout.width; column++) stamp(FENCE, column * CELL, y);
    },
  });
  return [fence(-1), fence(bottom + 16), { y: bottom + 17, paint: () => cottage(scene, bottom) }];
}

function cottage({ pen, stamp }: Scene, bottom: number): void {
  flat(pen, box(-24, -4, 29, bottom + 14, 2), SHADOW);
  const boards = (): void => {
    for (let y = 0; y < bottom; y += 6) line(pen, `M-26 ${y}H0`, DARK_WOOD, 0.5);
  };
  solid(pen, box(-26, -4, 25, bottom + 10), lit(WOOD, 0.3), { markings: boards });
  solid(pen, box(-COTTAGE + 4, bottom - 30, COTTAGE - 29, 46), "#f6e5bd", { depth: 3 });
  arch(pen, -71, bottom + 16, 14, 24, TEAL);
  for (const x of [-97, -44]) arch(pen, x, bottom + 8, 10, 14, GOLD);
  for (const x of [-108, -86, -56, -33]) stamp(FLOWER_POT, x, bottom + 20);
  const ridge = -COTTAGE / 2 - 11;
  for (const [eaves, colour] of [
    [-COTTAGE, lit(TILE, 0.15)],
    [-22, TILE],
  ] as const) {
    const markings = (): void => {
      const tiles = new Path2D();
      for (let rank = 1; rank <= 6; rank++) {
        const x = ridge + ((eaves - ridge) * rank) / 6;
        const back = Math.sign(ridge - eaves) * 3;
        for (let y = -40 + (rank % 2) * 4; y < bottom; y += 8) {
          tiles.moveTo(x + back, y);
          tiles.quadraticCurveTo(x - back, y + 4, x + back, y + 8);
        }
      }
      line(pen, tiles, shaded(colour, 0.35), 0.8);
    };
    solid(pen, `M${ridge} -34L${eaves} -12V${bottom - 4}L${ridge} ${bottom - 26}Z`, colour, { depth: 2.5, markings });
  }
  solid(pen, box(ridge - 2.5, -36, 5, bottom + 12, 2), shaded(TILE, 0.15));
}
