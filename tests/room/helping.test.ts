import { describe, expect, test } from "vitest";
import { medley } from "../support/medley.ts";
import { playerOf, reasonOf, until, useServer } from "../support/server.ts";

const server = useServer({ packs: new Map([["medley", medley]]) });
const barracks = (x: number) => ({ tower: "barracks", x, y: 0 });
const pings = (room) => room.heard.flatMap(([type, message]) => (type === "ping" ? [message] : []));

async function pair() {
  const host = await server.host({ pack: "medley" });
  const friend = await server.join(host);
  await host.request("start");
  /** The friend makes a plan, and the host is told its id. */
  async function planned(wish: object) {
    const { length } = pings(host);
    await friend.request("plan", wish);
    return (await until(() => pings(host)[length])).plan;
  }
  const gold = () => server.matchOf(host).world.seats.map((seat) => seat.gold / 100);
  return { host, friend, planned, gold };
}

describe("a plan", () => {
  test("for a build is paid for with one request; the tower is the planner's, and a sale repays the payer", async () => {
    const { host, friend, planned, gold } = await pair();
    const plan = await planned(barracks(3));
    await until(() => host.state.plans.has(plan));
    expect(host.state.plans.get(plan)!.toJSON()).toMatchObject({
      owner: friend.sessionId,
      kind: "barracks",
      x: 3,
      y: 0,
    });
    const { id } = await host.request("place", { plan });
    await until(() => host.state.plans.size === 0);
    expect([host.state.towers.get(id)!.owner, gold()]).toEqual([friend.sessionId, [1400, 1500]]);
    expect([await reasonOf(host, "place", { plan }), await reasonOf(host, "sell", { id })]).toEqual([
      "stale",
      "not-allowed",
    ]);
    await friend.request("sell", { id });
    expect(gold()).toEqual([1500, 1500]);
  });

  test("for an upgrade is paid for once, and goes when its tower is sold", async () => {
    const { host, friend, planned, gold } = await pair();
    const [kept, sold] = [await friend.request("place", barracks(3)), await friend.request("place", barracks(4))];
    const [plan, moot] = [await planned({ ...kept, from: 1 }), await planned({ ...sold, from: 1 })];
    await friend.request("sell", sold);
    const reasons = await Promise.all([plan, plan, moot].map((id) => reasonOf(host, "upgrade", { plan: id })));
    expect([reasons, gold()]).toEqual([
      [undefined, "stale", "stale"],
      [1400, 1400],
    ]);
  });

  test("is refused where the order would be, and no one can name another as a tower's owner", async () => {
    const { host, friend } = await pair();
    const { id } = await friend.request("place", { ...barracks(3), owner: 0 });
    await until(() => host.state.towers.get(id)?.owner === friend.sessionId);
    const wishes = [barracks(3), { ...barracks(3), y: 1 }, { ...barracks(4), tower: "moat" }, { id, from: 2 }];
    const reasons = await Promise.all(wishes.map((wish) => reasonOf(host, "plan", wish)));
    expect(reasons).toEqual(["occupied", "not-buildable", "unknown-tower", "stale"]);
  });

  test("is one of a player's latest three, which only they can drop, and which go when they leave", async () => {
    const { host, friend, planned } = await pair();
    const ids: string[] = [];
    for (const x of [0, 1, 2, 3]) ids.push(await planned(barracks(x)));
    await host.request("plan", { drop: ids[1] });
    await friend.request("plan", { drop: ids[2] });
    await expect.poll(() => [...host.state.plans.keys()]).toEqual([ids[1], ids[3]]);
    await friend.leave();
    await until(() => host.state.plans.size === 0);
  });
});

test("a ping names a tower, a creep or a plan that is there, and otherwise only its place", async () => {
  const { host, friend, planned } = await pair();
  const plan = await planned(barracks(3));
  const { id: tower } = await host.request("place", barracks(9));
  await host.request("next-wave", { wave: 1 });
  await until(() => host.state.creeps.has("1"));
  const sent = { x: 1, y: 1 };
  for (const named of [{ tower }, { creep: "1" }, { plan }, { tower: "<b>", creep: "999", plan: "0" }])
    await host.request("ping", { ...sent, ...named });
  await until(() => pings(friend).length === 5);
  const ping = { ...sent, player: host.sessionId, from: playerOf(host)!.person };
  expect(pings(friend).slice(1)).toEqual([{ ...ping, tower }, { ...ping, creep: "1" }, { ...ping, plan }, ping]);
});

test("team-mates see where a player points and what they aim, until the player is gone", async () => {
  const { host, friend } = await pair();
  const seen = () => host.state.players.get(friend.sessionId)!;
  await friend.request("point", { x: 4, y: 1, power: "meteor" });
  await until(() => seen()?.cursor === "4,1" && seen().holdsPower === "meteor");
  for (const wrong of [{ x: 12 }, { power: "nap" }, { tower: "moat" }])
    expect(await reasonOf(friend, "point", { x: 4, y: 1, ...wrong })).toBe("invalid");
  await friend.leave(false);
  await until(() => seen().cursor === "" && seen().holdsPower === "");
});
