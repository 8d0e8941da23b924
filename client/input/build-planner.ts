import { signal } from "@preact/signals";
import { isBuildable, type Layout } from "#shared/content/map/layout.ts";
import { waysThrough } from "#shared/content/map/maze.ts";
import { hasRisingPrice, priceOf } from "#shared/content/prices.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf, type TowerSpec } from "#shared/content/tables.ts";
import { wholeCoins } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { TowerState } from "#shared/protocol/state.ts";
import type { Reason } from "#shared/sim/orders/order.ts";
import { heightBonus } from "#shared/sim/terrain/high-ground.ts";
import type { RoomLink } from "../net/room-link.ts";
import { asBuilt } from "../view/kits.ts";
import { isStranded, STRANDED } from "../view/soldiers.ts";
import { askForGold, canAskForGold } from "./plans.ts";
import { send, showRefusal } from "./send.ts";

interface Pending {
  spec: TowerSpec;
  cell: Point;
  coins: number;
  /** The count of patches when the server said yes. The next one or two bring the tower. */
  answeredAt?: number;
}

const isAt = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** Foresees what the server will say to a build, and shows a build as pending until it has said it. */
export class BuildPlanner {
  readonly #link: RoomLink;
  readonly #pack: Pack;
  readonly #layout: Layout;
  #pending: Pending[] = [];
  /** Counts builds sent and answered, so that a board at rest hears of them. */
  readonly #changes = signal(0);
  /** The keys of towers that we have sold, though they may still be in the state. Their cells count as free. */
  readonly #sold = new Set<string>();
  /** The towers as of one patch, since every price and every frame asks for them. */
  #listed?: { stamp: string; towers: [string, TowerState][] };

  constructor(link: RoomLink, pack: Pack, layout: Layout) {
    this.#link = link;
    this.#pack = pack;
    this.#layout = layout;
  }

  get pending(): Pending[] {
    void this.#changes.value;
    const patches = this.#link.feed.patches.peek();
    const isOpen = ({ cell, answeredAt = Infinity }: Pending): boolean =>
      !this.towerAt(cell) && patches < answeredAt + 3;
    return (this.#pending = this.#pending.filter(isOpen));
  }

  /** Its key in `state.towers`. */
  towerAt(cell: Point): string | undefined {
    return this.#standing.find(([, tower]) => isAt(tower, cell))?.[0];
  }

  /** The price of a build or an upgrade, as the board will stand. */
  coinsFor(spec: TowerSpec): number {
    if (!hasRisingPrice(this.#pack, spec)) return wholeCoins(spec.cost);
    const built = [...this.#standing.map(([, tower]) => tower), ...this.pending.map((build) => build.spec)];
    const kinds = built.map(({ kind }) => kind);
    return wholeCoins(priceOf(this.#pack, spec, kinds));
  }

  /** Why the server would refuse a build, as far as we can tell from here, and how a maze would then run. */
  foresee(spec: TowerSpec, cell: Point): { obstacle?: Reason; ways?: Point[][] } {
    const [pending, standing] = [this.pending, this.#standing];
    if (!isBuildable(this.#layout, cell)) return { obstacle: "not-buildable" };
    const taken = [...standing.map(([, tower]) => tower), ...pending.map((build) => build.cell)];
    if (taken.some((other) => isAt(other, cell))) return { obstacle: "occupied" };
    const isMaze = this.#layout.kind === "maze";
    const ways = isMaze ? waysThrough(this.#layout, [...taken, cell])?.walks : undefined;
    if (isMaze && !ways) return { obstacle: "blocks-route" };
    const cost = pending.reduce((sum, build) => sum + build.coins, this.coinsFor(spec));
    // Only the server knows our share of a refund that is on its way.
    const isShort = this.#sold.size === 0 && (this.#link.me?.[1].gold ?? 0) < cost;
    return { ways, obstacle: isShort ? "no-gold" : undefined };
  }

  /** What speaks against a build that the server would allow. `spec` has our boons. */
  warningFor(spec: TowerSpec, cell: Point): string | undefined {
    if (!spec.squad) return undefined;
    const { obstacle } = this.foresee(spec, cell);
    if (obstacle && obstacle !== "no-gold") return undefined;
    const { range } = asBuilt(tablesOf(this.#pack), spec, heightBonus(this.#pack, this.#layout, cell));
    return isStranded(this.#layout, this.#link.feed.state.towers.values(), cell, range) ? STRANDED : undefined;
  }

  /** Whether a build that meets this obstacle becomes a plan. */
  wouldBePlan(obstacle: Reason | undefined): boolean {
    return obstacle === "no-gold" && canAskForGold(this.#link);
  }

  /** Returns whether it was sent, as a build or as a plan. */
  build(spec: TowerSpec, cell: Point): boolean {
    const { obstacle } = this.foresee(spec, cell);
    if (obstacle === "no-gold") return askForGold(this.#link, { tower: spec.kind, ...cell });
    if (obstacle) showRefusal(obstacle);
    else void this.#place({ spec, cell, coins: this.coinsFor(spec) });
    return !obstacle;
  }

  async sell(id: string): Promise<void> {
    if (this.#sold.has(id)) return;
    this.#sold.add(id);
    if (!(await send(this.#link, "sell", { id })).ok) this.#sold.delete(id);
  }

  get #standing(): [string, TowerState][] {
    const { towers } = this.#link.feed.state;
    for (const id of this.#sold) if (!towers.has(id)) this.#sold.delete(id);
    const stamp = `${this.#link.feed.patches.peek()} ${[...this.#sold].join()}`;
    if (this.#listed?.stamp !== stamp)
      this.#listed = { stamp, towers: [...towers].filter(([id]) => !this.#sold.has(id)) };
    return this.#listed.towers;
  }

  async #place(build: Pending): Promise<void> {
    this.#pending.push(build);
    this.#changes.value++;
    const reply = await send(this.#link, "place", { tower: build.spec.kind, ...build.cell });
    build.answeredAt = reply.ok ? this.#link.feed.patches.peek() : -Infinity;
    this.#changes.value++;
  }
}
