import type { Point } from "#shared/math/geometry.ts";
import type { Drawing, Pen } from "../drawing.ts";
import { barred, cylinder, roof } from "../kit/building.ts";
import { castShadow, placed, rod, solid } from "../kit/paint.ts";
import { DARK_IRON, DARK_WOOD, lit, RED } from "../kit/palette.ts";
import { drawing } from "../kit/shapes.ts";

const FRAMES = 6;
const PICKETS = 4;

/** A gate across a road that runs along `heading`, from shut to wide open. Its origin is the middle of its cell. */
export function gateFrames(heading: Point, stone: string): Drawing[] {
  // Across a road that runs east it stands askew, or it would be seen from its edge.
  const hinge = heading.x === 0 ? { x: 14, y: 0 } : { x: 12, y: 14 };
  return Array.from({ length: FRAMES }, (_, frame) =>
    drawing(34, 48, 36, 32, (pen) =>
      placed(pen, { y: 6, scale: 1.15 }, () => {
        const swing = ((frame / (FRAMES - 1)) * Math.PI) / 2;
        const parts = [-1, 1].flatMap((side) => {
          const at = { x: hinge.x * side, y: hinge.y * side };
          const [shut, open] = [Math.cos(swing), Math.sin(swing) * 13];
          // Open, its leaves lie along the road, or out from it where they would hide its pillars.
          const reach = { x: (heading.x || side) * open - at.x * shut, y: -at.y * shut - (heading.x ? 0 : open / 3) };
          return [
            { y: at.y + reach.y / 2, paint: () => leaf(pen, at, reach) },
            { y: at.y + 0.1, paint: () => pillar(pen, at, stone) },
          ];
        });
        for (const { paint } of parts.sort((a, b) => a.y - b.y)) paint();
        if (frame === 0) placed(pen, { y: -8, scale: 0.62 }, () => barred(pen, 0));
      }),
    ),
  );
}

function leaf(pen: Pen, { x, y }: Point, reach: Point): void {
  const shares = Array.from({ length: PICKETS }, (_, i) => (i + 0.55) / PICKETS);
  for (const share of reach.y < 0 ? shares.toReversed() : shares) {
    const picket = `M${x + reach.x * share - 2} ${y + reach.y * share}v${-13 - share * 4}l2-3 2 3v${13 + share * 4}z`;
    solid(pen, picket, lit(DARK_WOOD, 0.18), { depth: 1, outline: 0.6 });
  }
  for (const up of [3.5, 11]) rod(pen, `M${x} ${y - up}l${reach.x * 0.95} ${reach.y * 0.95}`, DARK_IRON, 0.8);
}

function pillar(pen: Pen, { x, y }: Point, stone: string): void {
  castShadow(pen, x, y + 1, 6.5);
  cylinder(pen, { x, y, radius: 4.6, topRadius: 4, height: 16, colour: lit(stone, 0.25), texture: "stonework" });
  roof(pen, x, y - 16, 5.6, 8, RED);
}
