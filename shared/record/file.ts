import { encodingOf } from "../content/check/decode.ts";
import { describeLimit } from "../sim/budget.ts";
import type { Match } from "../sim/match.ts";
import { altered, type ReadRecord, readRecord, RecordError, tooLarge } from "./read.ts";
import { MAX_RECORD_BYTES, RECORD_FORMAT, type Result } from "./record.ts";
import { startOf, verifyByCheckpoint } from "./verify.ts";

/** Gzip grows up to a thousandfold, and an engine may unpack all that it is handed before any of it is counted. */
const PACKED_SLICE = 4096;

/** Unpacks a gzipped file, to at most MAX_RECORD_BYTES. Throws a RecordError. */
export type Gunzip = (packed: Uint8Array) => Uint8Array | Promise<Uint8Array>;

export function damagedGzip(): RecordError {
  return new RecordError("The record is cut short or damaged, and cannot be unpacked. Copy or download it again.");
}

/** The one way from a file's bytes to a record: plain or gzipped, in UTF-8 or UTF-16. Throws a RecordError. */
export async function readRecordFile(file: Uint8Array, gunzip: Gunzip = gunzipStream): Promise<ReadRecord> {
  if (file.length > MAX_RECORD_BYTES) throw tooLarge();
  if (file[0] === 0x50 && file[1] === 0x4b)
    throw new RecordError("This is a zip file. Take the record out of it first.");
  const bytes = file[0] === 0x1f && file[1] === 0x8b ? await gunzip(file) : file;
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32")
    throw new RecordError("This is not a Holdline record, or it is in UTF-32: save it as UTF-8.");
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes(RECORD_FORMAT) && !isValid(bytes, encoding)) {
    throw altered(`it is not valid ${encoding.toUpperCase()}, and was perhaps saved in a Windows code page`);
  }
  return readRecord(text);
}

/** A character that is cut off at the very end is left for the reader, which then says that the file is cut short. */
function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** All that a page has. It reads one gzip member, with nothing after it. */
async function gunzipStream(packed: Uint8Array): Promise<Uint8Array> {
  let sent = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(stream) {
      if (sent >= packed.length) stream.close();
      else stream.enqueue(new Uint8Array(packed.subarray(sent, (sent += PACKED_SLICE))));
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream("gzip")).getReader();
  const unpacked = new Uint8Array(MAX_RECORD_BYTES);
  for (let size = 0; ;) {
    const { done, value } = await reader.read().catch(() => {
      throw damagedGzip();
    });
    if (done) return unpacked.subarray(0, size);
    if (size + value.length > MAX_RECORD_BYTES) {
      await reader.cancel();
      throw tooLarge();
    }
    unpacked.set(value, size);
    size += value.length;
  }
}

/** Plays a record again, pausing after each checkpoint. Throws a RecordError unless it is true to its last tick. */
export function* vouchFor({ record, intact, reordered }: ReadRecord, match = startOf(record)): Generator<void> {
  const { result, difference } = yield* verifyByCheckpoint(record, match);
  if (!intact) throw altered(difference ?? "its seal does not match its content");
  if (!difference) return;
  if (result.limit && result.limit !== record.result.limit) {
    throw new RecordError(`The record goes on past what a match may use. ${describeLimit(result.limit)}`);
  }
  const cause = reordered
    ? " A tool has sorted or moved the file's keys, and the order of a pack's towers and creeps matters: use the original file."
    : "";
  throw new RecordError(`The match does not play as recorded: ${difference}.${cause}`);
}

/** Takes and gives plain data, so that it can run in a worker. `figuresOf` adds to the result, from the match as it ended. */
export async function verifyRecordFile(
  file: Uint8Array,
  gunzip?: Gunzip,
  figuresOf?: (match: Match) => object,
): Promise<{ result: Result } | { refusal: string }> {
  try {
    const read = await readRecordFile(file, gunzip);
    const match = startOf(read.record);
    Array.from(vouchFor(read, match));
    return { result: { ...read.record.result, ...figuresOf?.(match) } };
  } catch (error) {
    if (error instanceof RecordError) return { refusal: error.message };
    throw error;
  }
}
