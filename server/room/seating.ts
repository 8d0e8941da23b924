import { ServerError } from "@colyseus/core";
import { JoinError } from "#shared/protocol/closing.ts";
import { freeSeat } from "#shared/sim/seats.ts";
import { MAX_SEATS } from "#shared/sim/units.ts";
import type { Patience } from "../services.ts";
import type { Game } from "./game.ts";
import type { Player } from "./roster.ts";
import type { Visitor } from "./visitor.ts";

/** How people get, keep and lose their seats. */

/** Lets a visitor in. Returns the older session that this one takes the seat from, if there is one. */
export function admit(game: Game, visitor: Visitor): string | undefined {
  const { roster } = game;
  if (visitor.role === "spectator") {
    roster.setWatching(visitor.session, true);
    return undefined;
  }

  const known = roster.withToken(visitor.tokenHash);
  if ((!known || known.state.left) && roster.full) {
    throw new ServerError(JoinError.full, `This room is full: it has ${MAX_SEATS} players. You can still watch.`);
  }
  if (known?.state.left) game.order(known.seat!, { type: "take-seat" });
  const player = known ?? seatNewcomer(game, visitor);
  const replaced = player.state.session;
  roster.connect(player, visitor);
  return replaced && replaced !== visitor.session ? replaced : undefined;
}

function seatNewcomer(game: Game, visitor: Visitor): Player {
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
  roster.setWatching(session, false);
  const player = roster.inSession(session);
  if (!player) return;
  roster.disconnect(player);
  if (forGood) giveUpSeat(game, player);
  if (roster.connected.length === 0 && game.playing) game.state.paused = true;
}

export function giveUpSeat(game: Game, player: Player): void {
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
