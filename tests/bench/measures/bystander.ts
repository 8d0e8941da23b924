import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as wait } from "node:timers/promises";
import { Client, type Room } from "@colyseus/sdk";
import type { Figure } from "../figure.ts";
import { saveLongMatch } from "../rig/long-match.ts";

/** The longest that an ordinary room waits for a patch while the worst that is known runs on the same server. */

const CASES = "tests/cases/heavy";
const TOKEN = "the-token-of-the-benchmark";
/** In milliseconds. */
const LONGEST_GAP = 250;

/** A real server in a process of its own, with a heap of 1 GB. `limits` collects those that its log names. */
async function serve(data: string): Promise<{ url: string; limits: string[]; isAlive(): boolean }> {
  const flags = ["--host", "127.0.0.1", "--port", "0", "--data", data, "--packs", CASES];
  const child = spawn(process.execPath, ["--max-old-space-size=1024", "server/cli/main.ts", ...flags], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  process.once("exit", () => child.kill("SIGKILL"));
  const limits: string[] = [];
  const url = await new Promise<string>((resolve, reject) => {
    child.once("exit", () => reject(new Error("The server did not start.")));
    createInterface(child.stdout).on("line", (line) => {
      if (line.includes('"limit":')) limits.push(JSON.parse(line).limit);
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(line);
      if (address) resolve(address[0]);
    });
  });
  return { url, limits, isAlive: () => child.exitCode === null && child.signalCode === null };
}

/** It decodes nothing, or a heavy room's patches would hold up this process and the bystander's clock with it. */
function deaf(room: Room): Room {
  room.reconnection.enabled = false;
  room.serializer.patch = room.serializer.setState = () => {};
  room.onMessage("*", () => {});
  return room;
}

async function play(client: Client, options: object, speed: number): Promise<Room> {
  const room = deaf(await client.create("match", { name: "Ada", seed: 1, ...options }));
  await room.request("add-bot", { skill: "expert" });
  await room.request("start");
  // A heavy match may be over already.
  await room.request("speed", { speed }).catch(() => {});
  await room.request("next-wave", { wave: 1 }).catch(() => {});
  return room;
}

async function stop(room: Room): Promise<void> {
  await room.request("end").catch(() => {});
  await room.leave();
}

async function download(url: string): Promise<void> {
  const [response] = await once(get(url, { headers: { "accept-encoding": "gzip" } }), "response");
  await once(response.resume(), "end");
  if (response.statusCode !== 200) throw new Error(`${url} gave ${response.statusCode}.`);
}

export async function measure(brief: boolean): Promise<Figure[]> {
  const data = mkdtempSync(join(tmpdir(), "holdline-bench-"));
  process.once("exit", () => rmSync(data, { recursive: true, force: true }));
  const commands = brief ? 10_000 : 120_000;
  const long = await saveLongMatch(data, TOKEN, commands);
  const server = await serve(data);
  const client = new Client(server.url);
  const figures: Figure[] = [];

  async function beside(name: string, trouble: () => Promise<unknown>): Promise<void> {
    const bystander = await play(client, { mode: "easy" }, 1);
    let [last, gap] = [performance.now(), 0];
    const notePatch = (): void => {
      gap = Math.max(gap, performance.now() - last);
      last = performance.now();
    };
    bystander.serializer.patch = notePatch;
    await trouble();
    notePatch();
    const ended = [...new Set(server.limits.splice(0))].join(", ");
    const note = ended && `ended at the limit on ${ended}`;
    figures.push({ name: `Longest gap beside ${name}`, value: gap, unit: "ms", most: LONGEST_GAP, note });
    await stop(bystander);
  }

  async function playCases(packs: string[]): Promise<void> {
    const rooms: Room[] = [];
    for (const pack of packs) rooms.push(await play(client, { pack }, 3));
    await wait(brief ? 3000 : 20_000);
    await Promise.all(rooms.map(stop));
  }

  const cases = readdirSync(CASES);
  await beside("nothing", () => playCases([]));
  for (const pack of brief ? [] : cases) await beside(pack, () => playCases([pack]));
  await beside(`all ${cases.length} heavy packs at once`, () => playCases(cases));
  for (const kind of ["record", "recording"]) {
    const address = `${server.url}/api/matches/${long.matchId}/${kind}`;
    await beside(`8 downloads of a ${kind} of ${commands} commands`, () =>
      Promise.all(Array.from({ length: 8 }, () => download(address))),
    );
  }
  await beside("its recovery, 20 retries and their saving", async () => {
    const room = deaf(await client.joinById(long.code, { name: "Ada", token: TOKEN }));
    await Promise.any(Array.from({ length: 20 }, () => room.request("retry", {}, { timeout: 120_000 })));
    await stop(room);
  });
  const lives = Number(server.isAlive());
  return [...figures, { name: "Server processes alive afterwards", value: lives, unit: "", least: 1, isCount: true }];
}
