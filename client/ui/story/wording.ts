import { percent } from "#shared/content/describe-numbers.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Honour, Merit, WaveStory } from "#shared/protocol/story.ts";
import type { ICONS } from "../../art/icons.ts";

/** A story in words. */

const WHOLE = new Intl.NumberFormat("en");
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const HUGE = new Intl.NumberFormat("en", { notation: "scientific", maximumSignificantDigits: 2 });

/** In five characters or so, however long an endless match has run. */
export function short(figure: number): string {
  return (figure < 10_000 ? WHOLE : figure < 1e15 ? COMPACT : HUGE).format(figure);
}

export function some(count: number, one: string, many = `${one}s`): string {
  return `${short(count)} ${count === 1 ? one : many}`;
}

export function nameOfWaves({ from, to }: WaveStory): string {
  return from === to ? `Wave ${from}` : `Waves ${from}–${to}`;
}

export function describePressure({ pressure, leaks, livesLost }: WaveStory): string {
  if (leaks > 0) return `cost ${some(livesLost, "life", "lives")}: ${short(leaks)} got through`;
  if (pressure === null) return "has no creep down yet";
  return pressure < 0.005 ? "fell to the first towers" : `got past ${percent(round(pressure))} of the defence`;
}

export function round(share: number): number {
  return Math.round(share * 100) / 100;
}

export interface Citation {
  title: string;
  icon: keyof typeof ICONS;
  text: string;
}

type Wording = [title: string, icon: Citation["icon"], text: (figure: number, currency: string) => string];

/** No title says that its holder did the most, since the second best can have it too. */
const MERITS: Record<Exclude<Merit, "waves">, Wording> = {
  damage: ["Heavy Hitter", "sword", (n) => `Dealt ${short(n)} damage`],
  kills: ["Road Sweeper", "skull", (n) => `Stopped ${some(n, "creep")}`],
  bosses: ["Giant Slayer", "crown", (n) => `Felled ${some(n, "boss", "bosses")}`],
  flyers: ["Sky Warden", "wing", (n) => `Brought down ${some(n, "flyer")}`],
  saves: ["Last Line", "shield", (n) => `Stopped ${some(n, "creep")} at the gates`],
  heroDamage: ["In the Thick of It", "hero", (n) => `Dealt ${short(n)} with hero and powers`],
  casts: ["Spellslinger", "energy", (n) => `Cast ${some(n, "power")}`],
  setUp: ["Schemer", "plan", (n) => `Set up ${some(n, "combination")}`],
  setOff: ["Bright Spark", "star", (n) => `Set off ${some(n, "combination")}`],
  gifts: ["Open Hand", "heart", (n, currency) => `Put ${short(n)} ${currency} into friends' towers`],
  earned: ["Treasurer", "coin", (n, currency) => `Brought in ${short(n)} ${currency}`],
  strengthened: ["Banner Bearer", "rally", (n) => `Strengthened ${some(n, "tower")}`],
  bestTower: ["Good Eye", "target", (n) => `Stopped ${some(n, "creep")} with one tower`],
  towers: ["Builder", "tower", (n) => `Left ${some(n, "tower")} standing`],
  walls: ["Stonemason", "barrier", (n) => `Left ${some(n, "wall")} standing`],
  upgrades: ["Tinkerer", "gear", (n) => `Raised towers by ${some(n, "level")}`],
  families: ["All-Rounder", "book", (n) => `Fielded ${some(n, "kind")} of tower`],
  spent: ["Patron", "coin", (n, currency) => `Spent ${short(n)} ${currency} on the defence`],
  saved: ["Nest Egg", "lock", (n, currency) => `Kept ${short(n)} ${currency} for a rainy day`],
};

/** One for each seat, for those who have nothing else to show. */
const COMPANIONS = [
  "Good Company",
  "Lookout",
  "Steady Nerve",
  "Home Guard",
  "Trusty Friend",
  "Lucky Charm",
  "Night Watch",
  "Stout Heart",
];

export function cite({ merit, figure, seat }: Honour, { currency }: Pack): Citation {
  if (merit !== "waves") {
    const [title, icon, text] = MERITS[merit];
    return { title, icon, text: text(figure, currency) };
  }
  const text = figure > 0 ? `Stood by for ${some(figure, "wave")}` : "Answered the call";
  return { title: COMPANIONS[seat]!, icon: "flag", text };
}
