import type { Pack } from "#shared/content/schema/pack.ts";
import { FULL_HEALTH, type MatchState } from "#shared/protocol/state.ts";

/** One stretch of the bar that all bosses share. Shares run from 0 to 1. */
export interface BossStretch {
  key: string;
  /** Of the first boss in it. */
  kind: string;
  name: string;
  count: number;
  health: number;
  barrier: number;
  /** The shares of health at which its next phases begin. */
  phases: number[];
  buffs: string[];
}

interface Boss {
  id: string;
  kind: string;
  maxHp: number;
  health: number;
  barrier: number;
  buffs: string;
}

const MAX_STRETCHES = 3;
const MAX_BUFFS = 3;

/** Each boss has a stretch while there is room. Then those of a kind share one, and then the last takes all the rest. */
export function bossStretches(pack: Pack, { creeps }: MatchState): BossStretch[] {
  const bosses: Boss[] = [];
  creeps.forEach((creep, id) => {
    if (pack.creeps[creep.kind]!.size !== "boss") return;
    const { kind, maxHp, health, barrier = 0, buffs } = creep;
    bosses.push({ id, kind, maxHp, health, barrier, buffs });
  });
  if (bosses.length <= MAX_STRETCHES) return bosses.map((boss) => stretchOf(pack, [boss]));
  const kinds = [...new Set(bosses.map(({ kind }) => kind))].map((kind) => bosses.filter((boss) => boss.kind === kind));
  const rest = kinds.splice(MAX_STRETCHES - 1).flat();
  return [...kinds, rest].filter(({ length }) => length > 0).map((group) => stretchOf(pack, group));
}

function stretchOf(pack: Pack, group: Boss[]): BossStretch {
  const { id, kind, buffs } = group[0]!;
  const isAlike = group.every((boss) => boss.kind === kind);
  const total = group.reduce((sum, { maxHp }) => sum + maxHp, 0);
  const share = (of: "health" | "barrier"): number =>
    group.reduce((sum, boss) => sum + boss[of] * boss.maxHp, 0) / total / FULL_HEALTH;
  return {
    key: id,
    kind,
    name: isAlike ? pack.creeps[kind]!.name : "Bosses",
    count: group.length,
    health: share("health"),
    barrier: share("barrier"),
    phases: isAlike ? phasesAhead(pack, kind) : [],
    buffs: group.length === 1 ? buffs.split(" ", MAX_BUFFS).filter(Boolean) : [],
  };
}

function phasesAhead({ creeps }: Pack, kind: string): number[] {
  const shares: number[] = [];
  for (let next = creeps[kind]!.becomes; next && next.below < (shares.at(-1) ?? 1); next = creeps[next.creep]!.becomes)
    shares.push(next.below);
  return shares;
}
