import { once } from "node:events";
import { readdirSync } from "node:fs";
import { get } from "node:http";
import { setTimeout as wait } from "node:timers/promises";
import type { Room } from "@colyseus/sdk";
import type { Figure } from "../figure.ts";
import { deaf, newFolder, startBystanding, stop } from "../rig/bystanding.ts";
import { saveLongMatch } from "../rig/long-match.ts";

/** The longest that an ordinary room waits for a patch while the worst that is known runs on the same server. */

const CASES = "tests/cases/heavy";
const TOKEN = "the-token-of-the-benchmark";

async function download(url: string): Promise<void> {
  const [response] = await once(get(url, { headers: { "accept-encoding": "gzip" } }), "response");
  await once(response.resume(), "end");
  if (response.statusCode !== 200) throw new Error(`${url} gave ${response.statusCode}.`);
}

export async function measure(brief: boolean): Promise<Figure[]> {
  const data = newFolder();
  const commands = brief ? 10_000 : 120_000;
  const long = await saveLongMatch(data, TOKEN, commands);
  const { url, client, play, beside, figures } = await startBystanding(data, ["--packs", CASES]);

  async function playCases(packs: string[]): Promise<void> {
    const rooms: Room[] = [];
    for (const pack of packs) rooms.push(await play({ pack }, 3));
    await wait(brief ? 3000 : 20_000);
    await Promise.all(rooms.map(stop));
  }

  const cases = readdirSync(CASES);
  await beside("nothing", () => playCases([]));
  for (const pack of brief ? [] : cases) await beside(pack, () => playCases([pack]));
  await beside(`all ${cases.length} heavy packs at once`, () => playCases(cases));
  for (const kind of ["record", "recording"]) {
    const address = `${url}/api/matches/${long.matchId}/${kind}`;
    await beside(`8 downloads of a ${kind} of ${commands} commands`, () =>
      Promise.all(Array.from({ length: 8 }, () => download(address))),
    );
  }
  await beside("its recovery, 20 retries and their saving", async () => {
    const room = deaf(await client.joinById(long.code, { name: "Ada", token: TOKEN }));
    await Promise.any(Array.from({ length: 20 }, () => room.request("retry", {}, { timeout: 120_000 })));
    await stop(room);
  });
  return figures();
}
