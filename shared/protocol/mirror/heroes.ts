import { fullHpOf } from "../../sim/actors/fighters.ts";
import { heroOf } from "../../sim/heroes/heroes.ts";
import { armsOf, type Match } from "../../sim/match.ts";
import type { Fighter } from "../../sim/world.ts";
import { encodePoints } from "../routes.ts";
import { FighterState, HeroState, type MatchState } from "../state.ts";
import type { PlayerView } from "./view.ts";
import { buffsOf, copy, copyList, keepOnly, rowIn, shareOf } from "./writing.ts";

/** The mirror's part for heroes and soldiers. */

/** Who has which hero. `SeatMirror` writes what changes in play. */
export function writeHeroes({ heroes }: MatchState, players: readonly PlayerView[], match?: Match): void {
  const keys: string[] = [];
  for (const { id, seat, hero: picked, isLate } of players) {
    const fighter = match && seat !== undefined ? heroOf(match, seat) : undefined;
    const hero = fighter && match!.world.seats[fighter.seat]!.hero;
    const kind = match ? hero?.kind : picked;
    if (!kind) continue;
    keys.push(id);
    const synced = rowIn(heroes, id, HeroState);
    if (synced.powers.size > 0 && (synced.kind !== kind || !hero)) synced.powers.clear();
    copy({ kind, fighter: fighter ? String(fighter.id) : "", mayPick: !!hero && !!isLate }, synced);
    if (hero) continue;
    synced.rank = 0;
    for (const list of [synced.offer, synced.boons]) copyList([], list);
  }
  if (heroes.size > keys.length) keepOnly(heroes, keys);
}

export function writeFighter({ fighters }: MatchState, match: Match, id: number, owners: readonly string[]): void {
  const fighter = match.fighters.get(id);
  if (!fighter) return void (fighters.has(String(id)) && fighters.delete(String(id)));
  const synced = rowIn(fighters, String(id), FighterState);
  const { seat, barracks, post, gone, backAt, target, buffs, hp, stunnedUntil } = fighter;
  copy(
    {
      owner: owners[seat] ?? "",
      barracks: barracks ? String(barracks) : "",
      ...walkOf(fighter, synced),
      post: encodePoints([post]),
      out: gone,
      backAt,
      beam: armsOf(match, fighter).weapon!.kind === "beam" ? target : 0,
      health: shareOf(hp, fullHpOf(match, fighter)),
      buffs: buffsOf(buffs),
      stunned: stunnedUntil > 0,
      range: Math.round(Math.min(fighter.range, 0xffff)),
    },
    synced,
  );
}

/** A walk that has ended still says where the fighter stands, so it is left as it is. */
function walkOf(fighter: Fighter, { path }: FighterState): Partial<FighterState> {
  const { walk, gone } = fighter;
  if (walk) return { path: encodePoints(walk.corners), since: walk.since, speed: walk.speed };
  const here = encodePoints([fighter]);
  return !gone && path.endsWith(` ${here}`) ? {} : { path: here };
}
