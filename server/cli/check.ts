import { Command } from "commander";
import { loadPack, namesIn } from "../packs.ts";
import { typedPath } from "./typed-path.ts";

export function checkCommand(): Command {
  return new Command("check")
    .description("check a pack, and name the file, line, field and cause of every fault")
    .argument("<PACK_DIR>", "the folder that holds pack.yaml", typedPath)
    .action(check);
}

function check(folder: string): void {
  // No such folder is a wrong call, not a failed check.
  namesIn(folder);
  const { id, towers, creeps, buffs, maps } = loadPack(folder);
  const counts = Object.entries({ tower: towers, creep: creeps, buff: buffs, map: maps }).map(([what, table]) => {
    const count = Object.keys(table).length;
    return `${count} ${what}${count === 1 ? "" : "s"}`;
  });
  console.log(`The pack ${id} has no faults: ${counts.join(", ")}.`);
}
