import type { Pack } from "../schema/pack.ts";
import { type Findings, type Path, unknown } from "./faults.ts";
import { itemsOf, rowsOf } from "./parts.ts";

type NameCheck = (name: string, path: Path) => void;

/** Every name in a stage or a twist finds what it points at. A variant has taken them in, and lost what they left out. */
export function checkCampaign(pack: Pack, found: Findings): void {
  if (pack.variant) return;
  function among(what: string, table: "regions" | "maps" | "modes" | "towers" | "creeps" | "twists"): NameCheck {
    const known = Object.keys(pack[table]);
    return (name, path) => {
      if (found.isRead([table]) && found.isRead(path) && !known.includes(name))
        found.report(path, unknown(what, name, known));
    };
  }
  const [region, map, mode] = [among("region", "regions"), among("map", "maps"), among("mode", "modes")];
  const [tower, creep, twist] = [among("tower", "towers"), among("creep", "creeps"), among("twist", "twists")];

  for (const [stage, path] of rowsOf(pack.stages, "stages")) {
    region(stage.region, [...path, "region"]);
    map(stage.map, [...path, "map"]);
    mode(stage.mode, [...path, "mode"]);
    for (const item of itemsOf(stage.towers, ...path, "towers")) tower(...item);
    for (const item of itemsOf(stage.challenge?.twists, ...path, "challenge", "twists")) twist(...item);
    for (const [start, at] of itemsOf(stage.mapChanges?.towers, ...path, "mapChanges", "towers")) {
      tower(start.tower, [...at, "tower"]);
    }
    for (const [wave, at] of itemsOf(stage.mapChanges?.waves, ...path, "mapChanges", "waves")) {
      wave.forEach((group, i) => creep(group.creep, [...at, i, "creep"]));
    }
  }
  for (const [row, path] of rowsOf(pack.twists, "twists")) {
    for (const item of itemsOf(row.towers?.only, ...path, "towers", "only")) tower(...item);
    for (const item of itemsOf(row.daily?.clashes, ...path, "daily", "clashes")) twist(...item);
  }
}
