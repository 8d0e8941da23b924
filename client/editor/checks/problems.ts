import type { Fault, Path } from "#shared/content/check/faults.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Point } from "#shared/math/geometry.ts";
import { beyondLimits, isTooLong, TOO_LONG } from "#shared/protocol/map-limits.ts";
import { writeMap } from "../files/write-map.ts";
import { cellsOf, MARKS, markAt, toPoint, wholeOf } from "../sketch/grid.ts";
import { hasFords, withFloodsToSuit } from "../sketch/painting.ts";
import { type Sketch, withFields } from "../sketch/sketch.ts";
import { problemsOfDrawing } from "./drawing.ts";
import { checkMap } from "./pack-checks.ts";
import type { Problem } from "./problem.ts";

/** What the places in each of a map's lists are called. */
const ITEMS: Record<string, string[]> = {
  waves: ["Wave", "group"],
  routes: ["Route", "corner"],
  rows: ["Row"],
  notes: ["Message"],
  towers: ["Starting tower"],
  fronts: ["Front"],
  gates: ["Gate"],
  floods: ["Flood"],
};

/** A pack's faults in these wait until the drawing has none, as they would mostly say the same again. */
const DRAWN = ["rows", "routes", "towers"];

/** The fields that have no control in the editor, and can be done without. */
const SPARE = ["teamHp", "teamEdge", "mowers", "towers"] as const;

/** All that is wrong with a sketch, faults first. Waves that follow the drawing are sound, and so are not made for this. */
export function problemsOf(pack: Pack, sketch: Sketch, isForSharing: boolean): Problem[] {
  const { map, waveSeed } = sketch;
  const ofDrawing = problemsOfDrawing(sketch);
  const { faults, warnings } = checkMap(pack, map);
  const isMoot = ({ path: [field] }: Fault): boolean =>
    field === "waves"
      ? waveSeed !== undefined
      : DRAWN.includes(field as string) && ofDrawing.some(({ isFault }) => isFault);
  const ofPack = [
    ...faults.filter((fault) => !isMoot(fault)).map((fault) => reworded(map, fault, true)),
    ...(isForSharing ? pastSharingLimits(map) : []).map((fault) => reworded(map, fault, true)),
    ...warnings.map((warning) => reworded(map, warning, false)),
  ];
  return [...ofDrawing, ...ofPack].sort((a, b) => Number(b.isFault) - Number(a.isFault));
}

function pastSharingLimits(map: MapRow): Fault[] {
  return [...beyondLimits(map), ...(isTooLong(writeMap(map)) ? [TOO_LONG] : [])];
}

function reworded(map: MapRow, { path, cause }: Fault, isFault: boolean): Problem {
  const [field, index] = path;
  const problem = { text: sentenceOf({ path, cause }), isFault, path, cells: cellsAt(map, path) };
  if (field === "name") return { ...problem, text: "Give the map a name." };
  if (field === "rows" && isFault && path.length === 1) return { ...problem, text: sentenceOf({ path: [], cause }) };
  if ((field === "fronts" || field === "gates") && index === undefined)
    return { ...problem, text: "One route must be open from the first wave, and to a lone player." };
  if (!isFault && path.length === 1 && (field === "floods" || (field === "rows" && hasFords(map.rows)))) {
    const fords = cellsOf(wholeOf(map.rows)).filter((cell) => markAt(map.rows, cell) === MARKS.ford);
    const [text, label] =
      fords.length > 0
        ? ["These fords never flood.", "Add floods"]
        : ["There are floods, but no ford for them to cover.", "Remove them"];
    return { text, isFault, path: ["floods"], cells: fords, fix: { label, edit: withFloodsToSuit } };
  }
  const spare = SPARE.find((key) => key === field);
  if (!spare) return problem;
  const unset = { teamHp: undefined, teamEdge: undefined, mowers: false, towers: [] }[spare];
  return { ...problem, fix: { label: "Leave it out", edit: (sketch) => withFields(sketch, { [spare]: unset }) } };
}

/** A fault of a pack as a sentence: "Wave 3, group 2, count: must be …". */
export function sentenceOf({ path: [field, ...rest], cause }: Fault): string {
  const names = ITEMS[field!] ?? [];
  const parts = rest.map((key, depth) => (typeof key === "number" ? `${names[depth] ?? "number"} ${key + 1}` : key));
  const place = (typeof rest[0] === "number" && names.length > 0 ? parts : [field ?? [], parts].flat()).join(", ");
  const text = `${place && `${place}: `}${cause.replaceAll("`", "")}`;
  return `${text[0]!.toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? "" : "."}`;
}

function cellsAt({ routes, towers, rows }: MapRow, [field, index, inner]: Path): Point[] | undefined {
  if (typeof index !== "number") return undefined;
  if (field === "routes") return (typeof inner === "number" ? [routes[index]![inner]!] : routes[index]!).map(toPoint);
  if (field === "towers") return [toPoint(towers[index]!.at)];
  return field === "rows" ? cellsOf({ ...wholeOf(rows), y: index, height: 1 }) : undefined;
}
