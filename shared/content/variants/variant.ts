import type { MapRow } from "../schema/map.ts";
import type { Pack } from "../schema/pack.ts";
import type { StageRow } from "../schema/stage.ts";
import { keepFamilies } from "./families.ts";
import { applyTwist, times } from "./twisting.ts";

/**
 * A stage, a day's challenge, a shared map and any twists are played on a variant: a pack of its own, with one map and
 * one mode, made from the pack that the server offers. So saves, records, scores, bots and tooltips need know of none.
 */

/** All its ids are the pack's, and its map and mode are those of its stage or day, if it has one. */
export interface VariantChoice {
  map: string;
  mode: string;
  stage?: string;
  challenge?: boolean;
  daily?: { date: string; twists: string[] };
  sharedMap?: { id: string; row: MapRow };
  twists?: string[];
}

/** Whether the offered pack is played as it is. */
export function isPlain({ stage, daily, sharedMap, twists = [] }: VariantChoice): boolean {
  return !stage && !daily && !sharedMap && twists.length === 0;
}

/** The result is unchecked: twists can leave a pack that cannot be played. */
export function variantOf(offered: Pack, choice: VariantChoice): Pack {
  const { map, mode, stage: stageId, daily, sharedMap } = choice;
  const stage = stageId === undefined ? undefined : offered.stages[stageId]!;
  const challenge = choice.challenge ? stage?.challenge : undefined;
  const ofTheDay = daily?.twists ?? [];
  const wanted = [...(choice.twists ?? []), ...(challenge?.twists ?? []), ...ofTheDay];
  const twists = Object.entries(offered.twists).filter(([id]) => wanted.includes(id));
  const origin = stage ? { stage: stageId } : daily ? { daily: daily.date } : sharedMap && { sharedMap: sharedMap.id };

  const pack: Pack = structuredClone({
    ...offered,
    modes: { [mode]: offered.modes[mode]! },
    maps: { [map]: sharedMap?.row ?? offered.maps[map]! },
    stages: stage ? { [stageId!]: stage } : {},
    twists: Object.fromEntries(twists),
    variant: { ...origin, challenge: !!challenge, twists: twists.map(([id]) => id) },
  });
  if (stage) applyStage(pack, pack.stages[stageId!]!);
  if (daily) Object.assign(pack.modes[mode]!, pack.daily);
  for (const [, twist] of twists) applyTwist(pack, twist);
  const easing = ofTheDay.reduce((hp, id) => hp * offered.twists[id]!.daily!.hp, challenge?.hp ?? 1);
  pack.modes[mode]!.hp = times(pack.modes[mode]!.hp, easing);
  return pack;
}

function applyStage(pack: Pack, stage: StageRow): void {
  const map = Object.assign(pack.maps[stage.map]!, stage.mapChanges);
  Object.assign(pack.modes[stage.mode]!, stage.modeChanges);
  pack.boonOffers = stage.boonOffers ?? pack.boonOffers;
  map.waves = map.waves
    .slice(0, stage.lastWave)
    .map((groups, i) => groups.map((group) => ({ ...group, hp: times(group.hp, stage.waveHp?.[i] ?? 1) })));
  // The variant has taken them in, and need not carry them twice.
  delete stage.mapChanges;
  delete stage.waveHp;
  map.notes = map.notes.filter(({ wave }) => map.waves.length === 0 || wave <= map.waves.length);
  if (stage.towers) keepFamilies(pack, stage.towers);
}
