import type { Layout } from "#shared/content/map/layout.ts";
import type { BuffRow } from "#shared/content/schema/ability.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { findSpec, type Tables, tablesOf } from "#shared/content/tables.ts";
import { centreOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import { decodeRoute } from "#shared/protocol/routes.ts";
import { FULL_HEALTH, type MatchState, type TowerState } from "#shared/protocol/state.ts";
import type { GameEvent } from "#shared/sim/events.ts";
import type { Route } from "#shared/sim/space/trajectory.ts";
import { RenderClock } from "./clock.ts";
import { CreepView } from "./creep-view.ts";
import type { Cue, MowerView, TowerView } from "./cues.ts";
import type { FeedListener } from "./feed.ts";
import { turnLayout, turnPoint } from "./turning.ts";

/** Ticks after which an event is too old to show, as when a hidden tab comes back. */
const STALE_TICKS = 6;

/**
 * What a board draws: a match at the tick of the render clock. Creeps and events wait until that tick reaches them;
 * towers show at once, so that a build feels quick.
 */
export class MatchView implements FeedListener {
  readonly tables: Tables;
  /** All places in a view are those on the board, where the map may be turned (see turning.ts). */
  readonly layout: Layout;
  readonly turned: boolean;
  readonly currency: Pack["currency"];
  /** The map as the simulation has it. */
  readonly map: Layout;
  readonly towers = new Map<number, TowerView>();
  readonly creeps = new Map<number, CreepView>();

  mowers: MowerView[] = [];
  /** The number of the last wave that began, and whether the next has flyers. */
  wave = 0;
  flyersComing = false;

  readonly #buffs = new Map<string, BuffRow[]>();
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
    this.currency = pack.currency;
    this.map = layout;
    this.#now = now;
  }

  get tick(): number {
    return this.#clock.tick;
  }

  /** From the map's coordinates to the board's, and back. */
  orient(point: Point): Point {
    return this.turned ? turnPoint(point) : point;
  }

  /** The middle of one of the map's cells, on the board. */
  centreOf(cell: Point): Point {
    return this.orient({ x: centreOf(cell.x), y: centreOf(cell.y) });
  }

  patched(state: MatchState): void {
    const running = state.phase === "playing" && !state.paused;
    const jumped = this.#clock.patched(state.tick, running ? state.speed : 0, state.slowed, this.#now());
    if (jumped) for (const kept of [this.creeps, this.towers, this.#routes]) kept.clear();
    this.#followTowers(state);
    this.#followCreeps(state, !jumped);
    this.mowers = [...state.mowers].map(([route, startedAt]) => ({
      route: this.#route(state, Number(route)),
      startedAt,
    }));
    if (state.wave > this.wave) this.#cues.push({ type: "wave", wave: state.wave });
    this.wave = state.wave;
    this.flyersComing = [...state.upcoming.keys()].some((kind) => this.tables.creeps.get(kind)!.flies);
    // A maze leaves routes behind. Creeps still on one hold it themselves.
    for (const id of this.#routes.keys()) if (!state.routes.has(String(id))) this.#routes.delete(id);
    if (jumped) [this.#events, this.#cues] = [[], [{ type: "jump" }]];
  }

  happened(events: GameEvent[]): void {
    for (const event of events) {
      const creep = (event.type === "death" || event.type === "leak") && this.creeps.get(event.creep);
      if (creep) creep.goneAt = event.tick;
    }
    // The events of one patch can come in two messages.
    this.#events = this.#events.concat(events).sort((a, b) => a.tick - b.tick);
  }

  pinged(cell: Point, colour: number): void {
    this.#cues.push({ type: "ping", at: this.centreOf(cell), colour });
  }

  /** Moves on to the present, and returns the cues that fell due. */
  advance(): Cue[] {
    const tick = this.#clock.advance(this.#now());
    for (const creep of this.creeps.values()) creep.advance(tick);
    const cues = this.#cues;
    this.#cues = [];
    while (this.#events.length > 0 && this.#events[0]!.tick <= tick) {
      const event = this.#events.shift()!;
      const cue = event.tick >= tick - STALE_TICKS && this.#cueFor(event);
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
    const named: Record<string, unknown> = { ...event, ...("x" in event && this.orient(event)) };
    if ("creep" in event) named.creep = this.creeps.get(event.creep);
    if ("tower" in event) named.tower = this.towers.get(event.tower);
    return Object.values(named).includes(undefined) ? undefined : (named as Cue);
  }

  /** The buffs in a synced list. The same text gives the same array. */
  buffsIn(text: string): BuffRow[] {
    let buffs = this.#buffs.get(text);
    if (!buffs) this.#buffs.set(text, (buffs = text ? text.split(" ").map((id) => this.tables.buffs.get(id)!) : []));
    return buffs;
  }

  #followTowers(state: MatchState): void {
    state.towers.forEach((synced, key) => {
      const tower = this.towers.get(Number(key)) ?? this.#addTower(Number(key), synced);
      if (tower.spec.level !== synced.level) this.#cues.push({ type: "upgraded", tower });
      else if (tower.rank < synced.rank) this.#cues.push({ type: "ranked", tower });
      if (tower.spec.level !== synced.level) tower.spec = findSpec(this.tables, synced);
      tower.colour = state.players.get(synced.owner)?.colour ?? 0;
      tower.rank = synced.rank;
      tower.range = synced.range;
      tower.health = synced.health / FULL_HEALTH;
      tower.buffs = this.buffsIn(synced.buffs);
      tower.stunned = synced.stunned;
      tower.beam = synced.beam;
    });
    if (this.towers.size === state.towers.size) return;
    for (const tower of this.towers.values()) {
      if (state.towers.has(String(tower.id))) continue;
      this.towers.delete(tower.id);
      this.#cues.push({ type: "removed", tower });
    }
  }

  #addTower(id: number, synced: TowerState): TowerView {
    const { x, y } = this.centreOf(synced);
    const spec = findSpec(this.tables, synced);
    const tower = {
      id,
      x,
      y,
      spec,
      colour: 0,
      rank: synced.rank,
      range: 0,
      health: 1,
      buffs: [],
      stunned: false,
      beam: 0,
    };
    this.towers.set(id, tower);
    this.#cues.push({ type: "built", tower });
    return tower;
  }

  #followCreeps(state: MatchState, fresh: boolean): void {
    state.creeps.forEach((synced, key) => {
      const id = Number(key);
      const route = this.#route(state, synced.route);
      const creep = this.creeps.get(id);
      if (creep) creep.patched(synced, route, state.tick);
      else this.creeps.set(id, new CreepView(id, this.tables.creeps.get(synced.kind)!, synced, route, fresh));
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
