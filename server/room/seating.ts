import { randomUUID } from "node:crypto";
import { ServerError } from "@colyseus/core";
import type { Skill } from "#shared/bots/bot.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { JoinError } from "#shared/protocol/closing.ts";
import { type Answer, DONE, refuse } from "#shared/sim/orders/order.ts";
import { freeSeat } from "#shared/sim/orders/seats.ts";
import type { Limits, Patience } from "../services.ts";
import type { Game } from "./game.ts";
import type { Player } from "./roster.ts";
import type { Visitor } from "./visitor.ts";

/** How people get, keep and lose their seats. */

/**
 * Lets a visitor in, or throws a `ServerError` that says why not. Returns the older session that this one takes the
 * seat from, if there is one.
 */
export function admit(game: Game, visitor: Visitor, limits: Limits): string | undefined {
  const { roster, state } = game;
  const known = roster.withToken(visitor.tokenHash);
  if (roster.barred.has(visitor.tokenHash))
    throw new ServerError(JoinError.barred, "The host removed you from this room.");
  if (state.locked && !known && !roster.guests.has(visitor.tokenHash)) throw locked();

  if (visitor.role === "spectator") {
    if (state.spectators >= limits.spectators) {
      throw new ServerError(JoinError.tooMany, `This room has reached its limit of ${limits.spectators} spectators.`);
    }
    roster.setWatching(visitor.session, true);
    roster.remember(visitor.tokenHash);
    return undefined;
  }

  if (visitor.rejoin && known?.state.connected && known.tab !== visitor.tab) {
    throw new ServerError(JoinError.replaced, "Your seat is now in another tab.");
  }
  if (state.locked && !known) throw locked();
  if ((!known || known.state.left) && roster.full) {
    throw new ServerError(JoinError.full, `This room is full: it has ${MAX_SEATS} players. You can still watch.`);
  }
  if (known?.state.left) game.order(known.seat!, { type: "take-seat" });
  const player = known ?? seatNewcomer(game, visitor);
  const replaced = player.state.session;
  roster.connect(player, visitor);
  roster.setWatching(visitor.session, false);
  return replaced && replaced !== visitor.session ? replaced : undefined;
}

function locked(): ServerError {
  return new ServerError(JoinError.barred, "The host has locked this room.");
}

export function addBot(game: Game, skill: Skill): Answer {
  if (game.roster.full) return refuse("not-allowed");
  const plain = `${skill[0]!.toUpperCase()}${skill.slice(1)} bot`;
  const taken = new Set(game.roster.players.map((player) => player.state.name));
  let name = plain;
  for (let number = 2; taken.has(name); number++) name = `${plain} ${number}`;
  // No token hashes to the empty string, so no one can take a bot's seat over.
  const bot = seatNewcomer(game, { session: `bot-${randomUUID().slice(0, 8)}`, name, tokenHash: "" });
  bot.state.assign({ bot: skill, connected: true, ready: true });
  game.seatsChanged();
  return DONE;
}

export function kick(game: Game, player: Player): void {
  if (!player.state.bot) game.roster.barred.add(player.tokenHash);
  game.roster.disconnect(player);
  giveUpSeat(game, player);
  game.seatsChanged();
}

function seatNewcomer(game: Game, visitor: Omit<Visitor, "role">): Player {
  const { roster, match } = game;
  const seat = match && freeSeat(match.world);
  const playing = match?.world.phase === "playing";
  // Whoever left an empty seat can return to it only until now.
  const former = roster.players.find((player) => player.state.left && (!playing || player.seat === seat));
  if (former) roster.remove(former);

  const player = roster.add(visitor);
  if (playing) {
    player.seat = seat!;
    game.order(player.seat, { type: "take-seat" });
    game.seatsChanged();
  }
  return player;
}

/** A connection has closed. Unless its player left on purpose, the seat is held. */
export function depart(game: Game, session: string, forGood: boolean): void {
  const { roster } = game;
  const player = roster.inSession(session);
  if (!player) return roster.setWatching(session, false);
  roster.disconnect(player);
  if (forGood) giveUpSeat(game, player);
  if (roster.connected.length === 0 && game.playing && !game.state.paused)
    game.state.assign({ paused: true, pausedBy: "" });
}

function giveUpSeat(game: Game, player: Player): void {
  const wasHost = player.state.host;
  if (player.seat === undefined) {
    game.roster.remove(player);
  } else {
    player.state.left = true;
    game.order(player.seat, { type: "leave-seat" });
  }
  if (wasHost) game.roster.passHost();
}

/** Counts the time that players are away. No one's time runs while no one else is there to wait for them. */
export function waitForAbsent(game: Game, elapsed: number, patience: Patience): void {
  const { roster, state } = game;
  if (roster.connected.length === 0) return;
  for (const player of roster.staying) {
    if (player.state.connected) continue;
    player.away += elapsed;
    if (!state.paused) player.missed += elapsed;
    if (player.state.host && player.away >= patience.host) roster.passHost();
    if (player.missed >= patience.seat) giveUpSeat(game, player);
  }
}
