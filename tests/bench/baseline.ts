import { Encoder, schema, type SchemaType, t } from "@colyseus/schema";
import type { TowerSpec } from "#shared/content/tables.ts";
import { TICKS_PER_SECOND, toTicks } from "#shared/content/units.ts";
import { distanceSquared, type Point } from "#shared/math/geometry.ts";
import { pointAlong, type Route } from "#shared/sim/space/trajectory.ts";
import { type Design, encodePatch, play } from "./pipeline.ts";
import { FILLED, startScene, stress } from "./scenes.ts";

const CreepState = schema({
  kind: t.string().optional(),
  x: t.float32().optional(),
  y: t.float32().optional(),
  hp: t.number().optional(),
  slowed: t.boolean().optional(),
});
const ShotState = schema({ kind: t.string().optional(), x: t.float32().optional(), y: t.float32().optional() });
const State = schema({
  tick: t.number(),
  gold: t.number(),
  lives: t.number(),
  creeps: t.map(CreepState),
  shots: t.map(ShotState),
});

interface Creep extends Point {
  key: string;
  route: Route;
  along: number;
  hp: number;
  slowedUntil: number;
  gone: boolean;
  synced?: SchemaType<typeof CreepState>;
}

interface Shot extends Point {
  key: string;
  spec: TowerSpec;
  /** A shell flies to a place, and any other shot after its creep. */
  goal: Point;
  target?: Creep;
  gone: boolean;
  synced?: SchemaType<typeof ShotState>;
}

const GROUP = stress.maps.heavy!.waves[0]![0]!;
const KIND = stress.creeps[GROUP.creep]!;
const CHILL_TICKS = toTicks(stress.buffs.chill!.seconds as number);
const CHILL_PACE = 1 + (stress.buffs.chill!.modifiers[0]!.amount as number);

/**
 * The heavy scene in the usual design: everything moves each tick, a ready tower checks every creep, and x and y are
 * synced. It is as lean as that design allows. It knows only this scene's rules, keeps no checkpoints, simulates on
 * plain objects, and copies them to the state once a patch.
 */
export class Baseline implements Design {
  creeps: Creep[] = [];
  readonly tally = { shots: 0, deaths: 0, leaks: 0 };
  #shots: Shot[] = [];
  #tick = 0;
  #spawned = 0;
  readonly #towers: (Point & { spec: TowerSpec; readyAt: number })[];
  readonly #routes: Route[];
  readonly #state = new State();
  readonly #encoder = new Encoder(this.#state);

  constructor() {
    const { world, tables, routes } = startScene("heavy");
    this.#towers = world.towers.map(({ x, y, spec }) => ({ x, y, spec: tables.specs[spec]!, readyAt: 0 }));
    this.#routes = world.entries.map(({ ground }) => routes.get(ground)!);
    play(this, FILLED.heavy);
  }

  tick(): void {
    this.#tick++;
    this.#spawn();
    for (const creep of this.creeps) this.#walk(creep);
    for (const shot of this.#shots) this.#fly(shot);
    this.creeps = this.creeps.filter((creep) => !creep.gone);
    this.#shots = this.#shots.filter((shot) => !shot.gone);
    this.#attack();
  }

  publish(): number {
    const state = this.#state;
    state.tick = this.#tick;
    state.gold = this.tally.deaths * KIND.bounty;
    state.lives = stress.modes.normal!.lives - this.tally.leaks;
    for (const creep of this.creeps) {
      if (!creep.synced) state.creeps.set(creep.key, (creep.synced = new CreepState({ kind: GROUP.creep })));
      creep.synced.x = creep.x;
      creep.synced.y = creep.y;
      creep.synced.hp = creep.hp;
      creep.synced.slowed = creep.slowedUntil > this.#tick;
    }
    for (const shot of this.#shots) {
      if (!shot.synced) state.shots.set(shot.key, (shot.synced = new ShotState({ kind: shot.spec.kind })));
      shot.synced.x = shot.x;
      shot.synced.y = shot.y;
    }
    return encodePatch(this.#encoder);
  }

  #spawn(): void {
    while (toTicks(this.#spawned * GROUP.interval) <= this.#tick) {
      const route = this.#routes[this.#spawned % this.#routes.length]!;
      const key = String(++this.#spawned);
      const { x, y } = route.corners[0]!;
      this.creeps.push({ key, x, y, route, along: 0, hp: KIND.hp, slowedUntil: 0, gone: false, synced: undefined });
    }
  }

  #walk(creep: Creep): void {
    creep.along += (KIND.speed * (creep.slowedUntil > this.#tick ? CHILL_PACE : 1)) / TICKS_PER_SECOND;
    pointAlong(creep.route, creep.along, creep);
    if (creep.along < creep.route.length) return;
    this.tally.leaks++;
    this.#remove(creep);
  }

  #attack(): void {
    for (const tower of this.#towers) {
      if (this.#tick < tower.readyAt) continue;
      const { x, y, spec } = tower;
      let first: Creep | undefined;
      for (const creep of this.creeps) {
        const dx = creep.x - x;
        const dy = creep.y - y;
        if (dx * dx + dy * dy <= spec.range * spec.range && (!first || creep.along > first.along)) first = creep;
      }
      if (!first) continue;
      tower.readyAt = this.#tick + spec.cooldown;
      const { kind, speed } = spec.weapon!;
      const target = kind === "shell" ? undefined : first;
      const goal =
        target ??
        pointAlong(first.route, first.along + (KIND.speed * Math.sqrt(distanceSquared(tower, first))) / speed);
      this.#shots.push({ key: String(++this.tally.shots), x, y, spec, goal, target, gone: false, synced: undefined });
    }
  }

  #fly(shot: Shot): void {
    const { speed, splash } = shot.spec.weapon!;
    const { x, y } = shot.goal;
    const share = speed / TICKS_PER_SECOND / Math.sqrt((x - shot.x) * (x - shot.x) + (y - shot.y) * (y - shot.y));
    if (share < 1) {
      shot.x += (x - shot.x) * share;
      shot.y += (y - shot.y) * share;
      return;
    }
    shot.gone = true;
    if (shot.synced) this.#state.shots.delete(shot.key);
    if (shot.target) return this.#hit(shot, shot.target);
    const { radius } = splash[0]!;
    for (const creep of this.creeps) {
      if ((creep.x - x) * (creep.x - x) + (creep.y - y) * (creep.y - y) <= radius * radius) this.#hit(shot, creep);
    }
  }

  #hit({ spec }: Shot, creep: Creep): void {
    if (creep.gone) return;
    if (spec.kind === "ice") creep.slowedUntil = this.#tick + CHILL_TICKS;
    creep.hp -= spec.damage;
    if (creep.hp > 0) return;
    this.tally.deaths++;
    this.#remove(creep);
  }

  #remove(creep: Creep): void {
    creep.gone = true;
    if (creep.synced) this.#state.creeps.delete(creep.key);
  }
}
