import { cellAt } from "../content/map/footpath.ts";
import type { TowerSpec } from "../content/tables.ts";
import type { Point } from "../math/geometry.ts";
import { specOf } from "../sim/match.ts";
import type { Tower } from "../sim/world.ts";
import { EFFORT } from "./effort.ts";
import type { Market, Option } from "./options.ts";
import { goldIn, reveals } from "./support.ts";
import { type Cover, type Survey } from "./survey.ts";
import type { Front } from "./threats.ts";

/** It is content once this share of the towers' fire falls where hidden creeps can be seen. */
const ENOUGH_SIGHT = 0.6;
/** A purchase must add at least this share. */
const LEAST_GAIN = 0.08;

/** The purchase that shows most of the road under fire for its price, if hidden creeps are about to come unseen. */
export function bestSight(
  market: Market,
  survey: Survey,
  fronts: Front[],
  cells: Point[],
  own: Tower[],
): Option | undefined {
  const { match, kit, liking } = market;
  const soon = fronts.flatMap(({ threats, funds, weight }) => (funds === 0 && weight === 1 ? threats : []));
  const tracks = new Set(soon.filter(({ creep }) => creep.hidden).map(({ track }) => track));
  if (tracks.size === 0) return undefined;

  const dark = survey.tracks.map((track) => track.map(() => 0));
  const coversOf = (cell: Point, spec: TowerSpec): Cover[] =>
    survey.cover(cell, spec).filter(({ track }) => tracks.has(track));
  const standing = match.world.towers.map((tower) => ({ tower, spec: specOf(match, tower) }));
  match.budget.spend(EFFORT.actor * standing.length);
  let whole = 0;
  for (const { tower, spec } of standing) {
    for (const { track, points } of coversOf(cellAt(tower), spec)) {
      if (!spec.weapon || spec.weapon.hits === (track % 2 === 0 ? "air" : "ground")) continue;
      for (const i of points) dark[track]![i]! += goldIn(tower);
      whole += goldIn(tower) * points.length;
    }
  }
  for (const { tower, spec } of standing.filter((each) => reveals(match, each.spec)))
    for (const { track, points } of coversOf(cellAt(tower), spec)) for (const i of points) dark[track]![i] = 0;
  if (dark.flat().reduce((sum, gold) => sum + gold, 0) <= whole * (1 - ENOUGH_SIGHT)) return undefined;

  const gainOf = ({ cell, spec }: Omit<Option, "value">): number =>
    coversOf(cell, spec).reduce(
      (sum, { track, points }) => points.reduce((more, i) => more + dark[track]![i]!, sum),
      0,
    );
  const isOffered = (spec: TowerSpec): boolean => liking(spec) > 0 && reveals(match, spec);
  return [
    ...[...kit.towers.values()].filter(isOffered).flatMap((spec) => cells.map((cell) => ({ spec, cell }))),
    ...own.flatMap((tower) =>
      specOf(match, tower)
        .next.filter(isOffered)
        .map((spec) => ({ spec, cell: cellAt(tower), upgrades: tower })),
    ),
  ]
    .map((option) => ({ ...option, gain: gainOf(option) }))
    .filter(({ gain }) => gain >= whole * LEAST_GAIN)
    .map(({ gain, ...option }) => ({ ...option, value: gain / Math.max(1, option.spec.cost) }))
    .sort((a, b) => b.value - a.value)[0];
}
