import { signal } from "@preact/signals";
import type { Pack } from "#shared/content/schema/pack.ts";
import { type Tables, tablesOf, type TowerSpec } from "#shared/content/tables.ts";
import type { RequestType, Sent } from "#shared/protocol/messages.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import type { Point } from "#shared/sim/geometry.ts";
import { isBuildable, type Layout, layoutOf, terrainAt } from "#shared/sim/layout.ts";
import type { Reason } from "#shared/sim/orders.ts";
import { wholeCoins } from "#shared/sim/units.ts";
import type { Focus } from "../board/overlay.ts";
import type { Link, Reply } from "../net/link.ts";
import { showRefusal } from "../ui/toasts.tsx";

/** What a player means to do on the board, whatever device they do it with. */
export class Controls {
  /** The tower that a click would build. */
  readonly tool = signal<TowerSpec>();
  readonly cursor = signal<Point>();
  /** The key in `state.towers` of the tower whose panel is open. */
  readonly selected = signal<string>();
  readonly tables: Tables;
  readonly #link: Link;
  readonly #layout: Layout;

  constructor(link: Link, pack: Pack) {
    this.#link = link;
    this.tables = tablesOf(pack);
    this.#layout = layoutOf(pack.maps[this.#state.map]!, this.#state.seed);
  }

  get focus(): Focus {
    const [spec, cell] = [this.tool.peek(), this.cursor.peek()];
    return {
      ghost: spec && cell && { spec, cell, valid: !this.#obstacle(spec, cell) },
      tower: Number(this.selected.peek()),
    };
  }

  /** Takes up a tower to build, or puts it down again. */
  choose(spec: TowerSpec): void {
    this.tool.value = this.tool.value === spec ? undefined : spec;
    this.selected.value = undefined;
  }

  point(cell: Point | undefined): void {
    this.cursor.value = cell && terrainAt(this.#layout, cell) ? cell : undefined;
  }

  /** Builds at the cursor, or selects what stands there. */
  act(keepTool = false): void {
    const [spec, cell] = [this.tool.value, this.cursor.value];
    const standing = cell && this.#towerAt(cell);
    if (!spec || !cell || standing) {
      this.tool.value = undefined;
      this.selected.value = standing;
      return;
    }
    const obstacle = this.#obstacle(spec, cell);
    if (obstacle) return showRefusal(obstacle);
    if (!keepTool) this.tool.value = undefined;
    void this.send("place", { tower: spec.kind, ...cell });
  }

  cancel(): void {
    this.tool.value = this.selected.value = undefined;
  }

  upgrade(): void {
    const id = this.selected.value;
    const tower = this.#state.towers.get(id ?? "");
    if (id && tower) void this.send("upgrade", { id, from: tower.level });
  }

  sell(): void {
    const id = this.selected.value;
    if (id) void this.send("sell", { id });
  }

  callWave(): void {
    void this.send("next-wave", { wave: this.#state.wave + 1 });
  }

  async send<T extends RequestType>(type: T, payload?: Sent<T>): Promise<Reply> {
    const reply = await this.#link.request(type, payload);
    if (!reply.ok) showRefusal(reply.reason);
    return reply;
  }

  get #state(): MatchState {
    return this.#link.feed.state;
  }

  #towerAt({ x, y }: Point): string | undefined {
    for (const [id, tower] of this.#state.towers) if (tower.x === x && tower.y === y) return id;
    return undefined;
  }

  /** Why the server would refuse a build, as far as we can tell from here. */
  #obstacle(spec: TowerSpec, cell: Point): Reason | undefined {
    if (!isBuildable(this.#layout, cell)) return "not-buildable";
    if (this.#towerAt(cell)) return "occupied";
    return (this.#link.me?.[1].gold ?? 0) < wholeCoins(spec.cost) ? "no-gold" : undefined;
  }
}
