import { expect, test, vi } from "vitest";
import { recordOf } from "#shared/record/record.ts";
import { verify } from "#shared/record/verify.ts";
import { JobError } from "../../server/jobs/pool.ts";
import { playerOf, reasonOf, until, useServer } from "../support/server.ts";
import { classic, newMatch, PACKS, roadside } from "../support/sim.ts";

/** The first wave is harmless, and the second ends the match. */
const waves = [[{ creep: "ground", count: 1 }], [{ creep: "boss", count: 5 }]].map((wave) =>
  wave.map((group) => ({ interval: 1, delay: 0, route: "each", hp: group.creep === "boss" ? 100 : 1, ...group })),
);
const doomed = {
  ...classic,
  pacing: { ...classic.pacing, kind: "cleared", seconds: 5, bonus: 0 },
  modes: { normal: { ...classic.modes.normal, gold: 1000, lives: 2 } },
  maps: { random: { ...classic.maps.random, waves } },
};
const server = useServer({ packs: new Map([...PACKS, ["classic", doomed as never]]) });
const cells = roadside(newMatch(classic).layout);
const gun = (i: number) => ({ tower: "gun", ...cells[i] });

async function playUntil(host, done = (_world) => false) {
  const { game } = server.roomOf(host);
  if (game.match!.world.wave === 0) await host.request("next-wave", { wave: 1 });
  while (game.playing && !done(game.match!.world)) game.advance();
}

function expectToVerify(host) {
  const { match, checkpoints } = server.roomOf(host).game.play!;
  expect(verify(recordOf(match, checkpoints, [])).difference).toBeUndefined();
}

test("a retry replays upgrades and sales on towers with new ids, and no id of the lost wave is used again", async () => {
  const host = await server.started();
  const [kept, sold] = [await host.request("place", gun(0)), await host.request("place", gun(1))];
  await host.request("upgrade", { ...kept, from: 1 });
  await host.request("upgrade", { ...kept, targeting: "last" });
  await host.request("sell", sold);
  await playUntil(host, (world) => world.wave === 2);
  const late = await host.request("place", gun(2));
  await playUntil(host);

  await host.request("retry");
  await until(() => !host.state.ranked && host.state.phase === "playing");
  expect([kept.id, sold.id, late.id]).toEqual(["1", "2", "3"]);
  expect(host.state.towers.toJSON()).toMatchObject({ 4: { level: 2, targeting: "last", ...cells[0] } });
  expect(host.state.towers.size).toBe(1);
  expect(await host.request("place", gun(2))).toEqual({ id: "6" });
  expectToVerify(host);

  for (const type of ["end", "rematch", "start"]) await host.request(type);
  expect(await host.request("place", gun(0))).toEqual({ id: "7" });
});

test("a retry is played by whoever is there now, whatever the seats were when the wave began", async () => {
  const host = await server.host();
  const [leaver, returner] = [await server.join(host), await server.join(host, { name: "Cy" })];
  await host.request("start");
  await returner.request("role", { role: "spectator" });
  await playUntil(host, (world) => world.wave === 2);
  await returner.request("role", { role: "player" });
  const latecomer = await server.join(host, { name: "Di" });
  await leaver.leave();
  await until(() => !server.matchOf(host).world.seats[1].taken);
  const seats = () => server.matchOf(host).world.seats.map(({ taken }) => taken);
  expect(seats()).toEqual([true, false, true, true]);
  await playUntil(host);

  await host.request("retry");
  // The latecomer takes the leaver's seat.
  expect(seats()).toEqual([true, true, true]);
  const { id } = await latecomer.request("place", gun(0));
  await until(() => host.state.towers.get(id)?.owner === playerOf(latecomer)!.id);
  expect(await reasonOf(returner, "place", gun(1))).toBeUndefined();
  expect(server.roomOf(host).game.play!.names).toEqual(["Ada", "Di", "Cy"]);
  expect(host.state.players.size).toBe(3);
  expectToVerify(host);
});

test("the seat of one who has left since the wave began is empty after a retry", async () => {
  const host = await server.host();
  const leaver = await server.join(host);
  await host.request("start");
  await playUntil(host);
  await leaver.leave();
  await until(() => host.state.players.get(leaver.sessionId)?.left);
  await host.request("retry");
  expect(server.matchOf(host).world.seats).toMatchObject([{ taken: true }, { taken: false, gold: 0 }]);
});

test("twenty retries at once make one replay, and one that the workers turn away can be asked for again", async () => {
  const host = await server.started();
  await playUntil(host);
  const run = vi.spyOn(server.services.jobs, "run").mockRejectedValueOnce(new JobError("The server is busy."));
  expect(await reasonOf(host, "retry")).toBe("too-fast");
  const reasons = await Promise.all(Array.from({ length: 20 }, () => reasonOf(host, "retry")));
  expect(reasons.filter((reason) => reason === undefined)).toHaveLength(1);
  expect(run).toHaveBeenCalledTimes(2);
  run.mockRestore();
});
