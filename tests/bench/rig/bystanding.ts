import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Client, type Room } from "@colyseus/sdk";
import type { Figure } from "../figure.ts";

/** Times an ordinary room's waits for a patch while something else runs on the same server. */

/** In milliseconds. */
const LONGEST_GAP = 250;

/** A real server in a process of its own, with a heap of 1 GB. `limits` collects those that its log names. */
async function serve(data: string, more: string[]): Promise<{ url: string; limits: string[]; isAlive(): boolean }> {
  const flags = ["--host", "127.0.0.1", "--port", "0", "--data", data, ...more];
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
export function deaf(room: Room): Room {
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

export async function stop(room: Room): Promise<void> {
  await room.request("end").catch(() => {});
  await room.leave();
}

export function newFolder(): string {
  const data = mkdtempSync(join(tmpdir(), "holdline-bench-"));
  process.once("exit", () => rmSync(data, { recursive: true, force: true }));
  return data;
}

/** `beside` times one kind of trouble, and `figures` gives all that were timed. */
export async function startBystanding(data: string, flags: string[]) {
  const server = await serve(data, flags);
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

  return {
    url: server.url,
    client,
    beside,
    play: (options: object, speed: number) => play(client, options, speed),
    figures: (): Figure[] => [
      ...figures,
      { name: "Server processes alive afterwards", value: Number(server.isAlive()), unit: "", least: 1, isCount: true },
    ],
  };
}
