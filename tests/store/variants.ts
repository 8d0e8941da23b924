import { expect, test } from "vitest";
import { verify } from "#shared/record/verify.ts";
import { sweep } from "../../server/store/sweep.ts";
import { until } from "../support/server.ts";
import { json, recordOf, type Rig } from "./rig.ts";

const DAY = 24 * 3600 * 1000;

export function variantsSuite({ server, db, advance, close }: Rig) {
  const token = "the-token-of-a-twister";
  async function underWay(setup) {
    const host = await server.started({ pack: "frontier", seed: undefined, token, ...setup });
    await host.request("next-wave", { wave: 1 });
    advance(host, ({ tick }) => tick > 200);
    return host;
  }
  async function finished(setup) {
    const host = await underWay(setup);
    await host.request("end");
    return host.state;
  }
  const onTable = async (query) => (await json(`${server.url}/api/scores?${query}`)).map(({ matchId }) => matchId);

  test("a match with twists comes back with them, has them in its record, and keeps them for a rematch", async () => {
    const first = await underWay({ map: "oasis", twists: ["swarm", "no-selling"] });
    await close(first);
    const host = await server.join(first, { token });
    expect([...host.state.twists]).toEqual(["no-selling", "swarm"]);
    await host.request("end");
    const { record } = await recordOf(server.url, host.state.matchId);
    expect([record.pack.variant!.twists, verify(record).difference]).toEqual([["no-selling", "swarm"], undefined]);
    await host.request("rematch");
    await until(() => host.state.phase === "lobby");
    expect([host.state.map, ...host.state.twists]).toEqual(["oasis", "no-selling", "swarm"]);
  });

  test("twists, stages and days have tables apart, and only those of a day or a set of twists expire", async () => {
    const day = await finished({ daily: true });
    const { map, mode } = day;
    const plain = await finished({ map, mode });
    const twisted = await finished({ map, mode, twists: [...day.twists] });
    const stage = await finished({ stage: "first-light" });
    const ground = `map=${map}&mode=${mode}`;
    const queries = [`daily=${day.daily}`, ground, `${ground}&twists=${day.twists.join(",")}`, "stage=first-light"];
    const tables = () => Promise.all(queries.map(onTable));
    expect(await tables()).toEqual([day, plain, twisted, stage].map(({ matchId }) => [matchId]));
    expect(await onTable(`daily=${day.daily}&players=2`)).toEqual([]);

    const post = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify({ token }) };
    const mine = await json(`${server.url}/api/matches/mine`, post);
    expect(mine[0]).toMatchObject({ title: "First Light", variant: { stage: "first-light" } });

    await db().deleteFrom("rooms").execute();
    await sweep(db(), 30, Date.now() + 31 * DAY);
    expect(await tables()).toEqual([[], [plain.matchId], [], [stage.matchId]]);
  });
}
