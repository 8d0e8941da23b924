import type { Fault } from "#shared/content/check/faults.ts";
import { checkPack } from "#shared/content/check/pack.ts";
import { rowOf } from "#shared/content/choices.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { isPlain, type VariantChoice, variantOf } from "#shared/content/variants/variant.ts";
import { dailyOf } from "./daily.ts";
import { UserError } from "./errors.ts";
import { type Choice, choose, type Packs, unknown, versionOf } from "./packs.ts";
import { RecentMap } from "./recent-map.ts";

/** A map that a player has published, checked against the pack that it is for. */
export interface SharedMap {
  id: string;
  pack: string;
  row: MapRow;
}

/** What someone asks to play. At most one of `stage`, `daily` and `sharedMap` is given. */
export interface Wish {
  pack?: string;
  map?: string;
  mode?: string;
  stage?: string;
  challenge?: boolean;
  /** The date of a day's challenge. */
  daily?: string;
  sharedMap?: SharedMap;
  twists?: string[];
}

/** `pack` is the one to play on, made from `offered`. A day's challenge has a `seed`. */
export interface VariantChosen extends Choice {
  offered: Pack;
  seed?: number;
}

/** Matches on one variant share one object, and so its compiled tables. */
const made = new RecentMap<string, Pack>(32);

/** Fills in the defaults of a wish and makes its pack, or throws a `UserError` that says what is wrong with it. */
export function chooseVariant(packs: Packs, wish: Wish): VariantChosen {
  const { stage, challenge, sharedMap, twists = [] } = wish;
  if ([stage, wish.daily, sharedMap].filter(Boolean).length > 1) {
    throw new UserError("Choose only one of a stage, the daily challenge and a shared map.", 2);
  }
  const { pack: offered } = choose(packs, { pack: wish.pack ?? sharedMap?.pack });
  const stray = twists.find((id) => !rowOf(offered.twists, id));
  if (stray !== undefined) throw unknown("twist", stray, Object.keys(offered.twists));

  const daily = wish.daily ? dailyOf(offered, wish.daily) : undefined;
  const { map, mode } = sharedMap
    ? onSharedMap(packs, offered, sharedMap, wish)
    : choose(packs, { pack: offered.id, ...fixedBy(daily ?? stageIn(offered, wish), wish) });
  const choice = { map, mode, stage, challenge, daily, sharedMap, twists };
  return { offered, pack: isPlain(choice) ? offered : checkedVariant(offered, choice), map, mode, seed: daily?.seed };
}

/** A variant that this process has lately made. */
export function findVariant(version: string): Pack | undefined {
  return [...made.values()].find((pack) => versionOf(pack) === version);
}

function stageIn({ stages }: Pack, { stage: id, challenge }: Wish): Pack["stages"][string] | undefined {
  const stage = id === undefined ? undefined : rowOf(stages, id);
  if (id !== undefined && !stage) throw unknown("stage", id, Object.keys(stages));
  if (challenge && !stage?.challenge) {
    throw new UserError(stage ? `The stage "${id}" has no challenge.` : "A challenge belongs to a stage. Name one.", 2);
  }
  return stage;
}

type Ground = Pick<Wish, "map" | "mode">;

/** A stage or a day has its own map and mode, which a wish may repeat but not change. */
function fixedBy(fixed: Ground | undefined, wish: Wish): Ground {
  for (const field of ["map", "mode"] as const) {
    if (!fixed || wish[field] === undefined || wish[field] === fixed[field]) continue;
    const what = wish.daily ? "The daily challenge" : "That stage";
    throw new UserError(`${what} has the ${field} "${fixed[field]}", not ${JSON.stringify(wish[field])}.`, 2);
  }
  const { map, mode } = fixed ?? wish;
  return { map, mode };
}

function onSharedMap(packs: Packs, offered: Pack, shared: SharedMap, { mode }: Wish): Required<Ground> {
  if (shared.pack !== offered.id) throw new UserError(`That shared map is for the pack "${shared.pack}".`, 2);
  return { map: shared.id, mode: choose(packs, { pack: offered.id, mode }).mode };
}

function checkedVariant(offered: Pack, choice: VariantChoice): Pack {
  const { map, mode, stage, challenge, daily, twists = [] } = choice;
  const key = JSON.stringify([versionOf(offered), map, mode, stage, !!challenge, daily?.date, twists.toSorted()]);
  const pack = made.get(key) ?? playable(variantOf(offered, choice));
  made.set(key, pack);
  return pack;
}

/** It is stored and recorded as any pack is, so it has to pass the same checks. */
function playable(variant: Pack): Pack {
  const checked = checkPack(variant);
  if ("pack" in checked) return checked.pack;
  const twists = Object.values(variant.twists).map(({ name }) => name);
  const what = twists.length > 0 ? `With ${twists.join(" and ")}, this match` : "This match";
  throw new UserError(`${what} cannot be played: ${causeOf(variant, checked.faults[0]!)}.`, 2);
}

function causeOf({ towers }: Pack, { path, cause }: Fault): string {
  if (Object.keys(towers).length === 0) return "no tower is left";
  return path[0] === "creeps" && path[2] === "size"
    ? "no tower is left that hits flyers"
    : `${path.join(".")}: ${cause}`;
}
