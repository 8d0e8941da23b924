import type { Pack } from "../../schema/pack.ts";
import { type Findings, type Path, quote } from "../faults.ts";
import { itemsOf, rowsOf } from "../parts.ts";
import { markOf } from "../routes.ts";

export function adviseOnTerrain(pack: Pack, found: Findings): void {
  const ford = markOf("ford");
  for (const [{ rows, floods, gates, waves }, path] of rowsOf(pack.maps, "maps")) {
    const hasFord = rows.some((row) => row.includes(ford));
    if (floods.length > 0 && !hasFord)
      found.warn([...path, "floods"], `does nothing, as the map has no ford (${quote(ford)})`);
    if (hasFord && floods.length === 0)
      found.warn([...path, "rows"], `its fords (${quote(ford)}) never flood; list the waves in \`floods\``);

    const late = [
      ...itemsOf(floods, ...path, "floods"),
      ...itemsOf(gates, ...path, "gates").map(([{ wave }, at]): [number, Path] => [wave, [...at, "wave"]]),
    ];
    for (const [wave, at] of late) {
      if (waves.length > 0 && wave > waves.length) found.warn(at, `comes after the map's last wave, ${waves.length}`);
    }
    for (const { route, wave } of gates) {
      for (const [groups, wavePath] of itemsOf(waves, ...path, "waves").slice(0, wave - 1)) {
        for (const [group, at] of itemsOf(groups, ...wavePath)) {
          if (group.route === route)
            found.warn([...at, "route"], `is shut until wave ${wave}, so the group takes the open routes`);
        }
      }
    }
  }
}
