import { readFileSync } from "node:fs";
import { Client } from "@colyseus/sdk";
import { expect, onTestFinished, test } from "vitest";
import { JoinError } from "#shared/protocol/closing.ts";
import { verify } from "#shared/record/verify.ts";
import { openDatabase } from "../../server/store/open.ts";
import { holdline, serve } from "../support/cli.ts";
import { mapsApi } from "../support/maps.ts";
import { playerOf, ready } from "../support/server.ts";
import { classic } from "../support/sim.ts";
import { flagsFor, json, recordOf, type Rig, TOKEN } from "./rig.ts";

export function versionsSuite({ server, packs, db, play, scores, close, newPlace, fixtures, restore }: Rig) {
  // Written by commits 62b8fbf and 085b575.
  test.each([
    { format: 1, rules: 1 },
    { format: 3, rules: 4 },
  ])(
    "a database of format $format opens whole: its saved match under its own rules, its record and its score",
    async ({ format, rules }) => {
      const fixture = `${fixtures}-${format}`;
      const { saved, finished } = JSON.parse(readFileSync(`${fixture}/contents.json`, "utf8"));
      const { url } = await serve([...flagsFor(await restore(fixture)), "--keep-days", "36500"]);
      const join = (token) => ready(new Client(url).joinById(saved.code, { name: "Ada", token }));

      const room = await join(saved.token);
      expect(room.state.toJSON()).toMatchObject(saved.state);
      expect(playerOf(room)?.host).toBe(true);
      // The file of SQLite in format 1 holds no kick and no command's key.
      const refusal = saved.kicked && (await join(saved.kicked).catch(({ code }) => code));
      const answer = saved.command && (await room.request("place", saved.command));
      expect([refusal, answer]).toEqual([saved.kicked && JoinError.barred, saved.answer]);
      await room.request("end");

      for (const matchId of [finished.matchId, room.state.matchId]) {
        const { record, intact } = await recordOf(url, matchId);
        expect([record.rules, intact, verify(record).difference]).toEqual([rules, true, undefined]);
      }
      expect(await json(`${url}/api/scores?version=${finished.version}`)).toContainEqual(finished);
      const choice = `pack=frontier&map=${finished.map}&mode=${finished.mode}`;
      const [{ table }] = await json(`${url}/api/scores/tables?${choice}`);
      expect(await json(`${url}/api/scores?${choice}&table=${table}`)).toEqual([finished]);

      const maps = mapsApi(() => url);
      expect((await maps.get(await maps.publish())).body).toMatchObject({ name: "Brook", plays: 0 });
    },
  );

  test("only a change that affects play starts a new table of scores, and the older table can still be seen", async () => {
    onTestFinished(() => void packs.set("classic", classic));
    const played = { ...classic, modes: { ...classic.modes, lasting: classic.modes.normal } };
    const ids = async (query = "") => (await scores(`mode=lasting&${query}`)).map(({ matchId }) => matchId);
    const tables = () => json(`${server.url}/api/scores/tables?pack=classic&map=random&mode=lasting`);
    async function finishOn(pack, score) {
      packs.set("classic", pack);
      const host = await play({ mode: "lasting" }, (world) => world.score >= score);
      await host.request("end");
      return host.state;
    }

    const first = await finishOn(played, 200);
    const reworded = await finishOn({ ...played, description: "Told another way." }, 100);
    expect(reworded.packVersion).not.toBe(first.packVersion);
    expect(await ids()).toEqual([first.matchId, reworded.matchId]);

    const rebalanced = await finishOn({ ...played, leaksPay: true }, 300);
    expect(await ids()).toEqual([rebalanced.matchId]);
    const [now, before] = await tables();
    expect([now, before]).toMatchObject([
      { current: true, matches: 1 },
      { current: false, matches: 2 },
    ]);
    for (const older of [`table=${before.table}`, `version=${first.packVersion}`])
      expect(await ids(older)).toEqual([first.matchId, reworded.matchId]);
  });

  test.each([
    [
      "rules",
      /newer Holdline \(rules 99/,
      ({ matchId }) => db().updateTable("matches").set({ rules: 99 }).where("id", "=", matchId),
    ],
    [
      "pack",
      /from a newer Holdline/,
      ({ packVersion }) =>
        db()
          .updateTable("packs")
          .set({ body: JSON.stringify({ ...classic, moons: 2 }) })
          .where("version", "=", packVersion),
    ],
  ])("a match saved with newer %s is refused with the reason, and left untouched", async (name, reason, makeNewer) => {
    onTestFinished(() => void packs.set("classic", classic));
    packs.set("classic", { ...classic, name });
    const host = await play({}, (world) => world.tick > 100);
    await close(host);
    await makeNewer(host.state).execute();
    const rows = () =>
      Promise.all([
        db().selectFrom("rooms").selectAll().where("code", "=", host.roomId).execute(),
        db().selectFrom("matches").selectAll().where("id", "=", host.state.matchId).execute(),
      ]);
    const before = await rows();
    const refusal = { code: JoinError.tooNew, message: expect.stringMatching(reason) };
    await expect(server.join(host, { token: TOKEN })).rejects.toMatchObject(refusal);
    const replay = await json(`${server.url}/api/matches/${host.state.matchId}/recording`);
    expect({ code: replay.code, message: replay.error }).toMatchObject(refusal);
    expect(await rows()).toEqual(before);
  });

  test("a database from a newer version is refused, untouched", async () => {
    const place = await newPlace();
    const newer = await openDatabase(place);
    await newer.insertInto("migrations").values({ number: 99 }).execute();
    const { code, stderr } = await holdline(["serve", "--host", "127.0.0.1", "--port", "0", ...flagsFor(place)]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^The database is from a newer Holdline[^\n]*\n$/)]);
    expect(await newer.selectFrom("processes").selectAll().execute()).toEqual([]);
    await newer.destroy();
  });
}
