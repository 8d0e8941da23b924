import type { Pack } from "../schema/pack.ts";

/** What players call a match on this pack and map. */
export function titleOf({ variant, stages, maps }: Pack, map: string): string {
  const stage = variant?.stage && stages[variant.stage];
  if (stage) return variant.challenge ? `${stage.name}: ${stage.challenge!.name}` : stage.name;
  const name = maps[map]?.name ?? map;
  return variant?.daily ? `Daily challenge: ${name}` : name;
}
