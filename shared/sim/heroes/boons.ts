import { boonsInForce, suitsHero, tablesWith } from "../../content/boons.ts";
import type { Pack } from "../../content/schema/pack.ts";
import type { Tables } from "../../content/tables.ts";
import { mix, randomBelow } from "../../math/random.ts";
import { musterSquad } from "../actors/squads.ts";
import { restat } from "../combat/buffs.ts";
import { windTimers } from "../combat/triggers.ts";
import { COST } from "../costs.ts";
import { lastWave, type Match } from "../match.ts";
import { type Answer, DONE, refuse } from "../orders/order.ts";
import { counts } from "../orders/wallets.ts";
import type { Seat, World } from "../world.ts";

const OFFER_SIZE = 3;
/** Waves between offers where the waves have no end. */
const ENDLESS_SPACING = 5;

/** How many boons each player has been due by the start of this wave. They are spread evenly, with none in the last. */
export function boonsDue(match: Pick<Match, "pack" | "map" | "mode">, wave: number): number {
  const { boonOffers } = match.pack;
  const last = lastWave(match) || match.map.waves.length || ENDLESS_SPACING * (boonOffers + 1);
  return Math.min(boonOffers, Math.floor((wave * (boonOffers + 1)) / last));
}

/** An offer waits until it is taken. One who is owed several gets them one after another. */
export function offerBoons(match: Match): void {
  const { world, pack, settings, tables } = match;
  world.seats.forEach(({ taken, hero }, seat) => {
    if (!taken || !hero || hero.offer.length > 0 || hero.boons.length >= boonsDue(match, world.wave)) return;
    const [held, spec] = [boonsOf(pack, world, seat), tables.heroes.get(hero.kind)!];
    match.budget.spend(COST.found * Object.keys(pack.boons).length);
    // By id, so that the order of a pack's rows does not matter.
    const open = Object.keys(pack.boons)
      .filter((id) => !held.includes(id) && suitsHero(pack.boons[id]!, spec))
      .sort();
    // From the match's seed and not its generator, so that what others do changes no one's luck.
    const luck = { random: mix(mix(settings.seed) + 64 * seat + hero.boons.length) };
    const draw = (): string => open.splice(randomBelow(luck, open.length), 1)[0]!;
    hero.offer = Array.from({ length: Math.min(OFFER_SIZE, open.length) }, draw);
  });
}

export function takeBoon(match: Match, seat: number, id: string): Answer {
  const { hero } = match.world.seats[seat]!;
  if (!hero?.offer.includes(id)) return refuse(hero?.boons.includes(id) ? "stale" : "invalid");
  hero.boons = [...hero.boons, id];
  hero.offer = [];
  refreshKits(match);
  offerBoons(match);
  return DONE;
}

/** A boon for the team holds only while its taker counts, as the creeps answer only those who do. */
function boonsOf(pack: Pack, { seats }: World, seat: number): string[] {
  const mates = seats.filter((mate, other) => other !== seat && mate.taken && counts(mate));
  const boonsTaken = ({ hero }: Seat): string[] => hero?.boons ?? [];
  return boonsInForce(pack, boonsTaken(seats[seat]!), mates.map(boonsTaken));
}

export function kitsOf(pack: Pack, world: World): Tables[] {
  return world.seats.map((_, seat) => tablesWith(pack, boonsOf(pack, world, seat)));
}

/** After a change of boons or of who counts, gives each tower and fighter what its seat's tables now say. */
export function refreshKits(match: Match): void {
  const { world, pack, kits, towers, fighters } = match;
  if (Object.keys(pack.boons).length === 0) return;
  const boons = world.seats.reduce((sum, _, seat) => sum + boonsOf(pack, world, seat).length, 0);
  match.budget.spend(COST.found * boons * match.tables.arms.length);
  kits.splice(0, kits.length, ...kitsOf(pack, world));
  for (const defender of [...towers.values(), ...fighters.values()]) {
    windTimers(match, defender);
    restat(match, defender);
  }
  for (const tower of towers.values()) if (tower.rally) musterSquad(match, tower);
}
