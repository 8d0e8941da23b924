import { signal } from "@preact/signals";
import { type Layout, terrainAt } from "#shared/content/map/layout.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { findSpec, type Tables, tablesOf, type TowerSpec } from "#shared/content/tables.ts";
import { type Targeting, TARGETINGS } from "#shared/content/words.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { MatchState, TowerState } from "#shared/protocol/state.ts";
import type { Board } from "../board/board.ts";
import type { Focus } from "../board/overlay.ts";
import type { RoomLink } from "../net/room-link.ts";
import { layoutFor } from "../view/layouts.ts";
import { BuildPlanner } from "./build-planner.ts";
import { device } from "./device.ts";
import { send } from "./send.ts";

/** A tower or a creep, by its key in the synced state, and where in the window it was pointed at. */
export interface Picked {
  tower?: string;
  creep?: string;
  pixel: Point;
}

/** What a player means to do on the board, whatever device they do it with. */
export class Controls {
  /** The tower that acting would build, and whether acting would ping instead. */
  readonly tool = signal<TowerSpec>();
  readonly pinging = signal(false);
  readonly cursor = signal<Point>();
  readonly hovered = signal<Picked>();
  readonly selection = signal<Picked>();
  /** What is open over the board. */
  readonly open = signal<"menu" | "chat" | "codex">();
  readonly tables: Tables;
  /** The build bar. */
  readonly towers: TowerSpec[];
  readonly layout: Layout;
  board?: Board;
  readonly #link: RoomLink;
  readonly #planner: BuildPlanner;

  constructor(link: RoomLink, pack: Pack) {
    this.#link = link;
    this.tables = tablesOf(pack);
    this.towers = [...this.tables.towers.values()];
    this.layout = layoutFor(pack, this.#state);
    this.#planner = new BuildPlanner(link, this.layout);
  }

  get focus(): Focus {
    const [spec, cell, selection] = [this.tool.peek(), this.cursor.peek(), this.selection.peek()];
    const plan = spec && cell && this.#planner.plan(spec, cell);
    return {
      ghost: plan && { spec, cell, valid: !plan.obstacle, ways: plan.ways },
      pending: this.#planner.pending,
      cursor: device.peek() === "keyboard" || device.peek() === "gamepad" ? cell : undefined,
      hovered: Number(this.hovered.peek()?.tower),
      tower: Number(selection?.tower),
      creep: Number(selection?.creep),
    };
  }

  /** Whether there is nothing to cancel. */
  get isIdle(): boolean {
    return (
      !this.tool.value &&
      !this.pinging.value &&
      !this.#selected &&
      !this.#state.creeps.has(this.selection.value?.creep ?? "")
    );
  }

  get mayPace(): boolean {
    const me = this.#link.me?.[1];
    return !!me && this.#state.phase === "playing" && (me.host || !this.#state.hostPaces);
  }

  /** Takes up a tower to build, or puts it down again. */
  choose(spec: TowerSpec | undefined): void {
    const chosen = this.tool.value === spec || !this.#link.me ? undefined : spec;
    // The cell of an old tap must not count as a preview.
    if (device.value === "touch" && !this.tool.value) this.cursor.value = undefined;
    this.cancel();
    this.tool.value = chosen;
  }

  cycleTool(way: number): void {
    const now = this.towers.indexOf(this.tool.value!);
    this.choose(this.towers.at(now < 0 && way < 0 ? -1 : (now + way) % this.towers.length));
    if (!this.cursor.value) this.moveCursor({ x: 0, y: 0 });
  }

  /** With `pixel`, what is drawn there is hovered over. */
  point(cell: Point | undefined, pixel?: Point): void {
    this.cursor.value = cell && terrainAt(this.layout, cell) ? cell : undefined;
    this.hovered.value = pixel && !this.tool.value ? this.#pick(pixel) : undefined;
  }

  /** By a step in the screen's directions. It starts in the middle of the map. */
  moveCursor(direction: Point): void {
    const from = this.cursor.value;
    const step = this.board?.orient(direction) ?? direction;
    const to = from
      ? { x: from.x + step.x, y: from.y + step.y }
      : { x: this.layout.width >> 1, y: this.layout.height >> 1 };
    if (!terrainAt(this.layout, to)) return;
    this.board?.moveCamera((camera, view) => camera.reveal(view.centreOf(to)));
    this.point(to, this.board?.pixelOf(to));
  }

  zoom(factor: number): void {
    const at = this.cursor.value && this.board?.pixelOf(this.cursor.value);
    this.board?.moveCamera((camera) => camera.zoom(factor, at ?? { x: innerWidth / 2, y: innerHeight / 2 }));
  }

  /** Builds at the cursor, or selects what stands there. */
  act(keepTool = false, pixel = this.cursor.value && this.board?.pixelOf(this.cursor.value)): void {
    const [spec, cell] = [this.tool.value, this.cursor.value];
    if (this.pinging.value) return this.ping();
    if (spec && cell && !this.#planner.towerAt(cell)) {
      // Walls come in rows, and only a keyboard has Shift.
      if (this.#planner.build(spec, cell) && !keepTool && !spec.isWall) this.tool.value = undefined;
      return;
    }
    this.cancel();
    this.selection.value = pixel && this.#pick(pixel);
  }

  cancel(): void {
    this.pinging.value = false;
    this.tool.value = this.selection.value = this.hovered.value = undefined;
  }

  /** `option` counts the branches from 0, where there is a choice. */
  upgrade(option = 0): void {
    const [id, tower] = this.#subject ?? [];
    const branch = tower && findSpec(this.tables, tower).next[option]?.branch;
    if (id && tower && (branch || option === 0)) void send(this.#link, "upgrade", { id, from: tower.level, branch });
  }

  /** Without a mode, to the next. */
  retarget(mode?: Targeting): void {
    const [id, tower] = this.#subject ?? [];
    if (!id || !tower) return;
    const targeting = mode ?? TARGETINGS[(TARGETINGS.indexOf(tower.targeting) + 1) % TARGETINGS.length]!;
    void send(this.#link, "upgrade", { id, targeting });
  }

  /** Only what is selected, so that a stray key under the pointer sells nothing. */
  sell(): void {
    const [id] = this.#selected ?? [];
    if (id) void this.#planner.sell(id);
  }

  callWave(): void {
    if (this.#state.upcoming.size > 0) void send(this.#link, "next-wave", { wave: this.#state.wave + 1 });
  }

  ping(): void {
    this.pinging.value = false;
    if (this.cursor.value && this.#link.me) void send(this.#link, "ping", this.cursor.value);
  }

  togglePause(): void {
    void send(this.#link, "pause", { paused: !this.#state.paused });
  }

  cycleSpeed(): void {
    void send(this.#link, "speed", { speed: ((this.#state.speed % 3) + 1) as 1 | 2 | 3 });
  }

  get #state(): MatchState {
    return this.#link.feed.state;
  }

  get #selected(): [string, TowerState] | undefined {
    return this.#towerIn(this.selection.value);
  }

  /** The selected tower, or else the one under the cursor. */
  get #subject(): [string, TowerState] | undefined {
    return this.#selected ?? this.#towerIn({ tower: this.cursor.value && this.#planner.towerAt(this.cursor.value) });
  }

  #towerIn(pick?: { tower?: string }): [string, TowerState] | undefined {
    const tower = this.#state.towers.get(pick?.tower ?? "");
    return tower && [pick!.tower!, tower];
  }

  #pick(pixel: Point): Picked | undefined {
    const tower = this.cursor.value && this.#planner.towerAt(this.cursor.value);
    const creep = tower ? undefined : this.board?.creepAt(pixel)?.toString();
    return tower || creep ? { tower, creep, pixel } : undefined;
  }
}
