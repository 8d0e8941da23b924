import { composed } from "../../text.ts";

export type Decoded = { text: string } | { line: number; cause: string };

const RESAVE = "save it as UTF-8";

/** The one place where a pack's bytes become text: with no mark, with plain line ends and no trailing spaces. */
export function decode(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") return { line: 1, cause: `the file is UTF-32 or no text at all; ${RESAVE}` };
  const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);

  const garbled = lines.findIndex((line) => line.includes("\ufffd"));
  if (garbled >= 0) {
    const cause = `a character here is not valid ${encoding.toUpperCase()}, perhaps from a Windows code page; ${RESAVE}`;
    return { line: garbled + 1, cause };
  }
  const binary = lines.findIndex((line) => /[^\P{Cc}\t]/u.test(line));
  if (binary >= 0) return { line: binary + 1, cause: `there is a control character here; remove it, and ${RESAVE}` };
  return { text: lines.map((line) => composed(line.replace(/^\ufeff+/, "").trimEnd())).join("\n") };
}

/** The punctuation of YAML and JSON is ASCII, so UTF-16 with no mark shows by the side on which its zero bytes fall. */
export function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "utf-32";
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  let [even, odd] = [0, 0];
  for (let i = 0; i < bytes.length; i += 2) {
    if (bytes[i] === 0) even++;
    if (bytes[i + 1] === 0) odd++;
  }
  if (Math.abs(odd - even) * 10 <= bytes.length) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}
