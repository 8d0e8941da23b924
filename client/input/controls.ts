import { signal } from "@preact/signals";
import type { Pack } from "#shared/content/schema/pack.ts";
import { findSpec, type Tables, tablesOf, type TowerSpec } from "#shared/content/tables.ts";
import type { Targeting } from "#shared/content/words.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import type { Point } from "#shared/sim/geometry.ts";
import { isBuildable, type Layout, layoutOf, terrainAt } from "#shared/sim/layout.ts";
import { waysThrough } from "#shared/sim/map/maze.ts";
import type { Reason } from "#shared/sim/orders.ts";
import { wholeCoins } from "#shared/sim/units.ts";
import type { Board } from "../board/board.ts";
import type { Focus } from "../board/overlay.ts";
import type { Link } from "../net/link.ts";
import { send, showRefusal } from "../ui/toasts.tsx";

/** What a panel is open on, by its key in the synced state, and where in the window it was picked. */
export interface Selection {
  tower?: string;
  creep?: string;
  pixel: Point;
}

/** What a player means to do on the board, whatever device they do it with. */
export class Controls {
  /** The tower that a click would build. */
  readonly tool = signal<TowerSpec>();
  /** Whether the next click pings the map. */
  readonly pinging = signal(false);
  readonly cursor = signal<Point>();
  readonly selection = signal<Selection>();
  /** What is open over the board. */
  readonly open = signal<"menu" | "chat">();
  readonly tables: Tables;
  readonly layout: Layout;
  board?: Board;
  readonly #link: Link;

  constructor(link: Link, pack: Pack) {
    this.#link = link;
    this.tables = tablesOf(pack);
    this.layout = layoutOf(pack.maps[this.#state.map]!, this.#state.seed);
  }

  get focus(): Focus {
    const [spec, cell, selection] = [this.tool.peek(), this.cursor.peek(), this.selection.peek()];
    const plan = spec && cell && this.#plan(spec, cell);
    return {
      ghost: plan && { spec, cell, valid: !plan.obstacle, ways: plan.ways },
      tower: Number(selection?.tower),
      creep: Number(selection?.creep),
    };
  }

  /** Takes up a tower to build, or puts it down again. */
  choose(spec: TowerSpec): void {
    this.tool.value = this.tool.value === spec ? undefined : spec;
    this.selection.value = undefined;
  }

  point(cell: Point | undefined): void {
    this.cursor.value = cell && terrainAt(this.layout, cell) ? cell : undefined;
  }

  /** Builds at the cursor, or selects what stands there. */
  act(keepTool = false, pixel = this.cursor.value && this.board?.pixelOf(this.cursor.value)): void {
    const [spec, cell] = [this.tool.value, this.cursor.value];
    if (this.pinging.value) return this.ping();
    const tower = cell && this.#towerAt(cell);
    if (spec && cell && !tower) return this.#build(spec, cell, keepTool);
    const creep = tower || !pixel ? undefined : this.board?.creepAt(pixel)?.toString();
    this.tool.value = undefined;
    this.selection.value = pixel && (tower || creep) ? { tower, creep, pixel } : undefined;
  }

  ping(): void {
    this.pinging.value = false;
    if (this.cursor.value) void send(this.#link, "ping", this.cursor.value);
  }

  cancel(): void {
    this.pinging.value = false;
    this.tool.value = this.selection.value = undefined;
  }

  /** `option` counts the branches from 0, where there is a choice. */
  upgrade(option = 0): void {
    const id = this.selection.value?.tower;
    const tower = this.#state.towers.get(id ?? "");
    if (id && tower)
      void send(this.#link, "upgrade", {
        id,
        from: tower.level,
        branch: findSpec(this.tables, tower).next[option]?.branch,
      });
  }

  retarget(targeting: Targeting): void {
    const id = this.selection.value?.tower;
    if (id) void send(this.#link, "upgrade", { id, targeting });
  }

  sell(): void {
    const id = this.selection.value?.tower;
    if (id) void send(this.#link, "sell", { id });
  }

  callWave(): void {
    void send(this.#link, "next-wave", { wave: this.#state.wave + 1 });
  }

  get mayPace(): boolean {
    const me = this.#link.me?.[1];
    return !!me && this.#state.phase === "playing" && (me.host || !this.#state.hostPaces);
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

  #build(spec: TowerSpec, cell: Point, keepTool: boolean): void {
    const { obstacle } = this.#plan(spec, cell);
    if (obstacle) return showRefusal(obstacle);
    if (!keepTool) this.tool.value = undefined;
    void send(this.#link, "place", { tower: spec.kind, ...cell });
  }

  #towerAt({ x, y }: Point): string | undefined {
    for (const [id, tower] of this.#state.towers) if (tower.x === x && tower.y === y) return id;
    return undefined;
  }

  /** Why the server would refuse a build, as far as we can tell from here, and how a maze would then run. */
  #plan(spec: TowerSpec, cell: Point): { obstacle?: Reason; ways?: Point[][] } {
    if (!isBuildable(this.layout, cell)) return { obstacle: "not-buildable" };
    if (this.#towerAt(cell)) return { obstacle: "occupied" };
    const isMaze = this.layout.kind === "maze";
    const ways = isMaze ? waysThrough(this.layout, [...this.#state.towers.values(), cell])?.walks : undefined;
    if (isMaze && !ways) return { obstacle: "blocks-route" };
    return { ways, obstacle: (this.#link.me?.[1].gold ?? 0) < wholeCoins(spec.cost) ? "no-gold" : undefined };
  }
}
