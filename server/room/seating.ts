import { randomUUID } from "node:crypto";
import { ServerError } from "@colyseus/core";
import type { Skill } from "#shared/bots/bot.ts";
import { rowOf } from "#shared/content/choices.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { JoinError } from "#shared/protocol/closing.ts";
import { type Answer, DONE, refuse } from "#shared/sim/orders/order.ts";
import { freeSeat } from "#shared/sim/orders/seats.ts";
import { checkHero } from "../packs.ts";
import type { Limits, Timeouts } from "../services.ts";
import type { Game } from "./game.ts";
import { type Player, takeSeatAs } from "./roster.ts";
import type { Visitor } from "./visitor.ts";

/** How people get, keep and lose their seats. */

/**
 * Lets a visitor in, or throws a `ServerError` that says why not. Returns the older session that this one takes the
 * seat from, if there is one.
 */
export function admit(game: Game, visitor: Visitor, limits: Limits): string | undefined {
  const { roster, options } = game;
  const { tokenHash, role } = visitor;
  if (roster.barred.has(tokenHash)) throw new ServerError(JoinError.barred, "The host removed you from this room.");
  const known = roster.withToken(tokenHash);
  const belongs = known || roster.played.has(tokenHash) || (role === "spectator" && roster.watched.has(tokenHash));
  if (options.locked && !belongs) throw new ServerError(JoinError.barred, "The host has locked this room.");

  if (role === "spectator") {
    if (roster.watchers.length >= limits.spectators) {
      throw new ServerError(JoinError.tooMany, `This room has reached its limit of ${limits.spectators} spectators.`);
    }
    roster.watch(visitor);
    return undefined;
  }

  if (visitor.rejoin && known?.profile.connected && known.tab !== visitor.tab) {
    throw new ServerError(JoinError.replaced, "Your seat is now in another tab.");
  }
  if ((!known || known.profile.left) && roster.full) {
    throw new ServerError(JoinError.full, `This room is full: it has ${MAX_SEATS} players. You can still watch.`);
  }
  // One who comes back keeps their hero, and may still ask for one of a pack that the room has since left.
  if (!known) checkWish(game, visitor);
  if (known?.profile.left) game.order(known.seat!, takeSeatAs(known));
  const player = known ?? seatNewcomer(game, visitor);
  const replaced = player.profile.session;
  roster.connect(player, visitor);
  return replaced && replaced !== visitor.session ? replaced : undefined;
}

function checkWish({ pack }: Game, { hero }: Visitor): void {
  try {
    checkHero(pack, hero);
  } catch (error) {
    throw new ServerError(JoinError.invalid, (error as Error).message);
  }
}

/** In the lobby or, for one who missed that, until their first command. */
export function pickHero(game: Game, player: Player, hero: string): Answer {
  const { match, playing } = game;
  if (!rowOf(game.pack.heroes, hero)) return refuse("invalid");
  if (match && !(playing && player.isLate)) return refuse("wrong-phase");
  player.hero = hero;
  if (!match) return DONE;
  game.order(player.seat!, { type: "leave-seat" });
  return game.order(player.seat!, takeSeatAs(player));
}

export function addBot(game: Game, skill: Skill, hero?: string): Answer {
  checkHero(game.pack, hero);
  if (game.roster.full) return refuse("not-allowed");
  const name = `${skill[0]!.toUpperCase()}${skill.slice(1)} bot`;
  const bot = seatNewcomer(game, { session: `bot-${randomUUID().slice(0, 8)}`, name, tokenHash: "", hero });
  Object.assign(bot.profile, { bot: skill, connected: true, ready: true });
  game.seatsChanged();
  return DONE;
}

/** Keeps a person out for good, in any role. Returns the sessions that they have open. */
export function bar(game: Game, tokenHash: string): string[] {
  const { roster } = game;
  const player = roster.withToken(tokenHash);
  const sessions = roster.watchers.filter((watcher) => watcher.tokenHash === tokenHash).map(({ session }) => session);
  roster.barred.set(tokenHash, true);
  for (const session of sessions) roster.stopWatching(session);
  if (player?.profile.session) sessions.push(player.profile.session);
  if (player) unseat(game, player);
  return sessions;
}

export function unseat(game: Game, player: Player): void {
  game.roster.disconnect(player);
  giveUpSeat(game, player);
  game.seatsChanged();
}

function seatNewcomer(game: Game, visitor: Omit<Visitor, "role">): Player {
  const { roster, match, playing } = game;
  const seat = match && freeSeat(match.world);
  // Whoever left an empty seat can return to it only until now.
  const former = roster.players.find((player) => player.profile.left && (!playing || player.seat === seat));
  if (former) roster.remove(former);

  const player = Object.assign(roster.add(visitor), { hero: visitor.hero, isLate: playing });
  game.settleHeroes();
  if (playing) {
    player.seat = seat!;
    game.order(player.seat, takeSeatAs(player));
    game.seatsChanged();
  }
  return player;
}

/** A connection has closed. Unless its player left on purpose, the seat is held. */
export function depart(game: Game, session: string, forGood: boolean): void {
  const { roster } = game;
  const player = roster.inSession(session);
  if (!player) return roster.stopWatching(session);
  roster.disconnect(player);
  if (forGood) giveUpSeat(game, player);
  if (roster.connected.length === 0 && game.running) game.pause();
}

function giveUpSeat(game: Game, player: Player): void {
  if (player.seat === undefined) {
    game.roster.remove(player);
  } else {
    player.profile.left = true;
    game.order(player.seat, { type: "leave-seat" });
  }
  if (player.profile.host) game.roster.passHost();
}

/**
 * Counts the time that players are away, and returns whether anyone's has run out. No one's time runs while no one
 * else is there to wait for them.
 */
export function waitForAbsent(game: Game, elapsed: number, timeouts: Timeouts): boolean {
  const { roster } = game;
  if (roster.connected.length === 0) return false;
  let hasRunOut = false;
  for (const player of roster.staying) {
    if (player.profile.connected) continue;
    player.away += elapsed;
    if (!game.playing || game.running) player.missed += elapsed;
    const losesHost = player.profile.host && player.away >= timeouts.absentHost;
    const losesSeat = player.missed >= timeouts.absentPlayer;
    if (losesHost) roster.passHost();
    if (losesSeat) giveUpSeat(game, player);
    hasRunOut ||= losesHost || losesSeat;
  }
  return hasRunOut;
}

/** Whether a room with no player connected has anyone to wait for. One who has stepped back to watch counts. */
export function isAwaited({ playing, roster }: Game): boolean {
  return (
    playing ||
    roster.staying.some(({ profile }) => !profile.bot) ||
    roster.watchers.some(({ tokenHash }) => roster.played.has(tokenHash))
  );
}
