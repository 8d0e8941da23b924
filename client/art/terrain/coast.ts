import { arch, cylinder, flag, roof } from "../kit/building.ts";
import { castShadow, flat, glow, line, placed, rod } from "../kit/paint.ts";
import { BONE, CANVAS, DARK_IRON, DARK_WOOD, faded, GOLD, lit, RED, shaded, WHITE, WOOD } from "../kit/palette.ts";
import { oval, star } from "../kit/shapes.ts";
import { keep } from "./keep.ts";
import { lair } from "./lair.ts";
import { litter, pebbles, ripple, tuft } from "./litter.ts";
import { drift, flowerBed, gravel, longGrass } from "./patches.ts";
import { bush, palm, softInk, standing } from "./plants.ts";
import { boulder, crag, rubble } from "./rocks.ts";
import { CARCASS, cliff, homestead, mass, sight } from "./sights.ts";
import { type Theme, times } from "./theme.ts";

const ROCK = "#93a3ab";
const WEED = "#5fa07a";

const LIGHTHOUSE = sight((pen) => {
  castShadow(pen, 0, 6, 30);
  for (const x of [-18, 18, 0]) placed(pen, { x, y: x ? 8 : 12, scale: x ? 1 : 1.3 }, () => crag(pen, ROCK, WEED));
  for (let band = 0; band < 4; band++) {
    const radius = 10.5 - band;
    cylinder(pen, { y: -4 - band * 9, radius, topRadius: radius - 1, height: 9, colour: band % 2 ? RED : BONE });
  }
  arch(pen, 0, 1, 5, 7, DARK_WOOD);
  cylinder(pen, { y: -40, radius: 8.5, height: 1.5, colour: DARK_IRON });
  cylinder(pen, { y: -42, radius: 4.5, height: 7, colour: GOLD });
  glow(pen, 0, -44, 17, GOLD, 0.6);
  roof(pen, 0, -50, 7, 8, RED);
});

const WRECK = sight((pen) => {
  castShadow(pen, 0, 4, 34);
  placed(pen, { angle: -0.14 }, () => {
    rod(pen, "M2-10V-48M-12-41H16", DARK_WOOD, 2);
    mass(pen, "M-11-40H15Q19-30 14-20l-4-6-4 5-4-8-5 6-5-3Q-7-33-11-40Z", CANVAS);
    flag(pen, 2, -46, 9, DARK_IRON);
    mass(pen, "M-36-22l14 3 2 6H8l3 6 5-5 3 7 5-8L38-19Q34 6 18 8H-24Q-34 0-36-22Z", WOOD, () => {
      line(pen, "M-36-13Q0 1 38-12M-36-5Q0 8 38-4", DARK_WOOD, 0.8);
      for (const x of [-22, -12, -2]) flat(pen, oval(x, -5 + x / 12, 1.8), softInk(WOOD));
    });
  });
});

const BOAT = standing(13, (pen) =>
  placed(pen, { angle: -0.2 }, () => {
    mass(pen, "M-15-9Q0-16 16-8Q10 3-2 2T-15-9Z", "#4a94c4");
    flat(pen, "M-13-8.6Q0-14 13-8Q0-2-13-8.6Z", shaded(WOOD));
    line(pen, "M-5-10.6v4.6M4-10.6v4.6", lit(WOOD), 2);
  }),
);

const STARFISH = litter((pen) => flat(pen, star(0, -1, 5, 3.6, 1.4), "#f0907a"));
const SHELL = litter((pen) => {
  flat(pen, "M0 1L-3.4-2Q0-6.5 3.4-2Z", "#fff4ee");
  line(pen, "M0 1V-4M0 1l-2-4M0 1l2-4", "#dcaa9c", 0.4);
});
const SURF = litter((pen) => line(pen, "M-7 0q3 .5 4.5-2.6Q-1 .5 1.5 0q2 0 3-2Q5.5 0 7 0", faded(WHITE, 0.85), 1));
const GULL = litter((pen) => line(pen, "M-5-3q3-3 5 1q2-4 5-1", WHITE, 1.3));
const PALMS = [palm("#3fa35c"), palm("#62b04a"), palm("#2f9470")] as const;
const THRIFT = bush("#6aa878", "#f7a8c8");

export const coast: Theme = {
  ground: "#dcd9a2",
  sunlit: "#f7ecc0",
  lush: "#9cc688",
  hollow: "#6cb48c",
  outside: "#24606c",
  road: "#b99b76",
  stone: ROCK,
  cliff: "#a9aeb0",
  shore: "#fdf4d2",
  shallows: "#62dcd8",
  depths: "#2492cc",
  trees: PALMS,
  rocks: [boulder(ROCK, WEED), rubble(ROCK)],
  wilds: [boulder(ROCK, WEED), THRIFT, ...PALMS, ...PALMS, bush("#3f9468")],
  glades: 0.54,
  scrub: [
    THRIFT,
    ...times(4, bush("#7ab474")),
    ...times(3, rubble(ROCK)),
    ...times(3, longGrass("#c2d488", "#7fae7c")),
    BOAT,
  ],
  sights: [LIGHTHOUSE, homestead("#3f86b8", WHITE), WRECK, cliff("#dedcd0", "#8cbc7c"), CARCASS],
  lair: lair({ rock: "#566c7c", cover: "#3f8a70", fire: "#2fe8d0" }),
  keep: keep({ wall: "#f8f4ea", roof: "#e0603c", cloth: "#2a7cc8", cap: "lantern" }),
  patches: [
    ...times(2, longGrass("#a4c870", "#86b480")),
    ...times(2, drift("#fffadc", "#c4b884")),
    flowerBed("#f7a8c8", "#7ab080"),
    gravel("#bcb890", "#f4f0e4"),
  ],
  litter: [...times(6, tuft("#8cb872")), ...times(4, ripple("#cbc088")), pebbles("#b4bcb8"), SHELL, SHELL, STARFISH],
  verge: [tuft("#8cb872"), tuft("#a8c47c"), pebbles("#d8d0b8")],
  banks: [pebbles(ROCK), SHELL, STARFISH, SURF],
  afloat: [...times(7, SURF), ...times(8, ripple("#8fdcec")), GULL],
};
