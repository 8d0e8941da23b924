import { cornersOf, type Flow, stepsFrom, UNREACHABLE, walk } from "../../content/map/flow.ts";
import { cellAt } from "../../content/map/footpath.ts";
import { countExits, floodsThrough, type Ways, waysBy, waysThrough } from "../../content/map/maze.ts";
import { CELL, cellOf } from "../../content/units.ts";
import type { Point } from "../../math/geometry.ts";
import { isOverdue, setCourse } from "../actors/creeps.ts";
import { COST } from "../costs.ts";
import type { Match } from "../match.ts";
import { noteCreepTurned, noteWayChanged } from "../orders/purchases.ts";
import type { Birth, Creep } from "../world.ts";
import { distanceAt, type Route, routeThrough, stretchAt } from "./trajectory.ts";

/** A child that waits to appear already has its place on a route, so it is rerouted like a live creep. */
type Walker = Creep | Birth;

/** A creep on a maze is always `offset` units into a step from the middle of one cell to the middle of the next. */
interface Stride {
  creep: Walker;
  x: number;
  y: number;
  dx: number;
  dy: number;
  offset: number;
  /** Units to the exit by this step. */
  left: number;
}

/** What one more tower would leave: for each entry a flood of the cells that reach its exit, and each walker's way on. */
export interface WaysLeft {
  floods: Flow[];
  strides: Stride[];
}

/** Nothing if one more tower would shut an entry or a creep in. It takes one flood, however many exits. */
export function waysLeftBy(match: Match, adding: Point): WaysLeft | undefined {
  const { layout, towers, budget } = match;
  const walkers = walkersOf(match);
  // Far within any budget, so a build that is refused cannot end a match.
  budget.spend(COST.glance * layout.cells.length + COST.found * towers.size + COST.locate * walkers.length);
  const floods = floodsThrough(layout, [...builtCells(match), adding]);
  const strides = floods && stridesOf(match, walkers, floods);
  return strides && { floods, strides };
}

/**
 * Puts the entries and the creeps on the shortest ways round the towers that stand. Creeps on one way share one route,
 * and an unchanged route keeps its id, so a build sends little. `left` is for the tower that has just been built.
 */
export function reroute(match: Match, left?: WaysLeft): void {
  const { world, layout, towers, budget } = match;
  const exits = countExits(layout);
  // With one exit, its flood is its flow.
  const known = exits === 1 ? left : undefined;
  const walkers = known ? [] : walkersOf(match);
  const count = (known?.strides ?? walkers).length;
  budget.spend(COST.glance * exits * layout.cells.length + COST.found * towers.size + COST.walker * count);
  const ways = known ? waysBy(layout, () => known.floods[0]!) : waysThrough(layout, builtCells(match));
  const strides = known?.strides ?? (ways && stridesOf(match, walkers, ways.flows));
  if (!ways || !strides) return;
  try {
    layRoutes(match, ways, strides);
  } finally {
    // Also if the budget ran out on the way, as some creeps are on new routes by then.
    dropUnusedRoutes(match);
    match.creepIndex.rebuild(world);
  }
}

function builtCells({ world }: Match): Point[] {
  return world.towers.filter(({ gone }) => !gone).map(cellAt);
}

/** The live creeps in order of id, and then the children. Those of an overdue wave keep the way that they have. */
function walkersOf(match: Match): Walker[] {
  const { world, tables } = match;
  const overdue = world.waves.filter((wave) => isOverdue(match, wave)).map(({ number }) => number);
  const walks = ({ spec }: Walker): boolean => !tables.creepSpecs[spec]!.flies;
  const creeps: Walker[] = world.creeps.filter((creep) => !creep.gone && walks(creep) && !overdue.includes(creep.wave));
  return creeps.concat(
    ...world.waves.map(({ number, children }) => (overdue.includes(number) ? [] : children.filter(walks))),
  );
}

/** Nothing if one of them has no way out. */
function stridesOf(match: Match, walkers: Walker[], flows: Flow[]): Stride[] | undefined {
  const strides = walkers.map((walker) => bestStride(match, walker, flows[walker.entry]!));
  return strides.every((stride) => stride !== undefined) ? strides : undefined;
}

/** On or back, whichever is now shorter. The creep stays where it is, so it never jumps. */
function bestStride(match: Match, creep: Walker, flow: Flow): Stride | undefined {
  const route = match.routes.get(creep.route)!;
  const along = Math.min("id" in creep ? distanceAt(creep, match.world.tick) : creep.distance, route.length);
  const i = stretchAt(route, along);
  const from = route.corners[i]!;
  const to = route.corners[i + 1]!;
  const length = route.marks[i + 1]! - route.marks[i]!;
  const dx = (to.x - from.x) / length;
  const dy = (to.y - from.y) / length;
  const taken = Math.min(Math.floor((along - route.marks[i]!) / CELL), length / CELL - 1);
  const offset = along - route.marks[i]! - taken * CELL;
  const x = cellOf(from.x) + dx * taken;
  const y = cellOf(from.y) + dy * taken;

  const behind = stepsFrom(flow, x, y);
  const ahead = stepsFrom(flow, x + dx, y + dy);
  if ((offset < CELL / 2 ? behind : ahead) === UNREACHABLE) return undefined;
  return ahead < behind
    ? { creep, x, y, dx, dy, offset, left: (ahead + 1) * CELL - offset }
    : { creep, x: x + dx, y: y + dy, dx: -dx, dy: -dy, offset: CELL - offset, left: behind * CELL + offset };
}

function layRoutes(match: Match, ways: Ways, strides: Stride[]): void {
  const { world, layout, budget } = match;
  const keyOf = (entry: number, x: number, y: number, dx: number, dy: number): number =>
    ((entry * layout.height + y) * layout.width + x) * 5 + 2 + dx + 2 * dy;
  /** For each step of each new route: that route, and the distance along it. */
  const laid = new Map<number, { route: Route; along: number }>();
  let corners = 0;

  /** `cells` may end with a step that is laid already. From there the way is the same, so it need not be walked. */
  function lay(entry: number, cells: Point[], old?: Route): Route {
    const stepAt = (i: number): number => {
      const { x, y } = cells[i]!;
      return keyOf(entry, x, y, cells[i + 1]!.x - x, cells[i + 1]!.y - y);
    };
    const last = cells.length - 2;
    const joined = last < 0 ? undefined : laid.get(stepAt(last));
    const rest = joined?.route.corners.slice(stretchAt(joined.route, joined.along) + 1).map(cellAt) ?? [];
    budget.spend(COST.stride * (cells.length + (joined ? (joined.route.length - joined.along) / CELL - 1 : 0)));
    let route = routeThrough(world.routesLaid, [...cornersOf(cells).slice(0, joined && -1), ...rest]);
    budget.hold("routes", (corners += route.corners.length));
    if (old && isSameWay(old, route)) route = old;
    else match.routes.set(world.routesLaid++, route);
    for (let i = 0; i < (joined ? last : last + 1); i++) laid.set(stepAt(i), { route, along: i * CELL });
    return route;
  }

  world.entries.forEach((entry, i) => {
    const { id } = lay(i, ways.walks[i]!, match.routes.get(entry.ground));
    if (id !== entry.ground) noteWayChanged(world);
    entry.ground = id;
  });
  // Those with furthest to go come first, as their routes pass the others. The sort is stable, so ties keep their order.
  for (const { creep, x, y, dx, dy, offset } of strides.sort((a, b) => b.left - a.left)) {
    const key = keyOf(creep.entry, x, y, dx, dy);
    if (!laid.has(key)) {
      const { entry } = creep;
      const isLaid = (cell: Point, step: Point): boolean => laid.has(keyOf(entry, cell.x, cell.y, step.x, step.y));
      lay(entry, [{ x, y }, ...walk(ways.flows[entry]!, { x: x + dx, y: y + dy }, { x: dx, y: dy }, isLaid)!]);
    }
    const { route, along } = laid.get(key)!;
    if (route.id === creep.route) continue;
    noteCreepTurned(match);
    if ("id" in creep) setCourse(match, creep, route.id, along + offset, creep.speed);
    else Object.assign(creep, { route: route.id, distance: along + offset });
  }
}

function isSameWay({ corners: a }: Route, { corners: b }: Route): boolean {
  return a.length === b.length && a.every(({ x, y }, i) => x === b[i]!.x && y === b[i]!.y);
}

function dropUnusedRoutes({ world, routes }: Match): void {
  const used = new Set(world.entries.flatMap(({ ground, air }) => [ground, air]));
  for (const { route } of world.creeps) used.add(route);
  for (const wave of world.waves) for (const { route } of wave.children) used.add(route);
  for (const id of routes.keys()) if (!used.has(id)) routes.delete(id);
  world.routes = [...routes.values()];
}
