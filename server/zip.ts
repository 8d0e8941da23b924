import { crc32 } from "node:zlib";
import { Inflate } from "fflate";

/**
 * Reads a zip file in memory. The directory is read here, as fflate's own reader says nothing of passwords, checks no
 * sums, and cuts off without a word a file that is longer than it claims.
 */

/** Its message completes a sentence about the zip, or about the file in it. */
export class ZipError extends Error {}

export interface ZipEntry {
  /** As it is written, with either kind of slash. */
  name: string;
  /** As it claims. `unzipped` holds it to that. */
  size: number;
  isLink: boolean;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  zippedSize: number;
  /** Where its own header is. */
  offset: number;
}

const MARKS = { file: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator64: 0x07064b50 };
/** The bytes in each kind of header before its names. */
const FIXED = { file: 30, entry: 46, end: 22, locator64: 20 };
const LONGEST_COMMENT = 0xffff;
/** A size or place with this value is given in 64 bits, in the extra field with this id. */
const SEE_64 = { value: 0xffffffff, field: 1 };
const UNIX_MODE = { kind: 0o170000, link: 0o120000 };
const [STORED, DEFLATED] = [0, 8];
const METHODS: Record<number, string> = {
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "xz",
  98: "PPMd",
};
/** What other archives begin with, which people rename to .zip. */
const OTHER_KINDS = { "Rar!": "RAR", "7z\xbc\xaf": "7z", "\x1f\x8b": "gzip" };
/** So many bytes inflate to a megabyte at most. */
const PIECE = 1024;

const DAMAGED = "is damaged; download it or zip it again";

export function entriesOf(zip: Buffer): ZipEntry[] {
  return withinBounds(() => {
    const end = endOf(zip);
    if (zip.readUInt16LE(end + 4) !== 0) throw new ZipError("is one part of a split zip; zip the pack as one file");
    let [count, at] = [zip.readUInt16LE(end + 10), zip.readUInt32LE(end + 16)];
    if (end >= FIXED.locator64 && zip.readUInt32LE(end - FIXED.locator64) === MARKS.locator64) {
      const end64 = expectMark(zip, read64(zip, end - 12), MARKS.end64);
      [count, at] = [read64(zip, end64 + 32), read64(zip, end64 + 48)];
    }
    const entries: ZipEntry[] = [];
    while (entries.length < count) {
      expectMark(zip, at, MARKS.entry);
      const [name, extra, comment] = [28, 30, 32].map((field) => zip.readUInt16LE(at + field)) as [
        number,
        number,
        number,
      ];
      entries.push(entryAt(zip, at, name, extra));
      at += FIXED.entry + name + extra + comment;
    }
    return entries;
  });
}

function endOf(zip: Buffer): number {
  const last = zip.length - FIXED.end;
  for (let at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--)
    if (zip.readUInt32LE(at) === MARKS.end) return at;

  const start = zip.toString("latin1", 0, 4);
  const other = Object.entries(OTHER_KINDS).find(([mark]) => start.startsWith(mark))?.[1];
  if (other) throw new ZipError(`is a ${other} archive, not a zip; unpack it, or zip the pack`);
  if (zip.length === 0) throw new ZipError("is empty");
  throw new ZipError(start.startsWith("PK") ? "is cut short; download it or zip it again" : "is not a zip file");
}

function entryAt(zip: Buffer, at: number, nameLength: number, extraLength: number): ZipEntry {
  const extraAt = at + FIXED.entry + nameLength;
  const extras = zip.subarray(extraAt, extraAt + extraLength);
  let wide = 0;
  while (wide + 4 <= extras.length && extras.readUInt16LE(wide) !== SEE_64.field)
    wide += 4 + extras.readUInt16LE(wide + 2);
  wide += 4;
  const [size, zippedSize, offset] = [24, 20, 42].map((field) => {
    const value = zip.readUInt32LE(at + field);
    return value === SEE_64.value ? read64(extras, (wide += 8) - 8) : value;
  }) as [number, number, number];
  return {
    // macOS writes UTF-8 without saying so, and the names that a pack needs are the same in any code page.
    name: zip.toString("utf8", at + FIXED.entry, extraAt),
    size,
    isLink: (zip.readUInt16LE(at + 40) & UNIX_MODE.kind) === UNIX_MODE.link,
    isEncrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
    method: zip.readUInt16LE(at + 10),
    checksum: zip.readUInt32LE(at + 16),
    zippedSize,
    offset,
  };
}

/** Never more than `entry.size` bytes, so check that first. */
export function unzipped(zip: Buffer, entry: ZipEntry): Uint8Array {
  const { method, offset, zippedSize, size } = entry;
  if (entry.isEncrypted) throw new ZipError("is locked with a password; zip the pack without one");
  if (method !== STORED && method !== DEFLATED) {
    const name = METHODS[method] ?? `method ${method}`;
    throw new ZipError(`is compressed with ${name}, which is not read; zip the pack with the usual Deflate`);
  }
  return withinBounds(() => {
    expectMark(zip, offset, MARKS.file);
    const start = offset + FIXED.file + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
    const zipped = zip.subarray(start, start + zippedSize);
    const bytes = method === STORED ? zipped : inflated(zipped, size);
    if (bytes.length !== size || crc32(bytes) !== entry.checksum) throw new ZipError(DAMAGED);
    return bytes;
  });
}

/** A piece at a time, so that it stops as soon as there is more than was claimed. */
function inflated(zipped: Uint8Array, size: number): Uint8Array {
  // No honest stream is much longer than its content.
  if (zipped.length > 2 * size + PIECE) throw new ZipError(DAMAGED);
  const bytes = new Uint8Array(size);
  let length = 0;
  const inflater = new Inflate((piece) => {
    if (length + piece.length > size) throw new ZipError("is larger than the zip says; zip the pack again");
    bytes.set(piece, length);
    length += piece.length;
  });
  try {
    for (let at = 0; at < zipped.length; at += PIECE)
      inflater.push(zipped.subarray(at, at + PIECE), at + PIECE >= zipped.length);
  } catch (error) {
    throw error instanceof ZipError ? error : new ZipError(DAMAGED);
  }
  return bytes.subarray(0, length);
}

function withinBounds<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? new ZipError(DAMAGED) : error;
  }
}

function expectMark(zip: Buffer, at: number, mark: number): number {
  if (zip.readUInt32LE(at) !== mark) throw new ZipError(DAMAGED);
  return at;
}

function read64(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}
