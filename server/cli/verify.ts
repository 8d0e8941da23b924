import { readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Command } from "commander";
import { altered, readRecord, RecordError, tooLarge } from "#shared/record/read.ts";
import { MAX_RECORD_BYTES } from "#shared/record/record.ts";
import { verify } from "#shared/record/verify.ts";
import { UserError } from "../errors.ts";
import { formatResult } from "./simulate.ts";
import { typedPath } from "./typed-path.ts";

export function verifyCommand(): Command {
  return new Command("verify")
    .description("play a record again, and name the first checkpoint that differs")
    .argument("<file>", "the record, as JSON or gzipped JSON")
    .option("--json", "print the result as JSON")
    .action((file: string, { json }: { json?: boolean }) => {
      try {
        const { record, intact } = readRecord(textOf(typedPath(file)));
        const { result, difference } = verify(record);
        if (!intact) throw altered(difference ?? "its seal does not match its content");
        if (difference) throw new RecordError(`The match does not play as recorded: ${difference}.`);
        console.log(json ? formatResult(result, true) : `Verified: ${formatResult(result)}`);
      } catch (error) {
        throw error instanceof RecordError ? new UserError(`${file}: ${error.message}`) : error;
      }
    });
}

function textOf(path: string): string {
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file?.isFile()) throw new UserError(`There is no file at ${path}.`, 2);
  if (file.size > MAX_RECORD_BYTES) throw tooLarge();
  const bytes = readFileSync(path);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes.toString("utf8");
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_RECORD_BYTES }).toString("utf8");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "Z_BUF_ERROR") throw new RecordError("The record is cut short. Copy or download it again.");
    throw code === "ERR_BUFFER_TOO_LARGE" ? tooLarge() : altered("it cannot be unpacked");
  }
}
