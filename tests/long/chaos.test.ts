import { setTimeout as pause } from "node:timers/promises";
import { Client } from "@colyseus/sdk";
import { expect, test } from "vitest";
import { mix, randomBelow, randomItem } from "#shared/math/random.ts";
import { recordOf } from "#shared/record/record.ts";
import { verify } from "#shared/record/verify.ts";
import { badNetwork } from "../support/proxy.ts";
import { type Joined, until, useServer } from "../support/server.ts";
import { expectToShow } from "../support/shown.ts";
import { classic, PACKS, roadside } from "../support/sim.ts";

const lasting = {
  ...classic,
  growth: { linear: 0.1, compound: 0 },
  modes: { normal: { ...classic.modes.normal, gold: 2000, lives: 100_000 } },
};
const server = useServer({ packs: new Map([...PACKS, ["classic", lasting]]) });
const WAVES = 80;

/** A client that keeps joining by its token, and sends each command under one key until it is answered. */
function persistent(url: string, code: string, index: number, role: string) {
  const options = { name: `P${index}`, token: `token-token-token-${index}`, role };
  const client = { room: undefined as Joined | undefined, joins: 0, placed: [] as string[], connect, command };
  async function connect() {
    while (!client.room?.connection.isOpen) {
      await new Client(url).joinById(code, options).then(
        (room: Joined) => {
          room.reconnection.enabled = false;
          room.onMessage("*", () => {});
          client.room = room;
          client.joins++;
        },
        () => {},
      );
    }
  }
  async function command(type: string, payload: object) {
    for (;;) {
      await connect();
      const answer = await client.room!.request(type, payload).catch((error) => error.reason && {});
      if (answer?.id) client.placed.push(answer.id);
      if (answer) return;
    }
  }
  return client;
}

test("after 80 waves of lag, cuts and rejoins, every view shows the server's world and the log replays to its hash", async () => {
  const host = await server.started({ token: "token-token-token-0", seed: 3 });
  const { game } = server.roomOf(host);
  const match = game.match!;
  const network = await badNetwork(server.port, { delay: 100, jitter: 60, seed: 11 });
  const clients = Array.from({ length: 11 }, (_, i) =>
    persistent(network.url, host.roomId, i, i < 8 ? "player" : "spectator"),
  );
  const cells = roadside(match.layout);
  await host.request("next-wave", { wave: 1 });

  const playing = clients.map(async (client, index) => {
    const random = { random: mix(index) };
    await until(() => match.world.wave > index * 3, 300_000);
    for (let turn = 0; match.world.wave < WAVES; turn++) {
      await client.connect();
      const [id, tower] = randomItem(random, [...(client.room!.state?.towers ?? [])]) ?? [];
      const [type, payload] = [
        ["place", { tower: randomItem(random, Object.keys(classic.towers)), ...randomItem(random, cells) }],
        ["upgrade", { id, from: tower?.level }],
        ["sell", { id }],
      ][id ? randomBelow(random, 3) : 0];
      await client.command(type as string, { ...(payload as object), key: String(turn) });
    }
  });
  for (let round = 1; match.world.wave < WAVES; round++) {
    game.pause(false);
    for (let i = 0; i < 300; i++) game.advance();
    if (round % 15 === 0) network.cut(0.25);
    if (round % 70 === 0) network.stall(700);
    await pause(50);
  }
  await Promise.all(playing);
  game.pause();

  const view = (client) => client.room.state?.toJSON();
  await expect
    .poll(
      async () => (
        await Promise.all(clients.map((client) => client.connect())),
        clients.every((client) => view(client)?.tick === match.world.tick && view(client).spectators === 3)
      ),
    )
    .toBe(true);
  for (const client of clients) await expect.poll(() => view(client)).toEqual(server.roomOf(host).state.toJSON());
  const owners = game.roster.players.toSorted((a, b) => a.seat! - b.seat!).map(({ id }) => id);
  for (const client of clients) expectToShow(view(client), match, owners);

  console.log(clients.map((c) => c.joins));
  expect(clients.reduce((sum, { joins }) => sum + joins, 0)).toBeGreaterThan(25);
  const placed = clients.flatMap((client) => client.placed);
  expect([new Set(placed).size, placed.length]).toEqual([match.world.towersBuilt, match.world.towersBuilt]);
  expect(verify(recordOf(match, game.play!.checkpoints, [])).difference).toBeUndefined();
});
