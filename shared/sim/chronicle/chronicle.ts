import type { Tower, World } from "../world.ts";

/**
 * What a match remembers of itself, as plain data of bounded size. The simulation writes it and never reads it, so it
 * lies beside the world: it is in no hash and no budget, and is kept under every version of the rules.
 * It is stored with each snapshot, so a new field must be optional. Gold and score are in hundredths.
 */
export interface Chronicle {
  /** 1, but for a match that was saved without a chronicle: then the wave at which it was continued. */
  firstWave: number;
  /** The waves in each chapter. It doubles whenever there would be more than `MAX_CHAPTERS`. */
  span: number;
  chapters: Chapter[];
  /** What each seat had dealt before the first chapter. */
  damageBefore: number[];
  /** By seat. */
  deeds: Deeds[];
  /** By `CreepSpec.index`. */
  leaks: Record<number, Leaks>;
  /** The best of the towers that have gone. */
  formerTowers: TowerRecord[];
  /** For each wave under way and each of its tracks, the least distance that a creep had left when it died. */
  closest: Record<number, Record<number, number>>;
  /** The deaths of this tick that came closer than any before. */
  approaches: Approach[];
}

export const MAX_CHAPTERS = 120;
export const BEST_TOWERS = 5;

/** One wave or, in a long match, several. */
export interface Chapter {
  /** From 0 to 1 (see pressure.ts). Null until one of its creeps has died or leaked. */
  pressure: number | null;
  /** Its creeps that got through, and the lives that they cost. */
  leaks: number;
  livesLost: number;
  /** When the next wave began. The last chapter has yet to get its final figures. */
  figures: TeamFigures;
}

export interface TeamFigures {
  score: number;
  /** The towers that stand, and the gold in them. */
  towers: number;
  invested: number;
  /** By seat, since the start. */
  damage: number[];
}

/** What a seat has done that the world does not show. */
export interface Deeds {
  /** The waves that began while it was taken. */
  waves: number;
  /** Its kills of flyers, of bosses, and at the gates of the keep. */
  flyers: number;
  bosses: number;
  saves: number;
  /** From its hero and that hero's powers. */
  heroDamage: number;
  casts: number;
  /** Combinations for which it left the condition, and those that it set off. */
  setUp: number;
  setOff: number;
  /** What its own towers and hero have paid it. */
  earned: number;
}

export interface Leaks {
  count: number;
  livesLost: number;
  /** The sum of the shares of their hit points that they had left. */
  health: number;
  lastWave: number;
}

export interface TowerRecord extends Pick<Tower, "spec" | "seat" | "kills" | "rank" | "dealt"> {
  fate: "stands" | "sold" | "destroyed";
}

/** A track is one of the map's routes, by ground or by air: twice its entry, and one more for the air. */
export interface Approach {
  wave: number;
  track: number;
  left: number;
}

/** One that begins with the world as it is. */
export function newChronicle(world: World): Chronicle {
  return {
    firstWave: Math.max(1, world.wave),
    span: 1,
    chapters: [newChapter(world)],
    damageBefore: teamFiguresOf(world).damage,
    deeds: [],
    leaks: {},
    formerTowers: [],
    closest: {},
    approaches: [],
  };
}

export function newChapter(world: World): Chapter {
  return { pressure: null, leaks: 0, livesLost: 0, figures: teamFiguresOf(world) };
}

export function teamFiguresOf({ score, towers, seats }: World): TeamFigures {
  let invested = 0;
  for (const tower of towers) for (const paid of tower.paid) invested += paid;
  return { score, towers: towers.length, invested, damage: seats.map(({ damage }) => Math.round(damage)) };
}

/** A wave from before the first chapter counts as part of that. */
export function chapterOf({ chapters, firstWave, span }: Chronicle, wave: number): Chapter {
  return chapters[Math.max(0, Math.floor((wave - firstWave) / span))]!;
}

export function deedsOf({ deeds }: Chronicle, seat: number): Deeds {
  while (deeds.length <= seat)
    deeds.push({ waves: 0, flyers: 0, bosses: 0, saves: 0, heroDamage: 0, casts: 0, setUp: 0, setOff: 0, earned: 0 });
  return deeds[seat]!;
}

export function recordOf({ spec, seat, kills, rank, dealt }: Tower, fate: TowerRecord["fate"]): TowerRecord {
  return { spec, seat, kills, rank, fate, ...(dealt !== undefined && { dealt }) };
}

/** By damage or, under rules that do not count that, by kills. One that has done nothing is not among them. */
export function bestOf(towers: TowerRecord[]): TowerRecord[] {
  const worth = ({ dealt, kills }: TowerRecord): number => dealt ?? kills;
  return towers
    .filter((tower) => worth(tower) > 0)
    .sort((a, b) => worth(b) - worth(a))
    .slice(0, BEST_TOWERS);
}
