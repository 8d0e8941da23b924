import { expect, test } from "vitest";
import { until } from "../support/server.ts";
import { gun, recordOf, type Rig } from "./rig.ts";

/** Who a high score names, and where it is filed. */
export function teamsSuite({ server, advance, play, scores }: Rig) {
  /** Ends the match, and finds it among the best for so many players. */
  async function filed(host, players: number) {
    await host.request("end");
    const table = await scores(`mode=normal&players=${players}`);
    return table.find(({ matchId }) => matchId === host.state.matchId);
  }
  const scoring = () => play({}, (world) => world.score >= 500);

  test("a high score names everyone who played, and is filed under the most that counted at once", async () => {
    const host = await scoring();
    for (const [i, name] of ["Bo", "Cy"].entries()) {
      const friend = await server.join(host, { name });
      await friend.request("place", gun(i + 1));
      await friend.leave();
      await until(() => !server.matchOf(host).world.seats[1].taken);
    }
    expect(await filed(host, 2)).toMatchObject({ names: ["Ada", "Bo", "Cy"], players: 2, bots: false });
  });

  test("a visitor or a bot that does nothing and is removed is on no score table", async () => {
    const host = await scoring();
    await host.request("pause", { paused: true });
    await server.join(host);
    await host.request("add-bot", { skill: "expert" });
    for (const { id } of server.roomOf(host).game.roster.players.slice(1)) await host.request("kick", { player: id });
    expect(await filed(host, 1)).toMatchObject({ names: ["Ada"], players: 1, bots: false });
  });

  test("when one scores and steps back, and another takes the seat and ends the match, the table names the first", async () => {
    const host = await scoring();
    await host.request("role", { role: "spectator" });
    const other = await server.join(host);
    expect(await filed(other, 1)).toMatchObject({ names: ["Ada"] });
    expect((await recordOf(server.url, host.state.matchId)).record.names).toEqual(["Ada"]);
  });

  test("a match that is ended before wave 1 enters no table", async () => {
    const host = await server.started();
    await host.request("place", gun(0));
    advance(host, (world) => world.tick > 100);
    expect(await filed(host, 1)).toBeUndefined();
  });
}
