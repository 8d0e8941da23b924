import { fullHpOf } from "../../sim/actors/fighters.ts";
import { heroOf } from "../../sim/heroes/heroes.ts";
import { armsOf, type Match } from "../../sim/match.ts";
import type { Fighter } from "../../sim/world.ts";
import { encodePoint, encodePoints } from "../routes.ts";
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
  synced.owner = owners[seat] ?? "";
  synced.barracks = barracks ? String(barracks) : "";
  writeWalk(fighter, synced);
  synced.post = encodePoint(post);
  synced.out = gone;
  synced.backAt = backAt;
  synced.beam = armsOf(match, fighter).weapon!.kind === "beam" ? target : 0;
  synced.health = shareOf(hp, fullHpOf(match, fighter));
  synced.buffs = buffsOf(buffs);
  synced.stunned = stunnedUntil > 0;
  synced.range = Math.round(Math.min(fighter.range, 0xffff));
}

/** A walk that has ended still says where the fighter stands, so it is left as it is. */
function writeWalk(fighter: Fighter, synced: FighterState): void {
  const { walk, gone } = fighter;
  if (walk) {
    synced.path = encodePoints(walk.corners);
    synced.since = walk.since;
    synced.speed = walk.speed;
    return;
  }
  const here = encodePoint(fighter);
  if (gone || !synced.path.endsWith(` ${here}`)) synced.path = here;
}
