import { type Pack, packFile } from "../../schema/pack.ts";
import type { Findings } from "../faults.ts";
import { itemsOf, rowsOf } from "../parts.ts";

/** A pack makes creeps answer a team in one of two ways, and the other's fields are then passed over. */
export function adviseOnTeams(pack: Pack, found: Findings): void {
  const maps = rowsOf(pack.maps, "maps");
  if (!pack.teamIncome) {
    const unused = "does nothing without `teamIncome` in pack.yaml; use `teamHp`";
    const modes = rowsOf(pack.modes, "modes");
    for (const [{ teamEdge }, path] of [...modes, ...maps]) if (teamEdge) found.warn([...path, "teamEdge"], unused);
    for (const [{ firstTeamEdge }, path] of modes) if (firstTeamEdge) found.warn([...path, "firstTeamEdge"], unused);
    return;
  }
  const cause = "does nothing beside `teamIncome`, with which hit points follow the team's gold; use `teamEdge`";
  if (String(pack.teamHp) !== String(packFile.shape.teamHp.parse(undefined))) found.warn(["teamHp"], cause);
  if (pack.teamHpGrows) found.warn(["teamHpGrows"], cause);
  for (const [{ teamHp }, path] of maps) if (teamHp) found.warn([...path, "teamHp"], cause);
}

export function adviseOnFronts(pack: Pack, found: Findings): void {
  for (const [{ fronts, waves }, path] of rowsOf(pack.maps, "maps")) {
    const closed = new Set<unknown>(fronts.map(({ route }) => route));
    for (const [groups, at] of itemsOf(waves, ...path, "waves")) {
      if (!groups.every(({ route }) => closed.has(route))) continue;
      found.warn(at, "is empty for a lone player, as all its groups come from lairs that only a team opens");
    }
  }
}
