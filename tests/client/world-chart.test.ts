import { expect, test } from "vitest";
import { BIOMES } from "#shared/content/looks.ts";
import { distance } from "#shared/math/geometry.ts";
import { chartOf } from "../../client/art/world/chart.ts";
import { inland } from "../../client/art/world/island.ts";

/** The stages in each region, and a window's breadth in units with whether it is upright. */
const CAMPAIGNS = [[1], [6, 6, 6, 6], [1, 1, 2], [3, 25, 1, 9]];
const WINDOWS = [
  [470, false],
  [230, false],
  [340, true],
  [250, true],
] as const;
/** The width of a marker with its stars. */
const MARKER = 60;

test("whatever a pack's regions, stages keep apart and the road runs through each, dry but for its bridges", () => {
  for (const counts of CAMPAIGNS) {
    for (const [breadth, isUpright] of WINDOWS) {
      const biomes = counts.map((count) =>
        Array.from({ length: count }, (_, i) => (i % 2 ? "coast" : BIOMES[i % BIOMES.length])),
      );
      const chart = chartOf(biomes, breadth, isUpright);
      const sites = chart.regions.flatMap(({ stages }) => stages);
      const bridges = chart.regions.flatMap(({ bridge }) => bridge ?? []);
      const wet = chart.road.filter(
        (point) => inland(chart, point) < 0 && bridges.every((bridge) => distance(bridge, point) > 24),
      );
      const crowded = sites.filter((site) => sites.some((other) => other !== site && distance(site, other) < MARKER));
      const astray = sites.filter((site) => distance(site, chart.road[site.onRoad]) > 0.01);
      expect({ wet, crowded, astray }, `${counts} at ${breadth}`).toEqual({ wet: [], crowded: [], astray: [] });
      expect(chart.regions.map(({ stages }) => stages.length)).toEqual(counts);
    }
  }
});
