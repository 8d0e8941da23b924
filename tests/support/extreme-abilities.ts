import fc from "fast-check";
import { HITS } from "#shared/content/words.ts";

/** The effects, abilities and buffs of extreme packs. */

export const among = fc.constantFrom;
export const few = <T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number) =>
  fc.array(item, { minLength, maxLength, size: "max" });

export const BUFFS = ["first", "second", "third"];
const radius = among(0, 45, 300, 4000);
const aim = {
  to: among("target", "self", "creeps", "creeps", "towers", "allies"),
  radius,
  around: among("target", "self"),
  hits: among(...HITS),
  most: among(undefined, undefined, 1, 100),
};
const does = (kind: string, fields: object) => fc.record({ do: fc.constant(kind), ...aim, ...fields });
const buffing = does("buff", {
  buff: among(...BUFFS),
  strength: among(undefined, undefined, 0, 1000),
  seconds: among(undefined, 0, 3600),
});
export const plainEffect = fc.oneof(
  does("damage", {
    amount: among(0, 1e-9, 1_000_000, { base: 1, perRank: 1_000_000 }),
    ofHit: among(0, 100),
    ofAttack: among(undefined, 100),
    element: among(undefined, "fire"),
    critChance: among(undefined, 0.5),
  }),
  buffing,
  does("stun", { seconds: among(0, 0.03, 60) }),
  does("heal", { share: among(0, 1) }),
  does("kill", {}),
  does("push", { distance: among(0, 1000) }),
  does("pull", { distance: among(0, 1000) }),
  does("cleanse", { buff: among(...BUFFS) }),
  fc.record({ do: fc.constant("hasten"), seconds: among(0, 600) }),
);
export const gold = fc.record({ do: fc.constant("gold"), amount: among(0, 100_000) });
export const spawning = does("spawn", { creep: fc.constant("child"), count: among(1, 50) });

export function abilities(triggers: string[], effect: fc.Arbitrary<object>) {
  const ability = fc.oneof(
    fc.record({ on: fc.constant("aura"), effects: few(buffing, 1, 3) }),
    fc.record({ on: fc.constant("create"), effects: few(plainEffect, 1, 2) }),
    fc.record({ on: fc.constant("periodic"), every: among(0.001, 1, 3600), effects: few(effect, 1, 8) }),
    {
      weight: 4,
      arbitrary: fc.record({
        on: among(...triggers),
        every: among(0, 0, 0.001, 3600),
        count: among(undefined, undefined, 2),
        chance: among(0.5, 1, 1),
        when: among({}, {}, { healthBelow: 1 }, { towerWithin: 4000 }, { buff: "first", stacks: 2 }),
        effects: few(effect, 1, 4),
      }),
    },
  );
  return fc
    .oneof(few(ability, 0, 1), few(ability, 0, 8))
    .map((list) => list.map((each, i) => ({ name: `Ability ${i}`, ...each })));
}

export const modifier = (...stats: string[]) =>
  fc.record({ stat: among(...stats), amount: among(-100, -1, 1e-9, 100, { base: 100, perRank: 100 }) });
export const TOWER_STATS = ["damage", "attackSpeed", "range", "critChance", "critMultiplier", "bounty"];

const carried = fc
  .record({
    on: among("attack", "damage", "hurt", "death", "struck", "struck"),
    effects: few(plainEffect, 1, 3),
    uses: fc.boolean(),
  })
  .map(({ on, effects, uses }) => ({ name: "Carried", on, effects, combination: uses && on === "struck" }));

export const buff = fc.record({
  name: fc.constant("Buff"),
  look: fc.constant("chill"),
  seconds: among(0, 0.1, 3600),
  stacks: among(1, 100),
  reveals: fc.boolean(),
  abilities: few(carried, 0, 2),
  modifiers: fc
    .tuple(few(modifier(...TOWER_STATS, "armour", "spellDamageTaken"), 0, 15), among(-100, -0.5, 0, 0, 100))
    .map(([others, amount]) => [...others, { stat: "moveSpeed", amount }]),
  periodic: fc.option(fc.record({ every: among(0.1, 60), effects: few(plainEffect, 1, 8) }), {
    nil: undefined,
    freq: 2,
  }),
});
