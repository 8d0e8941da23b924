import { setTimeout as pause } from "node:timers/promises";
import { Client } from "@colyseus/sdk";
import { expect, test } from "vitest";
import { randomBelow } from "#shared/math/random.ts";
import { verify } from "#shared/record/verify.ts";
import { serve } from "../support/cli.ts";
import { ready } from "../support/server.ts";
import { type Backend, flagsFor, gun, recordOf, TOKEN } from "./rig.ts";

export function killSuite(newPlace: Backend["newPlace"]) {
  test("killed at 20 moments, a server loses no answered command and at most 5 s, and the record verifies", async () => {
    const flags = flagsFor(await newPlace());
    const options = { name: "Ada", token: TOKEN, pack: "classic", seed: 1 };
    const random = { random: 20 };
    const answered: object[] = [];
    let running = await serve(flags);
    let room = await ready(new Client(running.url).create("match", options));
    await room.request("start");
    const { id } = await room.request("place", gun(0));
    await room.request("next-wave", { wave: 1 });

    for (let kill = 0; kill < 20; kill++) {
      const current = room;
      async function aim() {
        const order = { id: Number(id), targeting: ["first", "last", "nearest", "weakest"][randomBelow(random, 4)] };
        await current.request("upgrade", order);
        answered.push(order);
      }
      // On a slow machine, the kill may come before any other is answered.
      for (let i = 0; i < 6; i++) await aim();
      await room.request("speed", { speed: 3 });
      await room.request("pause", { paused: false });
      // Twice it only plays on, so that what is lost is time and not commands.
      const quiet = kill % 10 === 5;
      const sending = (async () => {
        for (let i = 0; !quiet; i++) {
          await aim();
          await pause(i % 20);
        }
      })().catch((error) => error.reason);
      await pause(quiet ? 2500 : 20 + ((kill * 97) % 280));
      running.child.kill("SIGKILL");
      const [refusal] = await Promise.all([sending, running.exited, room.closed]);
      expect(refusal).toBeUndefined();
      answered.push({ killed: true });

      running = await serve(flags);
      room = await ready(new Client(running.url).joinById(room.roomId, options));
      expect(room.state).toMatchObject({ paused: true, matchId: current.state.matchId });
      expect(current.state.tick - room.state.tick).toBeLessThanOrEqual(5 * 30);
    }

    await room.request("end");
    const { record } = await recordOf(running.url, room.state.matchId);
    expect(verify(record).difference).toBeUndefined();
    // At each kill, one command may have been saved without its answer getting out.
    const letters = (orders) => orders.map((order) => (order.killed ? ".?" : order.targeting[0])).join("");
    expect(letters(record.log.slice(2, -1).map(({ order }) => order))).toMatch(new RegExp(`^${letters(answered)}$`));
    expect(answered.length).toBeGreaterThan(100);
  }, 600_000);
}
