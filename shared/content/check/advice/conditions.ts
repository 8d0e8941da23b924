import { deedsOf } from "../../effects.ts";
import type { Pack } from "../../schema/pack.ts";
import { type Findings, MAX_FAULTS, nearest } from "../faults.ts";
import { allAbilities, allEffects, allWeapons, itemsOf, rowsOf } from "../parts.ts";

/** What waits for something that never comes. */

export function adviseOnConditions(pack: Pack, found: Findings): void {
  const elements = new Set([
    ...allWeapons(pack).flatMap(([{ element }]) => element ?? []),
    ...allEffects(pack).flatMap(([effect]) => deedsOf(effect).damage?.element ?? []),
    ...Object.values(pack.boons).flatMap(({ weapon }) => weapon?.element ?? []),
  ]);
  for (const [{ on, when }, ability] of allAbilities(pack)) {
    const path = [...ability, "when"];
    for (const field of ["element", "by"] as const) {
      if (when[field] && on !== "struck")
        found.warn([...path, field], "is passed over, as it works only with `on: struck`");
    }
    for (const [element, at] of itemsOf(when.element, ...path, "element")) {
      if (on !== "struck" || elements.has(element) || found.warnings.length >= MAX_FAULTS) continue;
      const meant = nearest(element, [...elements]);
      found.warn(at, `no weapon or effect deals "${element}"${meant ? `; did you mean "${meant}"?` : ""}`);
    }
    if (!when.stacks) continue;
    const most = when.buff && pack.buffs[when.buff]!.stacks;
    if (!most) found.warn([...path, "stacks"], "is passed over without a `buff` to count");
    else if (when.stacks > most)
      found.warn([...path, "stacks"], `never holds, as "${when.buff}" has \`stacks: ${most}\``);
  }
}

export function adviseOnCreeps(pack: Pack, found: Findings): void {
  const reveals = allEffects(pack).some(([effect]) => {
    const { buff } = deedsOf(effect);
    return buff !== undefined && pack.buffs[buff]!.reveals;
  });
  const blocks = allWeapons(pack).some(([{ kind }]) => kind === "melee");
  for (const [{ hidden, size, immune, becomes }, path] of rowsOf(pack.creeps, "creeps")) {
    if (hidden && !reveals && !(blocks && size !== "air" && !immune.includes("block"))) {
      found.warn(
        [...path, "hidden"],
        "nothing reveals it, so nothing can aim at it; apply a buff with `reveals: true`",
      );
    }
    const next = becomes && pack.creeps[becomes.creep]!.becomes;
    if (!next || next.below < becomes.below) continue;
    const cause = `is not below the ${becomes.below} at which this phase begins, so the next blow ends it`;
    found.warn(["creeps", becomes.creep, "becomes", "below"], cause);
  }
}
