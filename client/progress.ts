import { batch, computed } from "@preact/signals";
import type { Pack } from "#shared/content/schema/pack.ts";
import { starsFor } from "#shared/content/stars.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { type Campaign, campaignIn, type Stage } from "./progress/campaign.ts";
import { type Best, bestOfBoth, type Earnings, earningsFrom, starsByMap } from "./progress/earnings.ts";
import { stored } from "./storage.ts";

export type { Best };

/** What this browser has earned. A component that reads any of it is drawn again when it changes. */

const bests = stored<Earnings["bests"]>("bests", {});
const stages = stored<Earnings["stages"]>("stages", {});
const carried = stored<Earnings["carried"]>("carriedStars", starsByMap(bests.value));
// Stored at the first visit, so that what free play earns from then on is no short cut through the campaign.
carried.value = { ...carried.value };

export const earnings = computed<Earnings>(() => ({
  bests: bests.value,
  stages: stages.value,
  carried: carried.value,
}));

/** The looks that this player's hero wears, as the protocol has them. */
export const outfit = stored("outfit", "");

export function earn(more: Earnings): void {
  const both = bestOfBoth(earnings.peek(), more);
  batch(() => void ([bests.value, stages.value, carried.value] = [both.bests, both.stages, both.carried]));
}

export function bestOn(pack: string, map: string, mode: string): Best | undefined {
  return bests.value[`${pack}/${map}/${mode}`];
}

/** `pack` is the one that the server offers, not a variant. */
export function campaignOf(pack: Pack): Campaign {
  return campaignIn(pack, earnings.value);
}

export function nextStage(pack: Pack): Stage | undefined {
  return campaignOf(pack).next;
}

export function noteResult(state: MatchState, pack: Pack): void {
  const { map, mode, wave, score, tooLate } = state;
  const stars = starsFor(state, pack);
  if (!tooLate) earn(earningsFrom({ pack: pack.id, variant: pack.variant, map, mode, stars, wave, score }));
}
