import { counts } from "#shared/sim/orders/wallets.ts";
import type { Play } from "../store/matches.ts";
import type { Roster } from "./roster.ts";

/** Who a match remembers: for its replay, for its high score, and for finding it again. */

/** Names on one high score. */
const MAX_CREDITS = 32;

export function noOneYet(): Pick<Play, "names" | "members" | "credits" | "bots"> {
  return { names: [], members: new Set(), credits: new Map(), bots: false };
}

/** One who only looks in is on no high score, and takes no seat's name from one who played in it. */
export function notePlayers(play: Play, { players }: Roster): void {
  const { seats } = play.match.world;
  play.names = seats.map((_, seat) => play.names[seat] ?? "");
  for (const player of players) {
    const { seat, tokenHash, profile } = player;
    if (seat === undefined) continue;
    if (tokenHash) play.members.add(tokenHash);
    play.names[seat] ||= profile.name;
    if (!counts(seats[seat]!)) continue;
    player.isLate = false;
    play.names[seat] = profile.name;
    play.bots ||= profile.bot !== "";
    if (play.credits.size >= MAX_CREDITS) continue;
    const isNew = !play.credits.has(profile.person);
    play.credits.set(profile.person, profile.name);
    if (isNew) nameLast(play.credits, players.slice(players.indexOf(player) + 1));
  }
}

/** Keeps the order of arrival, or a bot, which is quick with its first command, would be named before its host. */
function nameLast(credits: Play["credits"], players: Roster["players"]): void {
  for (const { profile } of players) {
    const name = credits.get(profile.person);
    if (credits.delete(profile.person)) credits.set(profile.person, name!);
  }
}
