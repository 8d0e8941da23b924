import type { Biome } from "#shared/content/looks.ts";
import { autumn } from "./autumn.ts";
import { coast } from "./coast.ts";
import { desert, snow, swamp, volcano } from "./harsh-themes.ts";
import { keep } from "./keep.ts";
import { lair } from "./lair.ts";
import { flowers, lily, pebbles, reeds, ripple, tuft } from "./litter.ts";
import { flowerBed, gravel, longGrass } from "./patches.ts";
import { bush, oak, pine } from "./plants.ts";
import { boulder, rubble } from "./rocks.ts";
import { camp, cliff, homestead, ruin, WINDMILL } from "./sights.ts";
import { type Theme, times } from "./theme.ts";

const OAK = oak("#58a53c");
const LIME = oak("#7db53a");
const APPLE = oak("#4f9e44", "#e8483a");
const FIR = pine("#33855a");

const meadow: Theme = {
  ground: "#92bf4e",
  sunlit: "#bdd465",
  lush: "#68a847",
  hollow: "#4f9c58",
  outside: "#23472f",
  road: "#e2bf80",
  stone: "#a9a8a0",
  cliff: "#ab9678",
  shore: "#dccb8e",
  shallows: "#6fd0dc",
  depths: "#3a9fd0",
  trees: [OAK, OAK, LIME, APPLE, FIR],
  rocks: [boulder("#a9a8a0", "#7fb048"), rubble("#a9a8a0")],
  wilds: [FIR, FIR, pine("#3f9452"), OAK, OAK, LIME, OAK, oak("#dba23a"), oak("#d2743a")],
  glades: 0.44,
  scrub: [bush("#58a53c"), bush("#7db53a"), bush("#48983f", "#fff3c4"), rubble("#a9a8a0", "#7fb048")],
  sights: [
    WINDMILL,
    homestead("#c9604a"),
    cliff("#a39c8c", "#86b84c"),
    camp("#d0584a"),
    homestead("#dcb45a"),
    ruin("#b5b2a4", "#6fa540"),
  ],
  lair: lair({ rock: "#77727e", cover: "#5a8a44", fire: "#ff5a2a" }),
  keep: keep({ wall: "#ece3cc", roof: "#3f86dc", cloth: "#dc4437", cap: "spire" }),
  patches: [
    flowerBed("#fffbe8", "#63a042"),
    flowerBed("#f7b3cd", "#63a042"),
    flowerBed("#c4c0ff", "#63a042"),
    longGrass("#d5dc78", "#8fae48"),
    ...times(2, longGrass("#a5d060", "#5f9c42")),
    gravel("#c2b672", "#d5d2b4"),
  ],
  litter: [
    ...times(8, tuft("#6fa540")),
    ...times(4, tuft("#b5d768")),
    flowers("#fffbe8", "#5e963c"),
    flowers("#ffe36a", "#5e963c"),
    flowers("#f7b3cd", "#5e963c"),
    pebbles("#b3b99a"),
  ],
  verge: [tuft("#6fa540"), tuft("#84b548"), tuft("#84b548"), pebbles("#c4b394")],
  banks: [reeds("#3f8a3c"), reeds("#55993a"), pebbles("#b5b4ac")],
  afloat: [...times(2, ripple("#b4ecf2")), lily("#66b552")],
};

const HEDGE = bush("#3f9447");
const ROSES = bush("#48983f", "#ff8fae");

const lawn: Theme = {
  ...meadow,
  ground: "#7fc24f",
  sunlit: "#9dd25c",
  lush: "#69b24a",
  outside: "#2b5a35",
  trees: [HEDGE, ROSES, APPLE],
  wilds: [bush("#348552"), HEDGE, HEDGE, ROSES, bush("#58a53c", "#fff3c4"), APPLE, LIME],
  sights: [homestead("#5a86b8"), WINDMILL, homestead("#dcb45a")],
  litter: [...times(8, tuft("#66ab43")), ...times(3, tuft("#a2d868")), flowers("#fffbe8", "#5e963c")],
};

const picnic: Theme = {
  ...lawn,
  ground: "#8cc652",
  road: "#d9b27a",
  wilds: [OAK, APPLE, LIME, ...lawn.wilds],
  sights: [camp("#e0704a"), ...meadow.sights],
  litter: meadow.litter,
};

export const THEMES: Record<Biome, Theme> = {
  meadow,
  desert,
  snow,
  swamp,
  volcano,
  coast,
  autumn,
  lawn,
  picnic,
};
