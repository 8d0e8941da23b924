import type { Biome } from "#shared/content/looks.ts";
import { keep } from "./keep.ts";
import { lair } from "./lair.ts";
import { bones, crack, ember, flowers, lily, pebbles, reeds, ripple, tuft } from "./litter.ts";
import { drift, fissures, flowerBed, gravel, longGrass } from "./patches.ts";
import { bush, cactus, deadTree, mushroom, oak, palm, pine } from "./plants.ts";
import { boulder, butte, rubble, spires } from "./rocks.ts";
import { camp, CARCASS, cliff, homestead, peak, ruin, WINDMILL } from "./sights.ts";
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

const desert: Theme = {
  ground: "#ebc67e",
  sunlit: "#f8dfa0",
  lush: "#dca862",
  hollow: "#d8925a",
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
  glades: 0.7,
  scrub: [rubble("#d9a068"), bush("#a8a850"), drift("#f8dfa0", "#b87c48"), cactus("#7aa856")],
  sights: [peak("#e8bc74", "#ffe07a", true), camp("#2fa39a"), cliff("#c8784a", "#e6b070"), CARCASS, ruin("#e6c48c")],
  lair: lair({ rock: "#a86448", fire: "#b85cff" }),
  keep: keep({ wall: "#f6dfae", roof: "#2fb3a8", cloth: "#c8385a", cap: "dome" }),
  patches: [
    ...times(2, drift("#fff0c0", "#cf9654")),
    fissures("#c4925a"),
    longGrass("#c8b45c", "#d4a860"),
    gravel("#d09c62", "#f0d6a0"),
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
  ground: "#b9cde4",
  sunlit: "#d9e5f3",
  lush: "#9db7da",
  hollow: "#8aa8d6",
  outside: "#3a5482",
  road: "#9c8f90",
  stone: "#8f9bb0",
  shore: "#eaf3fc",
  shallows: "#9cdcf0",
  depths: "#58a8dc",
  trees: [pine("#2f7a6a", "#f4f9ff"), pine("#3a7080", "#f4f9ff")],
  rocks: [boulder("#8f9bb0", "#ffffff"), rubble("#8f9bb0", "#ffffff")],
  wilds: [
    boulder("#8f9bb0", "#ffffff"),
    pine("#2f7a6a"),
    ...times(3, pine("#2f7a6a", "#f4f9ff")),
    ...times(2, pine("#3a7080", "#f4f9ff")),
  ],
  glades: 0.52,
  scrub: [rubble("#8f9bb0", "#ffffff"), pine("#3a7080", "#f4f9ff"), deadTree("#7a6a68"), drift("#eef5ff", "#6f8cbc")],
  sights: [
    peak("#8492ac", "#f4f9ff"),
    homestead("#eef5ff", "#a8784c"),
    cliff("#7f8ca6", "#e4eefa"),
    ruin("#98a4b8", "#f4f9ff"),
    camp("#b8504a"),
  ],
  lair: lair({ rock: "#5c6684", cover: "#e4eefa", fire: "#c05cff" }),
  keep: keep({ wall: "#b4b8c4", roof: "#c8443c", cloth: "#2f6fcc", cap: "snowy" }),
  patches: [...times(3, drift("#eef5ff", "#88a4d0")), longGrass("#c4bca4", "#98aecc"), gravel("#93a6c4", "#d9e5f3")],
  litter: [...times(2, ripple("#9db7da")), ripple("#e4eefa"), tuft("#8ea4b8"), pebbles("#b0bed4"), ember("#ffffff")],
  verge: [pebbles("#c9d8ea"), pebbles("#a9b4c8"), tuft("#a9bcd4")],
  banks: [pebbles("#f4f9ff")],
  afloat: [crack("#f0fcff")],
};

const swamp: Theme = {
  ground: "#748a4c",
  sunlit: "#95a257",
  lush: "#52734c",
  hollow: "#3c6a5c",
  outside: "#1b2c2a",
  road: "#ad9468",
  stone: "#7d877e",
  shore: "#5f5a3a",
  shallows: "#5c9878",
  depths: "#356860",
  trees: [deadTree("#6e5a48", "#9cb866"), deadTree("#5d5048"), oak("#43704c"), oak("#587a40")],
  rocks: [boulder("#7d877e", "#7ba047"), rubble("#7d877e", "#7ba047")],
  wilds: [
    mushroom("#9a6a58"),
    deadTree("#6e5a48", "#9cb866"),
    oak("#43704c"),
    oak("#587a40"),
    oak("#3b6656"),
    deadTree("#5d5048"),
  ],
  glades: 0.46,
  scrub: [bush("#587a40"), bush("#3b6656"), mushroom("#b8684a"), mushroom("#8a6aa0"), rubble("#7d877e", "#7ba047")],
  sights: [homestead("#8a9450", "#8c7458"), ruin("#8a948a", "#6a9444"), CARCASS, cliff("#6c766e", "#648448")],
  lair: lair({ rock: "#5a6266", cover: "#587a40", fire: "#a8f03a" }),
  keep: keep({ wall: "#b08c60", roof: "#dcb45a", cloth: "#dc4437", cap: "thatch" }),
  patches: [
    ...times(2, longGrass("#a2b25e", "#4a6a40")),
    gravel("#5f5a3a", "#8c9470"),
    flowerBed("#c4b0dc", "#4d6a38"),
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
  hollow: "#3c3048",
  outside: "#21171f",
  road: "#b09480",
  stone: "#5f5666",
  shore: "#3a2a30",
  shallows: "#f2591f",
  depths: "#ffa62b",
  trees: [deadTree("#453438"), deadTree("#54403c")],
  rocks: [boulder("#5a5062"), rubble("#665a68")],
  wilds: [
    deadTree("#453438"),
    boulder("#5a5062"),
    butte("#5a4854"),
    butte("#6a4c4c"),
    rubble("#665a68"),
    butte("#4e4454"),
    spires("#54485e"),
    spires("#74504c"),
  ],
  glades: 0.6,
  scrub: [rubble("#665a68"), spires("#54485e"), fissures("#2e2028", "#ff7a2e")],
  sights: [peak("#64505a", "#ff7a2e"), CARCASS, cliff("#54485a", "#806c6e"), ruin("#7c707c")],
  lair: lair({ rock: "#4c4054", fire: "#ff4a1f" }),
  keep: keep({ wall: "#c4bcc0", roof: "#f0b030", cloth: "#3f86dc", cap: "beacon" }),
  patches: [
    fissures("#3c2c36", "#e8682e"),
    fissures("#463842"),
    gravel("#948280", "#5a4c56"),
    gravel("#4a3c46", "#8c7c7c"),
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

export const THEMES: Record<Biome, Theme> = { meadow, desert, snow, swamp, volcano, lawn, picnic };
