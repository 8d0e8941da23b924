import type { HeroLook } from "#shared/content/looks.ts";
import type { HeroRow } from "#shared/content/schema/hero.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Drawing } from "../../art/drawing.ts";
import { heroArt } from "../../art/fighters/index.ts";
import { BACK, PET_PLACE, petArt, speckPlace, SPECKS_IN_RING, TRAIL_ART, wornArt } from "../../art/fighters/looks.ts";
import { castShadow, placed } from "../../art/kit/paint.ts";
import { drawing } from "../../art/kit/shapes.ts";
import { readOutfit } from "../../progress/looks.ts";
import { lastPicks } from "../lobby/remembered-hero.ts";

/** The one that this browser picked last, or else the pack's first. */
export function ownHero({ id, heroes }: Pack): HeroRow | undefined {
  return heroes[lastPicks.value[id] ?? ""] ?? Object.values(heroes)[0];
}

/** As the board shows it, in the first seat's colour. */
export function dressedHero(look: HeroLook, outfit: string): Drawing {
  const { back, trail, pet } = readOutfit(outfit);
  return drawing(32, 46, 32, 16, (pen) => {
    castShadow(pen, 0, 0, 9);
    for (let i = 0; trail && i < SPECKS_IN_RING; i++) {
      const [x, y] = speckPlace(i);
      placed(pen, { x, y }, () => TRAIL_ART[trail].paint(pen));
    }
    if (back) placed(pen, BACK, () => wornArt(back, 0)[0]!.paint(pen));
    if (pet) placed(pen, PET_PLACE, () => petArt(pet)[0]!.paint(pen));
    heroArt(look, 0).stand[0]!.paint(pen);
  });
}
