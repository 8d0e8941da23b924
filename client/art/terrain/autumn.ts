import { castShadow, flat, line, placed, solid } from "../kit/paint.ts";
import { DARK_WOOD, GOLD, ORANGE, shaded } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";
import { keep } from "./keep.ts";
import { lair } from "./lair.ts";
import { litter, pebbles, reeds, ripple, tuft } from "./litter.ts";
import { flowerBed, gravel, longGrass, patch, strew } from "./patches.ts";
import { bush, deadTree, foliage, mushroom, oak, pine, softInk, standing } from "./plants.ts";
import { boulder, rubble } from "./rocks.ts";
import { cliff, homestead, mass, ruin, sight, WINDMILL } from "./sights.ts";
import { type Theme, times } from "./theme.ts";

const [RUST, AMBER, CRIMSON, STRAW] = ["#d8702c", "#e8a830", "#b8402e", "#dcb85c"];
const FALLEN = [RUST, AMBER, CRIMSON];
const ROCK = "#9c948c";
const LEAF = "M-2.4 0Q0-2.4 2.4 0Q0 2.4-2.4 0Z";

const LEAVES = FALLEN.map((colour, angle) =>
  litter((pen) => {
    placed(pen, { x: -2, angle }, () => flat(pen, LEAF, colour));
    placed(pen, { x: 3, y: -2, angle: angle + 2, scale: 0.8 }, () => flat(pen, LEAF, AMBER));
  }),
);

const LEAF_FALL = patch((pen) =>
  strew(34, (x, y, index) => placed(pen, { x, y, angle: index }, () => flat(pen, LEAF, FALLEN[index % 3]!))),
);

const BIRCH = standing(10, (pen) => {
  mass(pen, "M-2.4 2L-1.6-16H1.6L2.4 2Z", "#f2ecdc", () => line(pen, "M-2-2h2M.5-6h2M-2-9h2", DARK_WOOD, 0.8));
  foliage(pen, -23, 11, 13.5, "#eec53c");
});

const PUMPKINS = standing(11, (pen) => {
  for (const [x, y, scale] of [
    [-3, -5, 1],
    [7, -1, 0.65],
  ] as const) {
    placed(pen, { x, y, scale }, () => {
      const markings = (): void => line(pen, oval(0, 0, 3.4, 7), shaded(ORANGE), 0.6);
      solid(pen, oval(0, 0, 8, 6.2), ORANGE, { ink: softInk(ORANGE), markings });
      line(pen, "M0-5q0-3 2-3.5", "#55702c", 1.8);
    });
  }
});

const HAYSTACK = standing(12, (pen) =>
  mass(pen, "M-11 1Q-12-14 0-20Q12-14 11 1Q0 5-11 1Z", STRAW, () =>
    line(pen, "M-11-8Q0-3 11-8M-4-15l-2 6M3-14l1 6M-6-3v4M1-2v4M7-3v4", shaded(STRAW), 0.7),
  ),
);

/** The oldest tree of the wood, with a lamp in its hollow. */
const ELDER = sight((pen) => {
  castShadow(pen, 0, 6, 34);
  mass(pen, "M-20 12Q-7 4-9-20H9Q7 4 21 12L8 10L2 15L-6 10Z", DARK_WOOD, () => flat(pen, oval(0, 0, 3, 4.6), GOLD));
  foliage(pen, -33, 36, 23, CRIMSON);
});

const MAPLES = [oak(RUST), oak(CRIMSON), oak(AMBER)] as const;

export const autumn: Theme = {
  ground: "#b8ae52",
  sunlit: "#dec866",
  lush: "#929a46",
  hollow: "#cc8438",
  outside: "#47281f",
  road: "#e4cb9c",
  stone: ROCK,
  cliff: "#a08468",
  shore: "#8c7448",
  shallows: "#6cb4b4",
  depths: "#3a7c9c",
  trees: [...MAPLES, BIRCH, oak("#9ca03c", "#d83428")],
  rocks: [boulder(ROCK, "#b4a448"), rubble(ROCK, "#8c9440")],
  wilds: [pine("#3c6c4c"), BIRCH, ...MAPLES, BIRCH, ...MAPLES, deadTree("#6e5240")],
  glades: 0.42,
  scrub: [bush(RUST), bush(CRIMSON), bush("#94983c", "#c83030"), PUMPKINS, HAYSTACK, mushroom("#c8402e")],
  sights: [ELDER, homestead(STRAW, "#b8503c"), WINDMILL, ruin("#aca496", RUST), cliff("#948474", "#b4a04c")],
  lair: lair({ rock: "#665658", cover: "#94843c", fire: "#ffb01f" }),
  keep: keep({ wall: "#dcc8a4", roof: "#566c8c", cloth: "#e8a020", cap: "spire" }),
  patches: [
    ...times(3, LEAF_FALL),
    longGrass("#e4cc78", "#a08c44"),
    flowerBed("#b898dc", "#7c8440"),
    gravel("#94784c", "#c8bc9c"),
  ],
  litter: [...times(3, tuft("#868a3c")), tuft("#dcc46c"), ...LEAVES, pebbles("#b0a888")],
  verge: [tuft("#868a3c"), ...LEAVES],
  banks: [reeds("#b89c48"), pebbles(ROCK)],
  afloat: [...times(3, ripple("#9cd0cc")), ...LEAVES],
};
