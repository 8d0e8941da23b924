import type { Biome } from "#shared/content/looks.ts";
import type { Layout } from "#shared/content/map/layout.ts";
import type { Pen } from "../drawing.ts";
import { clipped } from "../kit/paint.ts";
import { box } from "../kit/shapes.ts";
import { isGarden, paintPavement } from "./garden.ts";
import { paintGround, paintPads, paintRelief, paintTurf } from "./ground.ts";
import { paintRoads } from "./road.ts";
import { type Area, sceneOf } from "./scene.ts";
import { paintScenery } from "./scenery.ts";
import { THEMES } from "./themes.ts";
import { paintBridges, paintWater } from "./water.ts";

/** The colour that the land beyond the map fades to. */
export function groundColour(biome: Biome): string {
  return THEMES[biome].outside;
}

/** Fills `area`, which may reach beyond the map. The pen draws in board units, with the map's top left at 0, 0. */
export function paintTerrain(pen: Pen, layout: Layout, area: Area): void {
  const scene = sceneOf(pen, layout, area);
  clipped(pen, box(area.left, area.top, area.width, area.height, 0), () => {
    paintGround(scene);
    paintRelief(scene);
    paintTurf(scene);
    if (isGarden(scene)) paintPavement(scene);
    paintWater(scene);
    paintRoads(scene);
    paintBridges(scene);
    paintPads(scene);
    paintScenery(scene);
  });
}
