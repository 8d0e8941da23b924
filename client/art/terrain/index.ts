import type { Biome } from "#shared/content/looks.ts";
import type { Layout } from "#shared/content/map/layout.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import { centreOf } from "#shared/content/units.ts";
import { gateSites } from "../../view/landmarks.ts";
import type { Pen } from "../drawing.ts";
import { clipped, placed } from "../kit/paint.ts";
import { box } from "../kit/shapes.ts";
import { paintBridges, paintFords } from "./crossings.ts";
import { isGarden, paintPavement } from "./garden.ts";
import { gateFrames } from "./gate.ts";
import { paintGround, paintPads, paintRelief, paintTurf } from "./ground.ts";
import { paintHeights } from "./heights.ts";
import { paintRoads } from "./road.ts";
import { type Area, sceneOf } from "./scene.ts";
import { paintScenery } from "./scenery.ts";
import { THEMES } from "./themes.ts";
import { paintPlanks, paintWater } from "./water.ts";

/** The colour that the land beyond the map fades to. */
export function groundColour(biome: Biome): string {
  return THEMES[biome].outside;
}

/** For a picture of a map. On the board they open. */
export function paintShutGates(pen: Pen, layout: Layout, map: Pick<MapRow, "gates">): void {
  for (const { cell, heading } of gateSites(layout, map)) {
    const [shut] = gateFrames(heading, THEMES[layout.biome].stone);
    placed(pen, { x: centreOf(cell.x), y: centreOf(cell.y) }, () => shut!.paint(pen));
  }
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
    paintPlanks(scene);
    paintFords(scene);
    paintHeights(scene);
    paintBridges(scene);
    paintPads(scene);
    paintScenery(scene);
  });
}
