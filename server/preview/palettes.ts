import type { Biome } from "#shared/content/looks.ts";

/** The main colours of each biome's art, which only a page can draw. */
export type Palette = Record<"ground" | "lush" | "outside" | "road" | "stone" | "shore" | "water" | "leaves", string>;

function palette(colours: string): Palette {
  const [ground, lush, outside, road, stone, shore, water, leaves] = colours.split(" ");
  return { ground, lush, outside, road, stone, shore, water, leaves } as Palette;
}

export const PALETTES: Record<Biome, Palette> = {
  meadow: palette("#92bf4e #68a847 #23472f #e2bf80 #a9a8a0 #dccb8e #4fb4d6 #4a9a3e"),
  desert: palette("#ebc67e #dca862 #8c5234 #bb8e66 #cf8f5c #a9bd5a #45c4c8 #62a656"),
  snow: palette("#c4d6ea #9db7da #3a5482 #9c8f90 #8f9bb0 #eaf3fc #70bce4 #2f7a6a"),
  swamp: palette("#748a4c #52734c #1b2c2a #ad9468 #7d877e #5f5a3a #45806c #43704c"),
  volcano: palette("#6c5c60 #534856 #21171f #b09480 #7a6e82 #3a2a30 #f97f25 #54403c"),
  coast: palette("#dcd9a2 #9cc688 #24606c #b99b76 #a9aeb0 #fdf4d2 #3fb4d2 #4fa650"),
  autumn: palette("#b8ae52 #929a46 #47281f #e4cb9c #a39a90 #8c7448 #5094a6 #d2602e"),
  lawn: palette("#7fc24f #69b24a #2b5a35 #e2bf80 #a9a8a0 #dccb8e #4fb4d6 #3f9447"),
  picnic: palette("#8cc652 #69b24a #2b5a35 #d9b27a #a9a8a0 #dccb8e #4fb4d6 #3f9447"),
};
