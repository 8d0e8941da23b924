import { Client } from "@colyseus/sdk";
import { expect } from "vitest";
import { readRecord } from "#shared/record/read.ts";
import { verify } from "#shared/record/verify.ts";
import { serve } from "../support/cli.ts";
import { ready } from "../support/server.ts";
import { classic, newMatch, roadside } from "../support/sim.ts";
import { waitUntil } from "../support/wait.ts";

export const ADA = { name: "Ada", token: "ada-ada-ada-ada-ada", pack: "classic", seed: 1 };
const cells = roadside(newMatch(classic).layout);
export const gun = (i: number) => ({ tower: "gun", ...cells[i] });

export function rejoin(url: string, { roomId }: { roomId: string }) {
  return ready(new Client(url).joinById(roomId, ADA));
}

/** A match with one tower, saved. */
export async function startMatch(url: string, options = {}) {
  const room = await ready(new Client(url).create("match", { ...ADA, ...options }));
  await room.request("start");
  await room.request("place", gun(0));
  await savingIs(true, room);
  return room;
}

export function savingIs(wanted: boolean, room, timeout?: number) {
  return waitUntil(`saving is ${wanted ? "on" : "off"}`, () => room.state.saving === wanted, timeout);
}

/** Builds a second tower while the store fails. The answer must not pass for durable. */
export async function buildUnsaved(room) {
  await room.request("place", gun(1));
  expect(room.state.saving).toBe(false);
}

/** Ends the match, whose record must hold exactly these orders and verify. */
export async function expectWhole(url: string, room, orders: string[]) {
  await room.request("end");
  const { record } = readRecord(await (await fetch(`${url}/api/matches/${room.state.matchId}/record`)).text());
  expect(record.log.map(({ order }) => order.type)).toEqual([...orders, "end"]);
  expect(verify(record).difference).toBeUndefined();
}

/** Kills the server, so that only the store can have the two towers. */
export async function expectBothTowersStored(server, flags: string[], room) {
  server.child.kill("SIGKILL");
  await server.exited;
  const { url } = await serve(flags);
  await expectWhole(url, await rejoin(url, room), ["place", "place"]);
}
