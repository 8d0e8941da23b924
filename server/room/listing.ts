import { matchMaker } from "@colyseus/core";
import type { Listing } from "#shared/protocol/notices.ts";
import type { Game } from "./game.ts";

/** What the list of rooms shows of this one; nothing unless its host has listed it and someone is there. */
export function listingOf(code: string, game: Game): Listing | undefined {
  const { state, roster } = game;
  if (!state.listed || state.locked || roster.connected.length === 0) return undefined;
  const { pack, map, mode, phase, wave, spectators } = state;
  const host = roster.players.find((player) => player.state.host)?.state.name ?? "";
  const mapName = game.pack.maps[map]!.name;
  return { code, pack, map, mode, phase, wave, players: roster.staying.length, spectators, host, mapName };
}

/** The listings of every process, from the matchmaker's driver. */
export async function listedRooms(): Promise<Listing[]> {
  const rooms = await matchMaker.query({ name: "match" });
  return rooms.flatMap((room) => room.metadata?.listing ?? []);
}
