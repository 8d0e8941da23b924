import { expect, test } from "vitest";
import { restoreRoom, saveRoom } from "../../server/room/saved-room.ts";
import { playerOf, reasonOf, until, useServer } from "../support/server.ts";
import { PACKS } from "../support/sim.ts";
import { finish, WITH_SHORT_STAGES } from "../support/stages.ts";

const server = useServer({ packs: WITH_SHORT_STAGES });
const tokenOf = (who: string) => `the-secret-token-of-${who}`;

async function mine(token: string, otherTokens?: string[]) {
  await server.services.store.writes.settle();
  const request = { method: "POST", headers: { "content-type": "application/json" } };
  return (
    await fetch(`${server.url}/api/matches/mine`, { ...request, body: JSON.stringify({ token, otherTokens }) })
  ).json();
}

test("a guest who has dropped finds a stage's stars in their matches, and a spectator finds nothing", async () => {
  const host = await server.host({ pack: "frontier", stage: "first-light" });
  const guest = await server.join(host, { token: tokenOf("guest") });
  await server.join(host, { token: tokenOf("watcher"), role: "spectator" });
  await host.request("start");
  await guest.leave(false);
  await host.request("next-wave", { wave: 1 });
  finish(server.roomOf(host).game);
  await until(() => host.state.phase === "won");
  expect(await mine(tokenOf("guest"))).toMatchObject([{ phase: "won", stars: 3, variant: { stage: "first-light" } }]);
  expect(await mine(tokenOf("watcher"))).toEqual([]);
});

test("the token of another device brings its seat and its matches, and a device's own seat comes first", async () => {
  const [laptop, phone] = ["laptop", "phone"].map(tokenOf);
  const alone = await server.started({ token: laptop, locked: true });
  const moved = await server.join(alone, { token: phone, otherTokens: [laptop] });
  expect([playerOf(moved)!.id, moved.state.players.size, await alone.closed]).toEqual([alone.sessionId, 1, 4100]);

  const together = await server.started({ token: laptop });
  const beside = await server.join(together, { token: phone });
  expect(playerOf(await server.join(together, { token: phone, otherTokens: [laptop] }))!.id).toBe(beside.sessionId);
  const codes = async (...tokens: string[]) => (await mine(phone, tokens)).map(({ code }) => code).sort();
  expect(await codes()).toEqual([together.roomId]);
  expect(await codes(laptop)).toEqual([alone.roomId, together.roomId].sort());
  expect(await mine(phone, ["short"])).toMatchObject({ code: 400, error: expect.stringContaining("16 to 128") });
});

test("someone who was kicked stays out on their other device", async () => {
  const host = await server.host();
  const guest = await server.join(host, { token: tokenOf("kicked") });
  await host.request("kick", { player: guest.sessionId });
  const again = server.join(host, { token: tokenOf("second"), otherTokens: [tokenOf("kicked")] });
  await expect(again).rejects.toMatchObject({ code: 403 });
});

test("team-mates see an outfit, also with looks that the server does not know, and it is saved but in no log", async () => {
  const host = await server.started();
  const [friend, watcher] = [await server.join(host), await server.watch(host)];
  const { game } = server.roomOf(host);
  const orders = game.match!.log.length;
  await host.request("dress", { outfit: "banner from-next-year" });
  await until(() => friend.state.players.get(host.sessionId)!.outfit === "banner from-next-year");
  expect(game.match!.log).toHaveLength(orders);
  for (const outfit of ["<b>", "x".repeat(65), 3]) expect(await reasonOf(host, "dress", { outfit })).toBe("invalid");
  expect(await reasonOf(watcher, "dress", { outfit: "banner" })).toBe("not-allowed");
  const restored = restoreRoom(game.code, PACKS, JSON.parse(JSON.stringify(saveRoom(game))));
  expect(restored.roster.players.map(({ profile }) => profile.outfit)).toEqual(["banner from-next-year", ""]);
});
