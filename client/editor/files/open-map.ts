import { decode } from "#shared/content/check/decode.ts";
import { type Document, readDocument } from "#shared/content/check/document.ts";
import { type Fault, Findings, nearest } from "#shared/content/check/faults.ts";
import { mend } from "#shared/content/check/shape.ts";
import { BIOMES } from "#shared/content/looks.ts";
import { LEGEND } from "#shared/content/map/layout.ts";
import { MAX_PACK_BYTES } from "#shared/content/read.ts";
import { MAX_MAP_CELLS, type MapRow, map as mapSchema } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAP_KINDS } from "#shared/content/words.ts";
import { checkMapIn, MAP_PLACE } from "../checks/pack-checks.ts";
import { MARKS } from "../sketch/grid.ts";
import { sketchOf } from "../sketch/routing.ts";
import { type Sketch, UNNAMED } from "../sketch/sketch.ts";

/** With a sketch, the faults are what could not be taken as written. Without, they are why nothing could be opened. */
export interface Opened {
  sketch?: Sketch;
  faults: Fault[];
}

/** A pair around a whole value. */
const CURLY = /(?<=[:\-[,] *)(?:[“”„]([^“”„"\n]*)[“”]|[‘‚]([^‘‚"\n]*)[‘’])(?= *(?:$|[,\]}]| #))/gm;

/** Opens a map's file as far as it can be read. */
export function openMap(pack: Pack, bytes: Uint8Array): Opened {
  if (bytes.length > MAX_PACK_BYTES) return { faults: [{ path: [], cause: "the file is over 2 MB, which no map is" }] };
  const document = readForgivingly(bytes);
  if (!document.value) return { faults: document.faults };

  const found = new Findings();
  for (const path of document.doubted) found.doubt([...MAP_PLACE, ...path]);
  const map = mend(mapSchema, document.value, MAP_PLACE, found);
  const { faults: ofPack } = checkMapIn(pack, map, found);
  const located = ofPack.map((fault) => ({ ...fault, line: document.lineOf(fault.path) }));
  const faults = [...document.faults, ...document.warnings, ...located].sort((a, b) => a.line! - b.line!);
  if (map.rows.some((row) => row !== ""))
    return { sketch: sketchOf(fitToDraw({ ...map, ...meantBy(document.value) }, found)), faults };
  if (Object.hasOwn(document.value, "rows")) return { faults: faults.filter(({ path }) => path[0] === "rows") };
  return { faults: [{ line: 1, path: [], cause: "this is not a map's file, as it has no `rows`" }] };
}

/** A pack refuses curly quotes, as a word processor leaves them. Here they are straightened, if that helps. */
function readForgivingly(bytes: Uint8Array): Document {
  const read = (from: Uint8Array): Document => readDocument(from, MAP_PLACE, { left: MAX_PACK_BYTES }, false);
  const [asWritten, decoded] = [read(bytes), decode(bytes)];
  if (asWritten.faults.length === 0 || !("text" in decoded)) return asWritten;
  const straight = decoded.text.replace(CURLY, (_, double, single) => JSON.stringify(double ?? single));
  const mended = read(new TextEncoder().encode(straight));
  return mended.value && (!asWritten.value || mended.faults.length < asWritten.faults.length) ? mended : asWritten;
}

/** A misspelt kind would otherwise be taken for a road, and a maze would lose its lairs. */
function meantBy(written: Record<string, unknown>): Partial<MapRow> {
  const meant = Object.entries({ kind: MAP_KINDS, biome: BIOMES }).map(([key, words]) => [
    key,
    nearest(String(written[key]), words),
  ]);
  return Object.fromEntries(meant.filter(([key, word]) => word && typeof written[key!] === "string"));
}

/** Makes the rows a grid of known marks, and leaves out what stands in for values that could not be read. */
function fitToDraw(map: MapRow, found: Findings): MapRow {
  const rows = map.rows.map((row) => Array.from(row, (mark) => (LEGEND[mark] ? mark : MARKS.grass)).join(""));
  const lengths = rows.map(({ length }) => length).filter((length) => length > 0);
  const count = (length: number): number => lengths.filter((other) => other === length).length;
  const width = Math.min(MAX_MAP_CELLS, lengths.toSorted((a, b) => count(b) - count(a) || b - a)[0]!);
  const sound = <T>(key: keyof MapRow, items: T[]): T[] =>
    items.filter((_, i) => found.isSound([...MAP_PLACE, key, i]));
  const readable = (route: MapRow["routes"][0], i: number): MapRow["routes"][0] =>
    route.filter((_, j) => found.isSound([...MAP_PLACE, "routes", i, j]));
  return {
    ...map,
    name: map.name || UNNAMED,
    rows: rows.map((row) => row.padEnd(width, MARKS.grass).slice(0, width)),
    routes: map.routes.map(readable).filter((route) => route.length > 1),
    waves: map.waves.map((wave) => wave.filter(({ creep }) => creep !== "")).filter((wave) => wave.length > 0),
    fronts: sound("fronts", map.fronts),
    gates: sound("gates", map.gates),
    floods: sound("floods", map.floods),
    towers: sound("towers", map.towers),
  };
}
