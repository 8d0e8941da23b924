import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { Pack } from "#shared/content/schema/pack.ts";
import { starsFor } from "#shared/content/stars.ts";
import { variantOf } from "#shared/content/variants/variant.ts";
import type { MatchSummary } from "#shared/protocol/history.ts";
import { campaignIn, describeNeeds } from "../../client/progress/campaign.ts";
import { bestOfBoth, earningsFrom, earningsFromAll, NO_EARNINGS, starsByMap } from "../../client/progress/earnings.ts";
import { LOOK_IDS, LOOKS, looksOpened, readOutfit, toggled } from "../../client/progress/looks.ts";
import { PACKS } from "../support/sim.ts";

const frontier = PACKS.get("frontier")!;

function stage(name: string, map: string, stars = 0) {
  const challenge = { name: "Thrift", twists: ["no-selling"], hp: 1 };
  return { ...frontier.stages["first-light"], name, map, mode: "normal", modeChanges: { lives: 20 }, stars, challenge };
}

const pack: Pack = {
  ...frontier,
  stages: { a: stage("A", "meadow"), b: stage("B", "pasture"), c: stage("C", "oasis", 5), d: stage("D", "meadow") },
};

function campaignWith(stars: Record<string, number>) {
  const stages = Object.entries(stars).map(([id, count]) => [`frontier/${id}`, { stars: count, badge: false }]);
  return campaignIn(pack, { ...NO_EARNINGS, stages: Object.fromEntries(stages) });
}

const openIn = ({ stages }) => stages.flatMap(({ id, isOpen }) => (isOpen ? id : [])).join("");
const win = { phase: "won", lives: 20, mode: "normal", ranked: true, tooLate: false };
const played = (choice = {}) => variantOf(pack, { map: "meadow", mode: "normal", stage: "a", ...choice });

test("a win earns one star, two with half the lives and three with nine tenths", () => {
  expect([1, 9, 10, 17, 18].map((lives) => starsFor({ ...win, lives }, played()))).toEqual([1, 1, 2, 2, 3]);
  expect(["lost", "ended", "playing"].map((phase) => starsFor({ ...win, phase }, played()))).toEqual([0, 0, 0]);
});

test("a retry leaves one star at most, and a newcomer in the last wave none", () => {
  expect(starsFor({ ...win, ranked: false }, played())).toBe(1);
  expect(starsFor({ ...win, ranked: false, tooLate: true }, played())).toBe(0);
});

test("a twist that the host adds forfeits a stage's stars and its challenge", () => {
  expect(starsFor(win, played({ twists: ["war-chest"] }))).toBe(0);
  expect(starsFor(win, played({ twists: ["no-selling"] }))).toBe(0);
  expect(starsFor(win, played({ challenge: true, twists: ["war-chest"] }))).toBe(0);
});

test("a challenge earns its badge and counts as a win of its stage, unless it was retried", () => {
  const challenge = played({ challenge: true });
  const match = { pack: "frontier", map: "meadow", mode: "normal", variant: challenge.variant, wave: 7, score: 1 };
  const earned = (ranked: boolean) => earningsFrom({ ...match, stars: starsFor({ ...win, ranked }, challenge) });
  expect(earned(true)).toEqual({ ...NO_EARNINGS, stages: { "frontier/a": { stars: 1, badge: true } } });
  expect(earned(false)).toEqual(NO_EARNINGS);
});

test("only free play with no twists writes a map's best, and it gives no stage a star", () => {
  const match = { pack: "frontier", map: "meadow", mode: "easy", stars: 3, wave: 20, score: 900 };
  const plain = earningsFrom(match);
  expect(plain.bests).toEqual({ "frontier/meadow/easy": { stars: 3, wave: 20, score: 900 } });
  expect(campaignIn(pack, plain).stars).toBe(0);
  for (const origin of [{ stage: "a" }, { daily: "2026-01-01" }, { sharedMap: "x" }, { twists: ["swarm"] }])
    expect(earningsFrom({ ...match, variant: { challenge: false, twists: [], ...origin } }).bests).toEqual({});
});

test("a stage opens once the one before is won and its stars are reached, and says which is lacking", () => {
  expect([{}, { a: 1 }, { a: 3, b: 1 }, { a: 3, b: 2 }].map(campaignWith).map(openIn)).toEqual([
    "a",
    "ab",
    "ab",
    "abc",
  ]);
  expect(describeNeeds(campaignWith({}).stages[1])).toBe("Win A.");
  expect(describeNeeds(campaignWith({ a: 3 }).stages[2])).toBe("Win B, and earn 2 more stars.");
  expect(describeNeeds(campaignWith({ a: 3, b: 1 }).stages[2])).toBe("Earn 1 more star.");
});

test("a guest keeps the stars of a stage that they had not opened, and it opens with the one after it", () => {
  const campaign = campaignWith({ c: 2 });
  expect([openIn(campaign), campaign.stars, campaign.next!.id]).toEqual(["acd", 2, "a"]);
});

test("the next stage is the first to win, or else one with stars left to earn, or else the last", () => {
  const standings = [{}, { a: 1 }, { a: 3, b: 1 }, { a: 3, b: 3, c: 3, d: 3 }];
  expect(standings.map((stars) => campaignWith(stars).next!.id)).toEqual(["a", "b", "b", "d"]);
  expect(campaignIn(PACKS.get("classic")!, NO_EARNINGS).next).toBeUndefined();
});

test("the stars that a browser had before the campaign count for the stages on their maps, in their best mode", () => {
  const { localStorage } = JSON.parse(readFileSync("tests/fixtures/browser-1/storage.json", "utf8"));
  const more = { "frontier/meadow/hard": { stars: 1, wave: 20, score: 5 }, "garden/oasis/easy": { stars: 3 } };
  const carried = starsByMap({ ...JSON.parse(localStorage["holdline.bests"]), ...more });
  const campaign = campaignIn(pack, { ...NO_EARNINGS, carried });
  expect(campaign.stages.map(({ stars }) => stars)).toEqual([3, 0, 0, 3]);
  expect(openIn(campaign)).toBe("abd");
});

test("merging keeps the best of each figure, whichever side has it", () => {
  const one = {
    bests: { "p/m/x": { stars: 3, wave: 5, score: 10 } },
    stages: { "p/a": { stars: 1, badge: true }, "p/b": { stars: 2, badge: false } },
    carried: { "p/m": 1 },
  };
  const other = {
    bests: { "p/m/x": { stars: 0, wave: 9, score: 8 } },
    stages: { "p/a": { stars: 3, badge: false } },
    carried: { "p/m": 2, "p/n": 1 },
  };
  const both = {
    bests: { "p/m/x": { stars: 3, wave: 9, score: 10 } },
    stages: { "p/a": { stars: 3, badge: true }, "p/b": { stars: 2, badge: false } },
    carried: other.carried,
  };
  expect([bestOfBoth(one, other), bestOfBoth(other, one)]).toEqual([both, both]);
});

test("of your matches, those that are over and say what they earned count", () => {
  const match = { pack: "p", mode: "x", wave: 4, score: 7 };
  const matches = [
    { ...match, map: "won", phase: "won", stars: 2 },
    { ...match, map: "lost", phase: "lost", stars: 0 },
    { ...match, map: "paused", phase: "playing", stars: 0 },
    { ...match, map: "too-late", phase: "won", stars: 0 },
    { ...match, map: "old", phase: "won" },
  ];
  expect(Object.keys(earningsFromAll(matches as MatchSummary[]).bests)).toEqual(["p/won/x", "p/lost/x"]);
});

test("a hero wears one look in each slot, and an unknown one is passed over", () => {
  expect(readOutfit("constructor robin halo banner")).toEqual({ pet: "robin", back: "banner" });
  expect(toggled("banner robin", "dragon")).toBe("dragon robin");
  expect(toggled("banner robin", "banner")).toBe("robin");
});

test("each look opens once, at its count of stars", () => {
  const opened = Array.from({ length: 72 }, (_, stars) => looksOpened(stars, stars + 1));
  expect(opened.flat()).toEqual(LOOK_IDS);
  expect(looksOpened(LOOKS.robin.stars - 1, LOOKS.robin.stars)).toEqual(["robin"]);
});
