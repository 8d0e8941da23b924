import { defaultMode, mapIds } from "#shared/content/choices.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { hashOf } from "#shared/math/hash.ts";
import { randomBelow, type Seeded } from "#shared/math/random.ts";
import type { Daily } from "#shared/protocol/daily.ts";

const TWISTS_A_DAY = 2;
const DAY = 24 * 3600 * 1000;

/** As YYYY-MM-DD, in UTC. */
export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

export function dailyOf(pack: Pack, date: string): Daily {
  const chance = chanceFrom(date);
  const seed = chance.random;
  const drawn: string[] = [];
  const clash = (a: string, b: string): boolean => pack.twists[a]!.daily!.clashes.includes(b);
  for (const id of shuffled(Object.keys(pack.twists), chance)) {
    const fits = pack.twists[id]!.daily && drawn.every((other) => !clash(id, other) && !clash(other, id));
    if (fits && drawn.length < TWISTS_A_DAY) drawn.push(id);
  }
  const twists = Object.keys(pack.twists).filter((id) => drawn.includes(id));
  return { date, pack: pack.id, map: mapOn(pack, date), mode: defaultMode(pack), seed, twists };
}

/** The maps are dealt like a deck of cards, so each comes once before any comes again. */
function mapOn(pack: Pack, date: string): string {
  const maps = mapIds(pack);
  const day = Date.parse(date) / DAY;
  const deal = Math.floor(day / maps.length);
  return shuffled(maps, chanceFrom(deal))[day - deal * maps.length]!;
}

function chanceFrom(source: string | number): Seeded {
  return { random: parseInt(hashOf(source).slice(0, 8), 16) };
}

function shuffled<T>(items: readonly T[], chance: Seeded): T[] {
  const left = [...items];
  return items.map(() => left.splice(randomBelow(chance, left.length), 1)[0]!);
}
