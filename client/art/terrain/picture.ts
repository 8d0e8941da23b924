import type { Layout } from "#shared/content/map/layout.ts";
import { newPen } from "../raster.ts";
import type { Area } from "./scene.ts";
import { paintTerrain } from "./index.ts";

export interface TerrainOrder {
  layout: Layout;
  area: Area;
  /** Pixels to a unit. */
  scale: number;
}

/** In a worker, it is an `OffscreenCanvas`. */
export function terrainPicture({ layout, area, scale }: TerrainOrder): HTMLCanvasElement {
  const pen = newPen(area.width * scale, area.height * scale, true);
  pen.scale(scale, scale);
  pen.translate(-area.left, -area.top);
  paintTerrain(pen, layout, area);
  return pen.canvas;
}
