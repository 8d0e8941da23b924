import { expect, test } from "vitest";
import { HERO_LOOKS, SOLDIER_LOOKS } from "#shared/content/looks.ts";
import { creepArt } from "../../client/art/creeps/index.ts";
import { heroArt, soldierArt } from "../../client/art/fighters/index.ts";

test("a fighter is drawn once for each look and colour, so the atlas does not grow", () => {
  expect(heroArt("knight", 1)).toBe(heroArt("knight", 1));
  expect(heroArt("knight", 1)).not.toBe(heroArt("knight", 2));
  expect(heroArt("knight", 1)).not.toBe(heroArt("healer", 1));
  expect(soldierArt("militia", 1)).toBe(soldierArt("militia", 1));
});

test("every hero stands taller than every soldier and the creep called knight", () => {
  const others = [creepArt("knight"), ...SOLDIER_LOOKS.map((look) => soldierArt(look, 0))];
  const tallest = Math.max(...others.map(({ height }) => height));
  for (const look of HERO_LOOKS) expect(heroArt(look, 0).height, look).toBeGreaterThan(tallest);
});
