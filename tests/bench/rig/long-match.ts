import { pino } from "pino";
import { seatBot } from "#shared/bots/index.ts";
import { builtInPacks } from "../../../server/packs.ts";
import { Game } from "../../../server/room/game.ts";
import { RoomSaver } from "../../../server/room/room-saver.ts";
import { addBot, admit } from "../../../server/room/seating.ts";
import { ticketFor } from "../../../server/room/visitor.ts";
import { LIMITS } from "../../../server/services.ts";
import { Store } from "../../../server/store/store.ts";

/** Puts in a store a room whose team has lost an endless match, with a log of nearly so many commands. */
export async function saveLongMatch(
  data: string,
  token: string,
  commands: number,
): Promise<{ code: string; matchId: string }> {
  const game = new Game("ACDEFG", builtInPacks(), { mode: "endless", seed: 1 });
  admit(game, { ...ticketFor({ name: "Ada", token, role: "player" }), session: "ada" }, LIMITS);
  addBot(game, "expert");
  game.start();
  const match = game.match!;
  const host = seatBot("expert", { seat: 0, seed: 1, leads: true });
  while (game.playing) {
    host(match);
    const own = match.world.towers.find(({ seat }) => seat === 0);
    // The bots' own commands need some room.
    for (let i = 0; own && i < 20 && match.log.length < commands - 1000; i++)
      game.order(0, { type: "upgrade", id: own.id, targeting: own.targeting });
    game.advance();
  }

  const log = pino({ level: "silent" });
  const store = await Store.open({ data }, 1, log);
  // Given to the saver only now, the match counts as new.
  const { play } = game;
  game.play = undefined;
  const saver = new RoomSaver(game, 0, store.writes, log);
  game.play = play;
  await saver.release("keep");
  await store.close(performance.now() + 60_000);
  return { code: game.code, matchId: play!.id };
}
