import { mapIds } from "#shared/content/choices.ts";
import { formatTable } from "../../server/cli/table.ts";
import { builtInPacks } from "../../server/packs.ts";
import { busiestSpan } from "./rig/busiest.ts";

/** Lists the built-in maps, the busiest first. That is the one for the `wave` measure to play. */

const rows = [...builtInPacks().values()]
  .flatMap((pack) => mapIds(pack).map((map) => ({ name: `${pack.id}/${map}`, ...busiestSpan(pack, map) })))
  .sort((a, b) => b.actors - a.actors)
  .map(({ name, wave, actors }) => [name, String(wave), actors.toFixed(0)]);
console.log(formatTable([["Map", "Wave", "Creeps and towers"], ...rows]));
