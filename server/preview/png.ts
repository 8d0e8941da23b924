import { crc32, deflateSync } from "node:zlib";

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
/** Eight bits a channel, red, green and blue, and the usual for the rest. */
const FORMAT = [8, 2, 0, 0, 0];

/** `pixels` is red, green and blue, row by row. */
export function encodePng(width: number, height: number, pixels: Uint8ClampedArray): Buffer {
  const stride = 3 * width;
  // Each row starts with its filter, and 0 is none.
  const rows = Buffer.alloc(height * (1 + stride));
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * stride, (y + 1) * stride), y * (1 + stride) + 1);
  const header = Buffer.concat([wordOf(width), wordOf(height), Buffer.from(FORMAT)]);
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.of()),
  ]);
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([wordOf(data.length), body, wordOf(crc32(body))]);
}

function wordOf(value: number): Buffer {
  const word = Buffer.alloc(4);
  word.writeUInt32BE(value);
  return word;
}
