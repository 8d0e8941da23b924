import { gunzipSync, gzipSync } from "node:zlib";
import { readStoredPack } from "#shared/content/stored.ts";
import type { Recording } from "#shared/protocol/history.ts";
import { damagedGzip, verifyRecordFile } from "#shared/record/file.ts";
import { tooLarge } from "#shared/record/read.ts";
import { MAX_RECORD_BYTES, type MatchRecord, RECORD_FORMAT, RECORD_VERSION, sealed } from "#shared/record/record.ts";
import { censusOf } from "../balance/census.ts";
import type { StoredMatch } from "../store/matches.ts";
import { logOf } from "./replays.ts";

/** Turns what the store holds of a match into gzipped JSON, and verifies a record's file. */

type Stored = StoredMatch & { packText: string };

function contentOf({ row, logPages, packText }: Stored): Omit<Recording, "ticks"> {
  const [pack, settings, names] = [packText, row.settings, row.names].map((text) => JSON.parse(text));
  return { rules: row.rules, pack, settings, names, log: logOf(logPages) };
}

/** The pack goes in just as it was stored, so a match has one record whichever release builds it. */
export function packRecord(stored: Stored): Uint8Array {
  const { checkpoints, result } = stored.row;
  const record: MatchRecord = sealed({
    format: RECORD_FORMAT,
    version: RECORD_VERSION,
    ...contentOf(stored),
    checkpoints: JSON.parse(checkpoints),
    result: JSON.parse(result!),
  });
  return gzipSync(JSON.stringify(record));
}

/** `tick` is how far its room has saved it, if it is in one. The page plays this unchecked, so defaults are filled in. */
export function packRecording(stored: Stored & { tick?: number }): Uint8Array {
  const { result, snapshot } = stored.row;
  const content = contentOf(stored);
  const ticks = result ? JSON.parse(result).ticks : (stored.tick ?? JSON.parse(snapshot).tick);
  const recording: Recording = { ...content, pack: readStoredPack(content.pack), ticks };
  return gzipSync(JSON.stringify(recording));
}

export function verifyRecord(file: Uint8Array): ReturnType<typeof verifyRecordFile> {
  return verifyRecordFile(file, gunzip, censusOf);
}

/** Unlike a page, zlib also reads what archivers and tapes make: several members, or zeros after the last. */
function gunzip(packed: Uint8Array): Uint8Array {
  try {
    return gunzipSync(packed, { maxOutputLength: MAX_RECORD_BYTES });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE" ? tooLarge() : damagedGzip();
  }
}
