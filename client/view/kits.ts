import { boonsInForce, tablesWith } from "#shared/content/boons.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Tables, TowerSpec } from "#shared/content/tables.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { liveStats } from "#shared/sim/combat/readings.ts";

/** By the ids of the boons in force. A match makes at most a few hundred. */
const kits = new WeakMap<Pack, Map<string, Tables>>();
const MAX_KITS = 512;

/** The ids of the boons that hold for a player: their own, and the team's. */
export function boonsFor(pack: Pack, { heroes, players }: MatchState, player: string | undefined): string[] {
  const mates: string[][] = [];
  heroes.forEach(({ boons }, key) => {
    const mate = players.get(key);
    if (key !== player && mate?.standing === "counts" && !mate.left) mates.push([...boons]);
  });
  return boonsInForce(pack, [...(heroes.get(player ?? "")?.boons ?? [])], mates);
}

/** A tower's numbers as it is built, with what boons, twists and `height`, the bonus of high ground, do to them. */
export function asBuilt(tables: Tables, spec: TowerSpec, height = 0): TowerSpec {
  const { damage, rate, range } = liveStats(tables, spec, 0, [], height);
  return { ...spec, damage, cooldown: TICKS_PER_SECOND / rate, range };
}

/** The tables as one player has them, with those boons. The same boons give the same object. */
export function tablesFor(pack: Pack, state: MatchState, player: string | undefined): Tables {
  const boons = boonsFor(pack, state, player);
  if ((kits.get(pack)?.size ?? MAX_KITS) >= MAX_KITS) kits.set(pack, new Map());
  const [known, key] = [kits.get(pack)!, boons.join(" ")];
  if (!known.has(key)) known.set(key, tablesWith(pack, boons));
  return known.get(key)!;
}
