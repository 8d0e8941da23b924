import { matchMaker } from "@colyseus/core";
import { titleOf } from "#shared/content/variants/title.ts";
import type { Listing } from "#shared/protocol/notices.ts";
import type { Game } from "./game.ts";

/** What the list of rooms shows of this one; nothing unless its host has listed it and someone is there. */
export function listingOf({ code, options, choice, roster, match, pack: tables }: Game): Listing | undefined {
  if (!options.listed || options.locked || roster.connected.length === 0) return undefined;
  const { pack, map, mode } = choice;
  const { phase, wave } = match?.world ?? ({ phase: "lobby", wave: 0 } as const);
  const [players, spectators] = [roster.staying.length, roster.watchers.length];
  const host = roster.players.find(({ profile }) => profile.host)?.profile.name ?? "";
  const twists = tables.variant?.twists.map((id) => tables.twists[id]!.name) ?? [];
  const shown = { host, mapName: tables.maps[map]!.name, title: titleOf(tables, map), twists };
  return { code, pack, map, mode, phase, wave, players, spectators, ...shown };
}

/** The listings of every process, from the matchmaker's driver. */
export async function listedRooms(): Promise<Listing[]> {
  const rooms = await matchMaker.query({ name: "match" });
  return rooms.flatMap((room) => room.metadata?.listing ?? []);
}
