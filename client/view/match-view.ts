import type { Layout } from "#shared/content/map/layout.ts";
import type { BuffRow } from "#shared/content/schema/ability.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { type PowerSpec, type Tables, tablesOf } from "#shared/content/tables.ts";
import { centreOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Ping } from "#shared/protocol/notices.ts";
import { decodeRoute } from "#shared/protocol/routes.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import type { GameEvent } from "#shared/sim/events.ts";
import { lastWave } from "#shared/sim/match.ts";
import type { Route } from "#shared/sim/space/trajectory.ts";
import { openEntries } from "#shared/sim/team/fronts.ts";
import { RenderClock, STALE_TICKS } from "./clock.ts";
import { CreepView } from "./creep-view.ts";
import type { Cue, MowerView, PlanView, TowerView, TrapView } from "./cues.ts";
import type { FeedListener } from "./feed.ts";
import type { FighterView } from "./fighter-view.ts";
import { followFighters } from "./fighters.ts";
import { flock } from "./flocks.ts";
import { cueFor } from "./naming.ts";
import { Team } from "./team.ts";
import { followTowers, followTraps, plansIn } from "./towers.ts";
import { turnLayout, turnPoint } from "./turning.ts";
import { Zones } from "./zones.ts";

/** `hero` is a key of `fighters`, and `owner` one of `players`. */
export type Foreseen = { hero: string; cell: Point } | { power: PowerSpec; cell: Point; owner: string };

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
  readonly terrain: Pack["terrain"];
  /** The map as the simulation has it. */
  readonly map: Layout;
  readonly towers = new Map<number, TowerView>();
  readonly creeps = new Map<number, CreepView>();
  readonly fighters = new Map<number, FighterView>();
  readonly traps = new Map<string, TrapView>();
  readonly zones = new Zones();
  readonly team: Team;

  plans: PlanView[] = [];
  /** The map's row in the pack, from the first patch on. */
  row: Pick<MapRow, "fronts" | "gates" | "floods"> = { fronts: [], gates: [], floods: [] };
  /** The indexes of the routes that are open, of those that will be in the next wave, and of those whose gates open later. */
  open: number[] = [];
  openNext: number[] = [];
  nextGates: number[] = [];
  /** The number of the next wave that floods the fords. */
  nextFlood?: number;
  mowers: MowerView[] = [];
  /** The number of the last wave that began, and whether the next has flyers. */
  wave = 0;
  flyersComing = false;

  readonly #pack: Pack;
  readonly #buffs = new Map<string, BuffRow[]>();
  readonly #clock = new RenderClock();
  readonly #now: () => number;
  readonly #routes = new Map<number, Route>();
  #events: GameEvent[] = [];
  #cues: Cue[] = [];

  /** `now` gives the time in seconds. */
  constructor(pack: Pack, layout: Layout, turned: boolean, now: () => number) {
    this.#pack = pack;
    this.team = new Team(pack);
    this.tables = tablesOf(pack);
    this.layout = turned ? turnLayout(layout) : layout;
    this.turned = turned;
    this.currency = pack.currency;
    this.terrain = pack.terrain;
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
    if (jumped)
      for (const kept of [this.creeps, this.towers, this.fighters, this.traps, this.zones, this.#routes]) kept.clear();
    this.#cues.push(...this.team.patched(state, jumped));
    followTowers(this, state, this.#cues);
    followTraps(this, state, !jumped);
    followFighters(this, state);
    this.#followZones(state);
    this.plans = plansIn(this, state);
    this.#followLand(state);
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
      if (event.type !== "cast") continue;
      const owner = this.team.inSeat(event.seat);
      const power = [...(owner?.tables ?? this.tables).powers.values()][event.power]!;
      this.zones.cast(power, owner, this.orient(event), event.tick);
    }
    // The events of one patch can come in two messages.
    this.#events = this.#events.concat(events).sort((a, b) => a.tick - b.tick);
  }

  pinged({ player, tower, creep, ...cell }: Ping): void {
    const at = this.creeps.get(Number(creep)) ?? this.towers.get(Number(tower)) ?? this.centreOf(cell);
    this.#cues.push({ type: "ping", at, colour: this.team.players.get(player)?.colour ?? 0 });
  }

  /** Shows an order before the server answers. Returns how to take it back. */
  foresee(order: Foreseen): () => void {
    const to = this.centreOf(order.cell);
    if ("power" in order)
      return this.zones.foresee(order.power, this.team.players.get(order.owner), to, this.tick, this.#now());
    const hero = this.fighters.get(Number(order.hero));
    if (!hero) return () => {};
    this.#cues.push({ type: "sent", to, colour: hero.colour });
    return hero.foresee(to, this.#now());
  }

  /** Moves on to the present, and returns the cues that fell due. */
  advance(): Cue[] {
    const [before, now] = [this.tick, this.#now()];
    const tick = this.#clock.advance(now);
    const cues = this.#cues;
    this.#cues = [];
    const swarm: CreepView[] = [];
    for (const creep of this.creeps.values()) {
      creep.advance(tick);
      if (creep.spec.flock) swarm.push(creep);
    }
    flock(swarm, tick, tick - before);
    for (const fighter of this.fighters.values()) {
      const { hasFallen } = fighter;
      fighter.advance(tick, now);
      if (hasFallen && !fighter.hasFallen) cues.push({ type: "returned", fighter, isOurs: this.isOurs(fighter) });
    }
    this.zones.advance(tick, now, cues);
    while (this.#events.length > 0 && this.#events[0]!.tick <= tick) {
      const event = this.#events.shift()!;
      const cue = event.tick >= tick - STALE_TICKS && cueFor(this, event);
      if (cue) cues.push(cue);
    }
    for (const creep of this.creeps.values()) if (creep.goneAt <= tick) this.creeps.delete(creep.id);
    return cues;
  }

  /** Whether it is the hero of the player through whose eyes the board is seen. */
  isOurs({ hero, owner }: FighterView): boolean {
    return !!hero && !!owner && owner === this.team.players.get(this.team.eyes ?? "");
  }

  /** The events that have arrived and are not yet due, by which a turret turns in time for its shot. */
  get coming(): readonly GameEvent[] {
    return this.#events;
  }

  /** The buffs in a synced list. The same text gives the same array. */
  buffsIn(text: string): BuffRow[] {
    let buffs = this.#buffs.get(text);
    if (!buffs) this.#buffs.set(text, (buffs = text ? text.split(" ").map((id) => this.tables.buffs.get(id)!) : []));
    return buffs;
  }

  #followLand({ map: id, mode: modeId, teamSize, wave }: MatchState): void {
    const [map, mode] = [this.#pack.maps[id], this.#pack.modes[modeId]];
    const last = (map && mode && lastWave({ map, mode })) || Infinity;
    const row = (this.row = map ?? this.row);
    const openIn = (number: number): number[] =>
      openEntries(row, this.map.routes.length, teamSize, Math.min(number, last));
    this.open = openIn(wave);
    this.openNext = openIn(wave + 1);
    this.nextGates = openIn(last).filter((entry) => !this.open.includes(entry));
    this.nextFlood = row.floods.toSorted((a, b) => a - b).find((flood) => flood > wave && flood <= last);
  }

  #followZones(state: MatchState): void {
    state.zones.forEach((synced) => {
      const owner = this.team.players.get(synced.owner);
      const power = (owner?.tables ?? this.tables).powers.get(synced.power)!;
      this.zones.found(power, owner, this.orient(synced), synced.until);
    });
  }

  #followCreeps(state: MatchState, fresh: boolean): void {
    state.creeps.forEach((synced, key) => {
      const id = Number(key);
      const route = this.#route(state, synced.route);
      const [creep, spec] = [this.creeps.get(id), this.tables.creeps.get(synced.kind)!];
      if (creep) creep.patched(synced, spec, route, state.tick);
      else this.creeps.set(id, new CreepView(id, spec, synced, route, fresh));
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
