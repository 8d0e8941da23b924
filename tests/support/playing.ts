import { randomUUID } from "node:crypto";
import type { BrowserContextOptions } from "playwright-core";
import type { Game } from "../../server/room/game.ts";
import { boardOf } from "./board.ts";
import type { useBrowser } from "./browser.ts";
import type { useServer } from "./server.ts";

/**
 * Takes a match off the wall clock, so that nothing runs out or moves on while a page is slow. It is not paused.
 * Returns what plays it on until a condition holds, or else to its end.
 */
export function holdClock(game: Game) {
  const advance = game.advance.bind(game);
  game.advance = () => {};
  return (done: () => unknown = () => false) => {
    while (game.running && !done()) advance();
  };
}

/** Returns what opens a page on a new match, as its host, without the cost of the title and the lobby. Its clock is held. */
export function usePlaying(server: ReturnType<typeof useServer>, browser: ReturnType<typeof useBrowser>) {
  return async (setup = {}, { url = server.url, ...options }: BrowserContextOptions & { url?: string } = {}) => {
    const token = randomUUID();
    const host = await server.host({ token, ...setup });
    const { game } = server.roomOf(host);
    const playUntil = holdClock(game);
    await host.request("start");
    const room = { roomId: host.roomId, link: `${url}/r/${host.roomId}` };
    const page = await browser.open(room.link, options, (blank) =>
      blank.addInitScript((secret) => {
        localStorage["holdline.name"] ??= '"Ada"';
        localStorage["holdline.token"] ??= JSON.stringify(secret);
      }, token),
    );
    await boardOf(page).waitFor();
    return { page, room, game, match: game.match!, playUntil };
  };
}
