import type { Biome } from "#shared/content/looks.ts";
import type { Drawing } from "../drawing.ts";
import { bones, crack, ember, flowers, lily, pebbles, reeds, ripple, tuft } from "./litter.ts";
import { bush, cactus, deadTree, mushroom, oak, palm, pine } from "./plants.ts";
import { boulder, butte, crystals, rubble } from "./rocks.ts";

/** Drawings to choose from at random. Repeat one to make it commoner. */
export type Assortment = readonly [Drawing, ...Drawing[]];

export interface Theme {
  ground: string;
  /** The two colours that mottle the ground. */
  sunlit: string;
  lush: string;
  /** What all beyond the map fades to. */
  outside: string;
  road: string;
  stone: string;
  shore: string;
  shallows: string;
  depths: string;
  trees: Assortment;
  rocks: Assortment;
  /** What grows beyond the map. */
  wilds: Assortment;
  litter: Assortment;
  /** What lies along the road's edge. */
  verge: Assortment;
  banks: Assortment;
  afloat: Assortment;
}

function times(count: number, art: Drawing): [Drawing, ...Drawing[]] {
  return [art, ...Array.from({ length: count - 1 }, () => art)];
}

const OAK = oak("#58a53c");
const LIME = oak("#7db53a");
const APPLE = oak("#4f9e44", "#e8483a");
const FIR = pine("#33855a");

const meadow: Theme = {
  ground: "#92bf4e",
  sunlit: "#bdd465",
  lush: "#68a847",
  outside: "#23472f",
  road: "#e2bf80",
  stone: "#a9a8a0",
  shore: "#dccb8e",
  shallows: "#6fd0dc",
  depths: "#3a9fd0",
  trees: [OAK, OAK, LIME, APPLE, FIR],
  rocks: [boulder("#a9a8a0", "#7fb048"), rubble("#a9a8a0")],
  wilds: [FIR, FIR, pine("#3f9452"), OAK, OAK, LIME, OAK, oak("#dba23a")],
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

const desert: Theme = {
  ground: "#ebc67e",
  sunlit: "#f8dfa0",
  lush: "#dca862",
  outside: "#8c5234",
  road: "#bb8e66",
  stone: "#cf8f5c",
  shore: "#a9bd5a",
  shallows: "#70e0d0",
  depths: "#27aec0",
  trees: [cactus("#62a656"), palm("#5aa83e")],
  rocks: [boulder("#cf8f5c"), rubble("#d9a068")],
  wilds: [
    cactus("#62a656"),
    rubble("#d9a068"),
    boulder("#cf8f5c"),
    butte("#d2804c"),
    butte("#c46e46"),
    butte("#de9a5a"),
    palm("#5aa83e"),
  ],
  litter: [
    ...times(7, ripple("#d8ab66")),
    ...times(3, crack("#cf9f5e")),
    ...times(3, tuft("#bba653")),
    ...times(2, pebbles("#d9ab72")),
    bones(),
  ],
  verge: [pebbles("#d9ab72"), tuft("#bba653")],
  banks: [reeds("#55993a"), tuft("#6fa540")],
  afloat: [ripple("#c8f7ee")],
};

const snow: Theme = {
  ground: "#e2ecf5",
  sunlit: "#ffffff",
  lush: "#c2d6ec",
  outside: "#4f6c94",
  road: "#b0a5a2",
  stone: "#8f9bb0",
  shore: "#ffffff",
  shallows: "#bdebf7",
  depths: "#84c8ec",
  trees: [pine("#2f7a6a", "#f4f9ff"), pine("#3a7080", "#f4f9ff")],
  rocks: [boulder("#8f9bb0", "#ffffff"), rubble("#8f9bb0", "#ffffff"), crystals("#8edcf7")],
  wilds: [
    boulder("#8f9bb0", "#ffffff"),
    pine("#2f7a6a"),
    ...times(3, pine("#2f7a6a", "#f4f9ff")),
    ...times(2, pine("#3a7080", "#f4f9ff")),
  ],
  litter: [...times(3, ripple("#c3d5ea")), ripple("#ffffff"), tuft("#a9bcc4"), pebbles("#c3cfdf")],
  verge: [pebbles("#f4f9ff")],
  banks: [pebbles("#f4f9ff")],
  afloat: [crack("#f0fcff")],
};

const swamp: Theme = {
  ground: "#748a4c",
  sunlit: "#95a257",
  lush: "#52734c",
  outside: "#1b2c2a",
  road: "#ad9468",
  stone: "#7d877e",
  shore: "#5f5a3a",
  shallows: "#5c9878",
  depths: "#356860",
  trees: [deadTree("#6e5a48", "#9cb866"), deadTree("#5d5048"), mushroom("#a55cc0"), mushroom("#d0603e")],
  rocks: [boulder("#7d877e", "#7ba047"), rubble("#7d877e", "#7ba047")],
  wilds: [
    mushroom("#a55cc0"),
    deadTree("#6e5a48", "#9cb866"),
    oak("#43704c"),
    oak("#587a40"),
    oak("#3b6656"),
    deadTree("#5d5048"),
  ],
  litter: [
    ...times(5, tuft("#587340")),
    ...times(2, tuft("#9aac5c")),
    reeds("#4d6a38"),
    pebbles("#86906e"),
    ember("#dcf57a"),
  ],
  verge: [tuft("#587340"), reeds("#4d6a38")],
  banks: [reeds("#9aac5c")],
  afloat: [lily("#86b04e"), ripple("#7db596")],
};

const volcano: Theme = {
  ground: "#6c5c60",
  sunlit: "#877070",
  lush: "#534856",
  outside: "#21171f",
  road: "#b09480",
  stone: "#5f5666",
  shore: "#3a2a30",
  shallows: "#f2591f",
  depths: "#ffa62b",
  trees: [deadTree("#453438"), crystals("#f0603c"), crystals("#b86ae8")],
  rocks: [boulder("#5a5062"), rubble("#665a68")],
  wilds: [
    deadTree("#453438"),
    boulder("#5a5062"),
    butte("#5a4854"),
    butte("#6a4c4c"),
    rubble("#665a68"),
    butte("#4e4454"),
    crystals("#f0603c"),
  ],
  litter: [...times(4, crack("#4a3c46")), ...times(3, pebbles("#7c6c70")), crack("#d4683a"), ember("#ff7a2e")],
  verge: [pebbles("#6c5c60")],
  banks: [pebbles("#453438")],
  afloat: [ripple("#ffe27a"), pebbles("#7a3024")],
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
  wilds: [bush("#348552"), HEDGE, HEDGE, ROSES, bush("#58a53c", "#fff3c4")],
  litter: [...times(8, tuft("#66ab43")), ...times(3, tuft("#a2d868")), flowers("#fffbe8", "#5e963c")],
};

const picnic: Theme = {
  ...lawn,
  ground: "#8cc652",
  road: "#d9b27a",
  wilds: [OAK, APPLE, LIME, ...lawn.wilds],
  litter: meadow.litter,
};

export const THEMES: Record<Biome, Theme> = { meadow, desert, snow, swamp, volcano, lawn, picnic };
