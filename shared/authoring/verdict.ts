import { counted, figure, listed, percent } from "../content/describe-numbers.ts";
import type { MapRow } from "../content/schema/map.ts";
import type { Pack } from "../content/schema/pack.ts";
import { type CreepSpec, tablesOf } from "../content/tables.ts";
import { mean, meansByThird, sum } from "../math/averages.ts";
import { describeLimit } from "../sim/budget.ts";
import type { Balanced } from "./balance.ts";
import { growthOn } from "./growth.ts";
import { DRAWN_WAVES, type Leak, MOST_MINUTES, type Trial } from "./trial.ts";

/** A trial in plain words. */
export interface Verdict {
  grade: "easy" | "fair" | "close" | "hard" | "unfinished";
  title: string;
  text: string;
  /** What stands out, and what to do about it. */
  remarks: string[];
}

const TITLES = { easy: "Too easy", fair: "A fair fight", close: "A close call", hard: "Too hard" };
/** A match with no leak is too easy if no third of it has this much pressure, and no wave twice as much. */
const EASY = 0.2;
/** A spike has at least this pressure, and this much more than the waves around it. */
const SPIKE = { pressure: 0.85, lead: 0.45 };
/** The pressure falls if its last third has this much less than its first. */
const FALLING = 0.08;
/** What cost this share of the lost lives is to blame. */
const BLAME = 0.6;

export function verdictOn(pack: Pack, map: MapRow, trial: Trial): Verdict {
  const { stopped, lostAt, waves, settings } = trial;
  const reached = waves.at(-1)?.to ?? 0;
  if (stopped) return { grade: "unfinished", ...whyStopped(stopped, reached), remarks: [] };

  const { lives, name } = pack.modes[settings.mode]!;
  const left = waves.at(-1)?.lives ?? lives;
  const pressures = waves.map(({ pressure }) => pressure ?? 0);
  const thirds = meansByThird(pressures).filter((third) => third !== undefined);
  const isEasy = Math.max(...thirds) < EASY && Math.max(...pressures) < 2.5 * EASY;
  const grade = lostAt ? "hard" : left < lives / 2 ? "close" : isEasy ? "easy" : "fair";

  const who = nameOfTeam(settings.team);
  const kept = left === lives ? "without losing a life" : `with ${left} of ${lives} lives left`;
  const playedOn = lostAt && reached > lostAt ? ", and played on to show the rest" : "";
  const outcome = lostAt
    ? `lost at wave ${lostAt}${playedOn}`
    : map.waves.length > 0
      ? `won in ${Math.max(1, Math.round(trial.minutes))} min, ${kept}`
      : `held ${DRAWN_WAVES} drawn waves, ${kept}`;
  const falls = !lostAt && thirds.length === 3 && thirds[2]! < thirds[0]! - FALLING;
  return {
    grade,
    title: TITLES[grade],
    text: `On ${name}, ${who} ${outcome}.`,
    remarks: [
      ...spikesIn(trial),
      ...blamesFor(pack, map, trial.leaks),
      ...(falls ? ["It gets easier as it goes. More growth would keep the late waves in it."] : []),
    ],
  };
}

function whyStopped(cause: NonNullable<Trial["stopped"]>, wave: number): Pick<Verdict, "title" | "text"> {
  if (cause === "time") {
    const text = `After ${MOST_MINUTES} minutes of play the match was still at wave ${wave}. Use fewer or shorter waves.`;
    return { title: "Too long", text };
  }
  const cure =
    cause === "routes" || cause === "layout"
      ? "Use fewer or simpler routes, or a smaller map."
      : `Send fewer creeps at once${wave > 0 ? ` in wave ${wave}` : ""}.`;
  return { title: "Too much at once", text: `${describeLimit(cause)} A room would end it too. ${cure}` };
}

/** What Balance did to the map that it was given. */
export function describeBalancing(
  pack: Pack,
  before: MapRow,
  { map, changes, eased, matches, trial }: Balanced,
): string {
  if (changes.every((times) => times === 1))
    return trial.stopped
      ? "Balance changed nothing."
      : `Balance changed nothing: ${matches} matches found no better fit.`;
  const [first, last] = [changes[0]!, changes.at(-1)!].map((times) => `${figure(Number(times.toPrecision(2)))} ×`);
  const [was, is] = [before, map]
    .map((each) => growthOn(pack, each))
    .map(({ linear, compound }) => `${percent(linear)} steady and ${percent(compound)} compound`);
  const spikes =
    eased.length > 4
      ? counted(eased.length, "wave")
      : `wave${eased.length > 1 ? "s" : ""} ${listed(eased.map(String))}`;
  return [
    `Balance gave creeps ${first} their health in the first wave, and ${last} in the last.`,
    ...(was === is ? [] : [`Growth is now ${is}.`]),
    ...(eased.length > 0 ? [`It eased ${spikes}.`] : []),
  ].join(" ");
}

/** As in "a lone expert", "4 novices" and "an expert with 3 novices". */
export function nameOfTeam([first, ...rest]: Trial["settings"]["team"]): string {
  if (rest.length === 0) return `a lone ${first}`;
  if (rest[0] === first) return `${rest.length + 1} ${first}s`;
  return `an ${first} with ${rest.length === 1 ? `a ${rest[0]}` : `${rest.length} ${rest[0]}s`}`;
}

function spikesIn({ waves }: Trial): string[] {
  const spikes = waves.filter(({ pressure }, i) => {
    const around = mean([i - 2, i - 1, i + 1, i + 2].map((other) => waves[other]?.pressure ?? undefined));
    // A match should end on its hardest wave.
    const isFinale = i === waves.length - 1 && waves[i]!.leaks === 0;
    return !isFinale && around !== undefined && (pressure ?? 0) >= Math.max(SPIKE.pressure, around + SPIKE.lead);
  });
  const numbers = listed(spikes.map(({ from }) => String(from)));
  if (spikes.length === 0) return [];
  return spikes.length === 1
    ? [`A spike at wave ${numbers}: it is far harder than the waves around it.`]
    : [`Spikes at waves ${numbers}: they are far harder than the waves around them.`];
}

function blamesFor(pack: Pack, { routes, fronts, gates }: MapRow, leaks: Leak[]): string[] {
  const { creeps } = tablesOf(pack);
  const cost = (some: Leak[]): number => sum(some.map(({ livesLost }) => livesLost));
  const isToBlame = (some: Leak[]): boolean => some.length > 0 && cost(some) >= BLAME * cost(leaks);
  const kinds: [is: (creep: CreepSpec) => boolean, remark: string][] = [
    [({ flies }) => flies, "Flyers get through. They fly straight, so leave ground to build on along that line."],
    [({ hidden }) => hidden, "Hidden creeps get through. Bring them in later, or weaker."],
    [({ size }) => size === "boss", "A boss gets through. Lower its strength, or lengthen the road."],
  ];
  const remarks = kinds.filter(([is]) => isToBlame(leaks.filter(({ kind }) => is(creeps.get(kind)!))));
  const weakest = routes.findIndex(
    (_, entry) => cost(leaks.filter((leak) => leak.entry === entry)) > 0.8 * cost(leaks),
  );
  const hasChoice = routes.length - fronts.length > 1 || gates.length > 0;
  const isPattern = hasChoice && weakest >= 0 && sum(leaks.map(({ count }) => count)) >= 4;
  return [...remarks.map(([, remark]) => remark), ...(isPattern ? [`Route ${weakest + 1} is the weak one.`] : [])];
}
