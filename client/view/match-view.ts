import type { Pack } from "#shared/content/schema/pack.ts";
import { findSpec, type Tables, tablesOf } from "#shared/content/tables.ts";
import { decodeRoute } from "#shared/protocol/routes.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import type { GameEvent } from "#shared/sim/events.ts";
import type { Point } from "#shared/sim/geometry.ts";
import type { Layout } from "#shared/sim/layout.ts";
import type { Route } from "#shared/sim/trajectory.ts";
import { centreOf } from "#shared/sim/units.ts";
import { RenderClock } from "./clock.ts";
import { CreepView } from "./creep-view.ts";
import type { Cue, TowerView } from "./cues.ts";
import type { FeedListener } from "./feed.ts";
import { turnLayout, turnPoint } from "./turning.ts";

/**
 * What a board draws: a match at the tick of the render clock. Creeps and events wait until that tick reaches them;
 * towers show at once, so that a build feels quick.
 */
export class MatchView implements FeedListener {
  readonly tables: Tables;
  /** All places in a view are those on the board, where the map may be turned (see turning.ts). */
  readonly layout: Layout;
  readonly turned: boolean;
  readonly towers = new Map<number, TowerView>();
  readonly creeps = new Map<number, CreepView>();

  readonly #clock = new RenderClock();
  readonly #now: () => number;
  readonly #routes = new Map<number, Route>();
  #events: GameEvent[] = [];
  #cues: Cue[] = [];

  /** `now` gives the time in seconds. */
  constructor(pack: Pack, layout: Layout, turned: boolean, now: () => number) {
    this.tables = tablesOf(pack);
    this.layout = turned ? turnLayout(layout) : layout;
    this.turned = turned;
    this.#now = now;
  }

  get tick(): number {
    return this.#clock.tick;
  }

  /** From the map's coordinates to the board's, and back. */
  orient(point: Point): Point {
    return this.turned ? turnPoint(point) : point;
  }

  patched(state: MatchState): void {
    const running = state.phase === "playing" && !state.paused;
    const jumped = this.#clock.patched(state.tick, running ? state.speed : 0, this.#now());
    if (jumped) for (const kept of [this.creeps, this.towers, this.#routes]) kept.clear();
    this.#followTowers(state);
    this.#followCreeps(state);
    if (jumped) [this.#events, this.#cues] = [[], [{ type: "jump" }]];
  }

  happened(events: GameEvent[]): void {
    for (const event of events) {
      const creep = (event.type === "death" || event.type === "leak") && this.creeps.get(event.creep);
      if (creep) creep.goneAt = event.tick;
    }
    this.#events.push(...events);
  }

  /** Moves on to the present, and returns the cues that fell due. */
  advance(): Cue[] {
    const tick = this.#clock.advance(this.#now());
    for (const creep of this.creeps.values()) creep.advance(tick);
    const cues = this.#cues;
    this.#cues = [];
    while (this.#events.length > 0 && this.#events[0]!.tick <= tick) {
      const cue = this.#cueFor(this.#events.shift()!);
      if (cue) cues.push(cue);
    }
    for (const creep of this.creeps.values()) if (creep.goneAt <= tick) this.creeps.delete(creep.id);
    return cues;
  }

  /** The events that have arrived and are not yet due, by which a turret turns in time for its shot. */
  get coming(): readonly GameEvent[] {
    return this.#events;
  }

  /** Nothing for an event about someone who came and went between two patches. */
  #cueFor(event: GameEvent): Cue | undefined {
    const named: Record<string, unknown> = { ...event };
    if ("creep" in event) named.creep = this.creeps.get(event.creep);
    if ("tower" in event) named.tower = this.towers.get(event.tower);
    return Object.values(named).includes(undefined) ? undefined : (named as Cue);
  }

  #followTowers(state: MatchState): void {
    state.towers.forEach((synced, key) => {
      const id = Number(key);
      const colour = state.players.get(synced.owner)?.colour ?? 0;
      let tower = this.towers.get(id);
      if (tower?.spec.level !== synced.level) {
        const spec = findSpec(this.tables, synced.kind, synced.level)!;
        const type = tower ? "upgraded" : "built";
        tower ??= { id, spec, colour, ...this.orient({ x: centreOf(synced.x), y: centreOf(synced.y) }) };
        tower.spec = spec;
        this.towers.set(id, tower);
        this.#cues.push({ type, tower });
      }
      tower.colour = colour;
    });
    for (const tower of this.towers.values()) {
      if (state.towers.has(String(tower.id))) continue;
      this.towers.delete(tower.id);
      this.#cues.push({ type: "sold", tower });
    }
  }

  #followCreeps(state: MatchState): void {
    state.creeps.forEach((synced, key) => {
      const id = Number(key);
      const route = this.#route(state, synced.route);
      const creep = this.creeps.get(id);
      if (creep) creep.patched(synced, route, state.tick);
      else this.creeps.set(id, new CreepView(id, this.tables.creeps.get(synced.kind)!, synced, route));
    });
    for (const creep of this.creeps.values()) {
      if (creep.goneAt === Infinity && !state.creeps.has(String(creep.id))) creep.goneAt = state.tick;
    }
  }

  #route(state: MatchState, id: number): Route {
    let route = this.#routes.get(id);
    if (!route) {
      route = decodeRoute(id, state.routes.get(String(id))!);
      route.corners = route.corners.map((corner) => this.orient(corner));
      this.#routes.set(id, route);
    }
    return route;
  }
}
