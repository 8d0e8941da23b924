import { rowOf } from "../choices.ts";
import { deedsOf, isAimed, isArea } from "../effects.ts";
import type { Ability, Effect } from "../schema/ability.ts";
import type { CreepRow } from "../schema/creep.ts";
import type { Pack } from "../schema/pack.ts";
import { MAX_CREEPS } from "../units.ts";
import type { Trigger } from "../words.ts";
import type { Findings, Path } from "./faults.ts";
import { abilitiesOf, effectsOf, heroParts, itemsOf, type Placed, powerEffects, rowsOf, towerParts } from "./parts.ts";
import { circleOfPhases } from "./phases.ts";

/** A `spawn` effect that some effect leads to, itself or through buffs. */
interface Birth {
  child: string;
  count: number;
  path: Path;
  /** Whether the parent is the first effect's own target, and not some creep around it. */
  isDirect: boolean;
}

/** For each kind of creep, the births that its being on the board can bring about, by the child's id. */
type Births = Map<string, Map<string, Birth>>;

/** A tower sets these off only so many times, whatever the creeps do. */
const FINITE: Trigger[] = ["create", "rank", "death"];
/** These have a creep as their target, of which the conditions are asked. */
const AT_CREEPS: Trigger[] = ["attack", "damage", "kill", "hurt", "enter"];
/** On these, a buff's ability is aimed at its own bearer. */
const AT_BEARER: Trigger[] = ["hurt", "death", "struck"];

/** Effects that the defenders can bring about again and again, and what holds them back. */
interface Use {
  effects: Placed<Effect>[];
  when: Ability["when"];
  path: Path;
}

export function checkSpawning(pack: Pack, found: Findings): void {
  const births: Births = new Map(Object.keys(pack.creeps).map((id) => [id, new Map()]));
  const ofBuffs = new Map(Object.keys(pack.buffs).map((id) => [id, birthsOfBuff(pack, id, found)]));
  const flies = (id: string): boolean => pack.creeps[id]!.size === "air";

  function birthsOf([effect, path]: Placed<Effect>): Birth[] {
    const { buff } = deedsOf(effect);
    if (buff === undefined) return birthOf(pack, effect, path, true);
    const pulsed = ofBuffs.get(buff) ?? [];
    return isArea(effect) ? pulsed.map((birth) => ({ ...birth, isDirect: false })) : pulsed;
  }

  for (const creep of rowsOf(pack.creeps, "creeps")) {
    const parent = creep[1][1] as string;
    const next = creep[0].becomes?.creep;
    // A next phase leads on to the same creeps as a child of that kind would.
    if (next !== undefined && rowOf(pack.creeps, next) && !circleOfPhases(pack, parent)) {
      births.get(parent)!.set(next, { child: next, count: 1, path: [...creep[1], "becomes", "creep"], isDirect: true });
    }
    for (const birth of effectsOf(abilitiesOf([creep])).flatMap(birthsOf)) {
      const known = births.get(parent)!;
      known.set(birth.child, { ...birth, count: birth.count + (known.get(birth.child)?.count ?? 0) });
      if (!birth.isDirect || flies(parent) === flies(birth.child)) continue;
      const [flyer, walker] = flies(parent) ? [parent, birth.child] : [birth.child, parent];
      const cause = `"${flyer}" flies and "${walker}" walks, but a child must take its parent's route`;
      found.report(birth.path, cause, ["creeps", parent, "size"], ["creeps", birth.child, "size"]);
    }
  }

  // Sets of creeps are bits of one number, since every ability is held against every parent for every child.
  const parents = [...births.keys()];
  const setOf = (holds: (id: string) => boolean): bigint =>
    BigInt(`0b0${parents.map((id) => Number(holds(id))).join("")}`);
  const flyers = setOf(flies);
  const lacking = new Map(parents.map((child) => [child, setOf((parent) => !births.get(parent)!.has(child))]));
  for (const { effects, when, path } of endlessUses(pack)) {
    if (!found.isSound(path)) continue;
    const byChild = new Map<string, Birth>();
    for (const effect of effects) for (const birth of birthsOf(effect)) byChild.set(birth.child, birth);
    const targets = byChild.size > 0 ? setOf((id) => meets(when, pack.creeps[id]!)) : 0n;
    for (const [child, birth] of byChild) {
      const alike = flies(child) ? flyers : ~flyers;
      const gaining = lacking.get(child)! & targets & (birth.isDirect ? alike : targets);
      if (gaining === 0n) continue;
      lacking.set(child, lacking.get(child)! & ~gaining);
      const bits = gaining.toString(2).padStart(parents.length, "0");
      for (const [i, parent] of parents.entries()) if (bits[i] === "1") births.get(parent)!.set(child, birth);
    }
  }
  checkLineages(births, found);
}

/** A hero falls and comes back, and its powers return, as often as the match allows. */
function endlessUses(pack: Pack): Use[] {
  const abilities = [
    ...abilitiesOf(towerParts(pack)).filter(([{ on }]) => !FINITE.includes(on)),
    ...abilitiesOf(heroParts(pack)).filter(([{ on }]) => on !== "rank"),
  ];
  return [
    ...abilities.map(([ability, path]) => ({
      effects: effectsOf([[ability, path]]),
      when: AT_CREEPS.includes(ability.on) ? ability.when : {},
      path,
    })),
    ...powerEffects(pack).map(([effect, path]): Use => {
      // A power's `target` is every creep in its circle.
      const aimed = isAimed(effect) && effect.to === "target" ? { ...effect, to: "creeps" as const } : effect;
      return { effects: [[aimed, path]], when: {}, path };
    }),
  ];
}

function birthOf(pack: Pack, effect: Effect, path: Path, isDirect: boolean): Birth[] {
  const { children } = deedsOf(effect);
  if (!children || !rowOf(pack.creeps, children.creep)) return [];
  const { creep: child, count } = children;
  return [{ child, count, path: [...path, "creep"], isDirect: isDirect && !isArea(effect) }];
}

/** Follows a buff through the buffs that it applies. One that keeps itself going must lead to no birth. */
function birthsOfBuff(pack: Pack, first: string, found: Findings): Birth[] {
  const births = new Map<string, Birth>();
  const reached = new Map([[first, true]]);
  let renewal: Path | undefined;
  for (const [id, isOnTarget] of reached) {
    for (const [effect, path, isAtBearer] of effectsOfBuff(pack, id)) {
      const isDirect = isOnTarget && isAtBearer;
      for (const birth of birthOf(pack, effect, path, isDirect)) births.set(birth.child, birth);
      const { buff } = deedsOf(effect);
      if (buff === undefined) continue;
      if (buff === first) renewal = [...path, "buff"];
      if (!reached.has(buff)) reached.set(buff, isDirect && !isArea(effect));
    }
  }
  if (renewal && births.size > 0) found.report(renewal, `"${first}" renews itself, and so spawns creeps without end`);
  return [...births.values()];
}

/** Its pulses and what its abilities do, each with whether its target is the bearer. */
function effectsOfBuff(pack: Pack, id: string): (readonly [...Placed<Effect>, isAtBearer: boolean])[] {
  const { periodic, abilities } = rowOf(pack.buffs, id) ?? {};
  const holders = itemsOf(abilities, "buffs", id, "abilities");
  return [
    ...effectsOf([[periodic, ["buffs", id, "periodic"]]]).map((effect) => [...effect, true] as const),
    ...holders.flatMap((held) =>
      effectsOf([held]).map((effect) => [...effect, AT_BEARER.includes(held[0].on)] as const),
    ),
  ];
}

function meets(when: Ability["when"], { size, category = "" }: CreepRow): boolean {
  return (when.size?.includes(size) ?? true) && (when.category?.includes(category) ?? true);
}

function checkLineages(births: Births, found: Findings): void {
  const broods = new Map<string, number>();

  function broodOf(parent: string, ancestors: string[]): number {
    if (found.isFull) return 0;
    if (broods.has(parent)) return broods.get(parent)!;
    const line = [...ancestors, parent];
    let brood = 0;
    for (const { child, count, path } of births.get(parent)!.values()) {
      if (line.includes(child) && !found.isFull) {
        const circle = [...line.slice(line.indexOf(child)), child].join(" → ");
        const advice =
          ["towers", "heroes", "boons"].includes(path[0] as string) && path[2] !== "power"
            ? "; keep the child from setting this off, with `when`"
            : "";
        found.report(path, `creeps spawn each other without end: ${circle}${advice}`);
      } else brood += count * (1 + broodOf(child, line));
    }
    if (brood > MAX_CREEPS) found.report(["creeps", parent], `one of them leads to more than ${MAX_CREEPS} creeps`);
    broods.set(parent, brood > MAX_CREEPS ? 0 : brood);
    return broods.get(parent)!;
  }

  for (const parent of births.keys()) broodOf(parent, []);
}
