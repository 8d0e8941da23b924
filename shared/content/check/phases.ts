import { rowOf } from "../choices.ts";
import type { Pack } from "../schema/pack.ts";
import type { Findings } from "./faults.ts";
import { rowsOf } from "./parts.ts";

export function checkPhases(pack: Pack, found: Findings): void {
  for (const [{ becomes, size }, path] of rowsOf(pack.creeps, "creeps")) {
    const next = becomes && rowOf(pack.creeps, becomes.creep);
    if (!next) continue;
    const [id, at] = [path[1] as string, [...path, "becomes", "creep"]];
    if ((size === "air") !== (next.size === "air")) {
      const [flyer, walker] = size === "air" ? [id, becomes.creep] : [becomes.creep, id];
      const cause = `"${flyer}" flies and "${walker}" walks, but a creep keeps its route from phase to phase`;
      found.report(at, cause, [...path, "size"], ["creeps", becomes.creep, "size"]);
    }
    // Each creep of a circle finds it, and the one whose id sorts first tells of it.
    const circle = circleOfPhases(pack, id);
    if (circle?.every((other) => id <= other))
      found.report(at, `the phases go round in a circle: ${circle.join(" → ")}`);
  }
}

/** The phases by which a creep comes back to itself, if it does. */
export function circleOfPhases({ creeps }: Pack, first: string): string[] | undefined {
  const phases = new Set([first]);
  for (const id of phases) {
    const next = rowOf(creeps, id)?.becomes?.creep;
    if (next === first) return [...phases, first];
    if (next !== undefined) phases.add(next);
  }
  return undefined;
}
