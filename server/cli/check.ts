import { Command } from "commander";
import { UserError } from "../errors.ts";
import { checkFolderFully } from "../jobs/file-checks.ts";
import { counted, formatReport, isZip } from "../pack-folder.ts";
import { namesIn } from "../packs.ts";
import { typedPath } from "./typed-path.ts";

export function checkCommand(): Command {
  return new Command("check")
    .description("check a pack, and name the file, line, field and cause of every fault and warning")
    .argument("<PACK_DIR>", "the folder that holds pack.yaml, or a zip of it", typedPath)
    .option("--strict", "fail on warnings too")
    .action(check);
}

async function check(folder: string, { strict }: { strict?: boolean }): Promise<void> {
  // No such folder is a wrong call, not a failed check.
  if (!isZip(folder)) namesIn(folder);
  const report = await checkFolderFully(folder);
  const hasWarnings = report.warnings.length > 0;
  if ("faults" in report || (strict && hasWarnings)) throw new UserError(formatReport(folder, report));
  if (hasWarnings) console.error(formatReport(folder, report));
  const { id, towers, creeps, buffs, heroes, powers, boons, maps } = report.pack;
  const tables = { tower: towers, creep: creeps, buff: buffs, hero: heroes, power: powers, boon: boons, map: maps };
  const counts = Object.entries(tables)
    .map(([what, table]) => [Object.keys(table).length, what] as const)
    // Programs read this line, so it stays as it was for a pack that has none of the three.
    .filter(([count, what]) => count > 0 || !["hero", "power", "boon"].includes(what))
    .map(([count, what]) => counted(count, what, what === "hero" ? "heroes" : undefined));
  console.log(`The pack ${id} has no faults: ${counts.join(", ")}.`);
}
