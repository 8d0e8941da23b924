import { signedPercent } from "#shared/content/describe-numbers.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { LandChange } from "../../forecast.ts";

/** What the page says of a gate that opens and of a flood: on the wave's banner, the wave before, and in full. */
export const LAND_WORDS: Record<LandChange, { now?: string; next?: string; explain(pack: Pack): string }> = {
  gate: {
    now: "The gate opens!",
    next: "Next wave, a gate opens.",
    explain: () => "A gate opens, and creeps take its road too.",
  },
  flood: {
    now: "The fords flood!",
    next: "Next wave, the fords flood.",
    explain: ({ terrain: { floodPace, floodBuff }, buffs }) =>
      `The fords flood: creeps wade at ${signedPercent(floodPace - 1)} speed${floodBuff ? `, and are ${buffs[floodBuff]!.name}` : ""}.`,
  },
  flooded: { explain: () => "The fords stay flooded." },
  ebb: { now: "The water falls.", next: "Next wave, the fords are dry.", explain: () => "The fords are dry again." },
};
