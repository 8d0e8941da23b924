import { readFileSync, statSync } from "node:fs";
import { Command } from "commander";
import { tooLarge } from "#shared/record/read.ts";
import { MAX_RECORD_BYTES } from "#shared/record/record.ts";
import { UserError } from "../errors.ts";
import { verifyFile } from "../jobs/file-checks.ts";
import { reasonOf } from "../pack-folder.ts";
import { formatResult } from "./simulate.ts";
import { typedPath } from "./typed-path.ts";

export function verifyCommand(): Command {
  return new Command("verify")
    .description("play a record again, and name the first checkpoint that differs")
    .argument("<file>", "the record, as JSON or gzipped JSON")
    .option("--json", "print the result as JSON")
    .action(async (file: string, { json }: { json?: boolean }) => {
      const verified = await verifyFile(bytesOf(typedPath(file)));
      if ("refusal" in verified) throw new UserError(`${file}: ${verified.refusal}`);
      console.log(json ? formatResult(verified.result, true) : `Verified: ${formatResult(verified.result)}`);
    });
}

function bytesOf(path: string): Uint8Array {
  try {
    const file = statSync(path, { throwIfNoEntry: false });
    if (!file?.isFile()) throw new UserError(`There is no file at ${path}.`, 2);
    if (file.size > MAX_RECORD_BYTES) throw new UserError(`${path}: ${tooLarge().message}`);
    return readFileSync(path);
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`Cannot read ${path}: ${reasonOf(error)}.`, 2);
  }
}
