import { setTimeout as wait } from "node:timers/promises";
import type { Room } from "@colyseus/sdk";
import { MAP_LIMITS } from "#shared/protocol/map-limits.ts";
import { EDGE_MAPS, HEAVY_MAPS } from "../../support/heavy-maps.ts";
import { mapsApi } from "../../support/maps.ts";
import type { Figure } from "../figure.ts";
import { deaf, newFolder, startBystanding, stop } from "../rig/bystanding.ts";

/** As `bystander`, beside the worst that a stranger can do with shared maps on a server with the usual limits. */

/** In milliseconds, and just within a connection's limit on requests. */
const REQUEST_INTERVAL = 40;

export async function measure(brief: boolean): Promise<Figure[]> {
  const { url, client, play, beside, figures } = await startBystanding(newFolder(), []);
  const maps = mapsApi(() => url);
  const length = brief ? 2000 : 20_000;
  const ids: Record<string, string> = {};

  async function repeat(ask: (i: number) => Promise<unknown>): Promise<void> {
    const end = performance.now() + length;
    for (let i = 0; performance.now() < end; i++) await Promise.all([ask(i).catch(() => {}), wait(REQUEST_INTERVAL)]);
  }

  /** Each wave is called as soon as it can be. */
  async function playOn(names: string[]): Promise<void> {
    const rooms: Room[] = [];
    for (const name of names) rooms.push(await play({ sharedMap: ids[name], mode: "easy" }, 3));
    await Promise.all(
      rooms.map((room) => {
        let wave = 2;
        return repeat(() => room.request("next-wave", { wave }).then(() => wave++));
      }),
    );
    await Promise.all(rooms.map(stop));
  }

  await beside("the heavy packs' maps, the same at the limits, and their pictures, all sent at once", async () => {
    const texts = {
      ...EDGE_MAPS,
      ...Object.fromEntries(Object.entries(HEAVY_MAPS).map(([name, text]) => [`${name} as written`, text])),
    };
    await Promise.all(
      Object.entries(texts).map(async ([name, map]) => {
        const { id, error } = (await maps.send({ map })).body;
        if (!id && name in EDGE_MAPS) throw new Error(`${name}: ${error}`);
        if (!id) return;
        ids[name] = id;
        if (!brief) await (await fetch(`${url}/api/maps/${id}/preview.png`)).arrayBuffer();
      }),
    );
  });
  for (const name of brief ? [] : Object.keys(ids)) await beside(`the shared map ${name}`, () => playOn([name]));
  await beside(`all ${Object.keys(ids).length} shared maps at once`, () => playOn(Object.keys(ids)));
  if (brief) return figures();

  // More sets of twists than the server keeps variants, so that each is made afresh.
  const twists = Object.keys((await (await fetch(`${url}/api/packs/frontier`)).json()).twists);
  const pair = (i: number): string[] => [i, Math.floor(i / twists.length)].map((n) => twists[n % twists.length]!);
  await beside("a lobby that keeps choosing the largest map, with other twists", async () => {
    const room = deaf(await client.create("match", { name: "Ada" }));
    await repeat((i) => room.request("configure", { sharedMap: ids.everything, twists: pair(i) }));
    await room.leave();
  });
  await beside("50 requests at once for its scores, and 30 files at the limit on size", async () => {
    const map = `rows: [${"0,".repeat(3000)}]\n`.padEnd(MAP_LIMITS.bytes, "a: [1, 2, 3, 4]\n");
    await Promise.all([
      ...Array.from({ length: 50 }, (_, i) =>
        fetch(`${url}/api/scores?sharedMap=${ids.everything}&twists=${pair(i).join(",")}`),
      ),
      ...Array.from({ length: 30 }, () => maps.send({ map })),
    ]);
  });
  return figures();
}
