import { CELL } from "../../content/units.ts";
import { kindOf, type Match, routeOf } from "../match.ts";
import { distanceAt } from "../space/trajectory.ts";
import type { Creep, Source, Tower } from "../world.ts";
import {
  bestOf,
  type Chapter,
  chapterOf,
  deedsOf,
  MAX_CHAPTERS,
  newChapter,
  recordOf,
  teamFiguresOf,
} from "./chronicle.ts";
import { noteApproach } from "./pressure.ts";

/** What the simulation tells the chronicle as it happens. */

/** A creep that dies within so many units of the keep was stopped at its gates. */
const GATES = 3 * CELL;

/** Call it once `world.wave` is the new wave. */
export function noteWaveBegun({ world, chronicle }: Match): void {
  world.seats.forEach(({ taken }, seat) => taken && deedsOf(chronicle, seat).waves++);
  chronicle.chapters.at(-1)!.figures = teamFiguresOf(world);
  if (world.wave < chronicle.firstWave + chronicle.span * chronicle.chapters.length) return;
  if (chronicle.chapters.length === MAX_CHAPTERS) {
    chronicle.chapters = joinedInPairs(chronicle.chapters);
    chronicle.span *= 2;
  }
  chronicle.chapters.push(newChapter(world));
}

function joinedInPairs(chapters: Chapter[]): Chapter[] {
  return Array.from({ length: chapters.length / 2 }, (_, i) => {
    const [first, second] = [chapters[2 * i]!, chapters[2 * i + 1]!];
    return {
      pressure: first.pressure === null ? second.pressure : Math.max(first.pressure, second.pressure ?? 0),
      leaks: first.leaks + second.leaks,
      livesLost: first.livesLost + second.livesLost,
      figures: second.figures,
    };
  });
}

export function noteWaveCleared({ chronicle }: Match, wave: number): void {
  delete chronicle.closest[wave];
}

export function noteKill(match: Match, source: Source | null, creep: Creep): void {
  const { flies, size } = kindOf(match, creep);
  const left = routeOf(match, creep).length - distanceAt(creep, match.world.tick);
  noteApproach(match.chronicle, creep.wave, 2 * creep.entry + Number(flies), left);
  if (!source) return;
  const deeds = deedsOf(match.chronicle, source.seat);
  if (flies) deeds.flyers++;
  if (size === "boss") deeds.bosses++;
  if (left <= GATES) deeds.saves++;
}

export function noteLeak({ chronicle }: Match, creep: Creep, livesLost: number): void {
  const chapter = chapterOf(chronicle, creep.wave);
  chapter.pressure = 1;
  chapter.leaks++;
  chapter.livesLost += livesLost;
  const leaks = (chronicle.leaks[creep.spec] ??= { count: 0, livesLost: 0, health: 0, lastWave: 0 });
  leaks.count++;
  leaks.livesLost += livesLost;
  leaks.health += creep.hp / creep.maxHp;
  leaks.lastWave = Math.max(leaks.lastWave, creep.wave);
}

export function noteTowerGone({ chronicle }: Match, tower: Tower, fate: "sold" | "destroyed"): void {
  chronicle.formerTowers = bestOf([...chronicle.formerTowers, recordOf(tower, fate)]);
}

export function noteHeroDamage({ chronicle }: Match, seat: number, damage: number): void {
  deedsOf(chronicle, seat).heroDamage += damage;
}

export function noteCast({ chronicle }: Match, seat: number): void {
  deedsOf(chronicle, seat).casts++;
}

export function noteCombination({ chronicle }: Match, maker: number, striker: number): void {
  deedsOf(chronicle, maker).setUp++;
  deedsOf(chronicle, striker).setOff++;
}

export function noteEarned({ chronicle }: Match, seat: number, gold: number): void {
  deedsOf(chronicle, seat).earned += gold;
}
