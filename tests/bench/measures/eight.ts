import { setTimeout as wait } from "node:timers/promises";
import { MAX_SEATS } from "#shared/content/units.ts";
import { type Figure, rounded } from "../figure.ts";
import { startHost } from "../rig/host.ts";
import { Load } from "../rig/load.ts";
import { midGames } from "../rig/moments.ts";
import { openHonestRoom } from "../rig/rooms.ts";

/** What a client of an honest room of 8 reads from its socket, in one room on each map, at 1× speed. */
export async function measure(brief: boolean): Promise<Figure[]> {
  const [maps, seconds] = brief ? [1, 2] : [8, 90];
  const moments = midGames(maps, MAX_SEATS).slice(0, maps);
  const load = new Load((await startHost()).port);
  for (const moment of moments) await openHonestRoom(load, moment, 0);
  await wait(1000);
  const [before, start] = [await load.received(), performance.now()];
  await wait(seconds * 1000);
  const after = await load.received();
  const rates = after.map(({ bytes }, i) => (bytes - before[i]!.bytes) / (performance.now() - start));
  return [
    {
      name: "Bytes to a client of an honest room of 8",
      value: rates.reduce((sum, rate) => sum + rate) / rates.length,
      unit: "kB/s",
      most: 2,
      note: `the mean of the maps; the busiest is ${rounded(Math.max(...rates))}`,
    },
  ];
}
