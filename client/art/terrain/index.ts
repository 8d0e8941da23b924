import type { Biome } from "#shared/content/looks.ts";
import type { Layout } from "#shared/sim/layout.ts";
import type { Pen } from "../drawing.ts";

export function groundColour(_biome: Biome): string {
  return "#35602f";
}

export function paintTerrain(
  pen: Pen,
  layout: Layout,
  area: { left: number; top: number; width: number; height: number },
): void {
  pen.fillStyle = groundColour(layout.biome);
  pen.fillRect(area.left, area.top, area.width, area.height);
}
