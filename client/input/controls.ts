import { signal } from "@preact/signals";
import { isBuildable, type Layout, terrainAt } from "#shared/content/map/layout.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { type Tables, tablesOf, type TowerSpec } from "#shared/content/tables.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Board } from "../board/board.ts";
import type { RoomLink } from "../net/room-link.ts";
import { Following } from "../view/following.ts";
import { layoutFor } from "../view/layouts.ts";
import { BuildPlanner } from "./build-planner.ts";
import { device } from "./device.ts";
import { type FieldOrder, HeroOrders } from "./hero-orders.ts";
import { pickAt, type Picked } from "./picking.ts";
import { payFor, planAt } from "./plans.ts";
import { send } from "./send.ts";
import { startRally } from "./tower-orders.ts";

/** What waits for a place on the board, other than a tower. */
export type Errand = FieldOrder | { to: "ping" };

export type Overlay =
  | "menu"
  | "chat"
  | "codex"
  | "boons"
  | "heroes"
  | "phrases"
  | "forecast"
  | "aim"
  | "sale"
  | "team"
  | "invite";

/** What a player means to do on the board, whatever device they do it with. */
export class Controls {
  /** The tower that acting would build, or the errand that it would run instead. */
  readonly tool = signal<TowerSpec>();
  readonly errand = signal<Errand>();
  readonly cursor = signal<Point>();
  /** Whether a finger has picked the cursor's cell first, and is now shown every tower that could stand there. */
  readonly hasSite = signal(false);
  readonly hovered = signal<Picked>();
  readonly selection = signal<Picked>();
  /** What is open over the board. */
  readonly open = signal<Overlay>();
  readonly link: RoomLink;
  /** Without anyone's boons. */
  readonly pack: Pack;
  readonly tables: Tables;
  /** The build bar. */
  readonly towers: TowerSpec[];
  readonly layout: Layout;
  readonly planner: BuildPlanner;
  readonly hero: HeroOrders;
  readonly following: Following;
  board?: Board;

  constructor(link: RoomLink, pack: Pack) {
    this.link = link;
    this.pack = pack;
    this.tables = tablesOf(pack);
    this.towers = [...this.tables.towers.values()];
    this.layout = layoutFor(pack, link.feed.state);
    this.planner = new BuildPlanner(link, pack, this.layout);
    this.hero = new HeroOrders(this, pack);
    this.following = new Following(link.feed);
  }

  /** Whether there is nothing to cancel. */
  get isIdle(): boolean {
    const { towers, creeps, fighters } = this.link.feed.state;
    const { tower = "", creep = "", fighter = "" } = this.selection.value ?? {};
    const isSelecting = towers.has(tower) || creeps.has(creep) || fighters.has(fighter);
    return !this.tool.value && !this.errand.value && !this.hasSite.value && !isSelecting;
  }

  /** Whether acting now would do what cannot be taken back. */
  get wouldGiveOrder(): boolean {
    return this.errand.value ? this.errand.value.to !== "ping" : !!(this.tool.value ?? this.ghostToPay);
  }

  /** The key of the planned build under the cursor. */
  get ghostToPay(): string | undefined {
    const [id, plan] = planAt(this.link, this.cursor.value) ?? [];
    return this.link.me && !this.tool.value && !this.errand.value && !plan?.upgrades ? id : undefined;
  }

  /** Takes up a tower to build, or puts it down again. */
  choose(spec: TowerSpec | undefined): void {
    const chosen = this.tool.value === spec || !this.link.me ? undefined : spec;
    const hasSite = this.hasSite.value;
    const preview = hasSite || (this.tool.value && chosen) ? this.cursor.value : undefined;
    this.cancel();
    this.hasSite.value = hasSite;
    this.cursor.value ??= preview;
    this.tool.value = chosen;
  }

  /** A spectator has no towers, and goes through the players. */
  cycleTool(way: number): void {
    if (!this.link.me) return this.following.step(way);
    const now = this.towers.indexOf(this.tool.value!);
    this.choose(this.towers.at(now < 0 && way < 0 ? -1 : (now + way) % this.towers.length));
    if (!this.cursor.value) this.moveCursor({ x: 0, y: 0 });
  }

  begin(errand: Errand): void {
    this.cancel();
    this.errand.value = errand;
    if (!this.cursor.value && device.value === "gamepad") this.moveCursor({ x: 0, y: 0 });
  }

  isOn(errand: Errand): boolean {
    return JSON.stringify(errand) === JSON.stringify(this.errand.value);
  }

  toggle(errand: Errand): void {
    if (this.isOn(errand)) this.cancel();
    else this.begin(errand);
  }

  /** To the cursor or, with none, to where the player points next. */
  sendHero(): void {
    if (!this.hero.state) return;
    if (!this.cursor.value) this.begin({ to: "move" });
    else if (this.hero.give({ to: "move" }, this.cursor.value) && this.isOn({ to: "move" })) this.cancel();
  }

  /** The first press shows the power's circle, and the second casts it. */
  aimOrCast(slot: number): void {
    const power = this.hero.powers[slot]?.kind;
    if (power && this.isOn({ to: "cast", power }) && this.cursor.value) this.act();
    else if (power) this.begin({ to: "cast", power });
  }

  /** With `pixel`, what is drawn there is hovered over. */
  point(cell: Point | undefined, pixel?: Point): void {
    this.cursor.value = cell && terrainAt(this.layout, cell) ? cell : undefined;
    this.hovered.value = pixel && !this.tool.value && !this.errand.value ? pickAt(this, pixel) : undefined;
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
    const at = this.#cursorPixel ?? { x: innerWidth / 2, y: innerHeight / 2 };
    this.board?.moveCamera((camera) => camera.zoom(factor, at));
  }

  /** At the cursor: runs the errand, builds, pays for a plan, or selects what stands there. */
  act(keepTool = false, pixel = this.#cursorPixel): void {
    const [spec, errand, cell, plan] = [this.tool.value, this.errand.value, this.cursor.value, this.ghostToPay];
    if (errand?.to === "ping") return this.ping(pixel);
    if (errand) {
      if (!cell || this.hero.give(errand, cell)) this.cancel();
    } else if (spec && cell && !this.planner.towerAt(cell)) {
      if (!this.planner.build(spec, cell)) return;
      // Walls come in rows, and only a keyboard has Shift.
      if (keepTool || spec.isWall) this.#leavePlace();
      else this.cancel();
    } else if (plan) payFor(this.link, plan);
    else this.#select(pixel && pickAt(this, pixel));
  }

  /** Makes a site of the cursor's cell, if it is free ground and no panel waits to be closed. Returns whether it did. */
  pickSite(pixel: Point): boolean {
    const cell = this.cursor.value;
    const isFree = cell && isBuildable(this.layout, cell) && !pickAt(this, pixel);
    if (!isFree || !this.link.me || !(this.isIdle || this.hasSite.value)) return false;
    this.selection.value = undefined;
    return (this.hasSite.value = true);
  }

  cancel(): void {
    this.tool.value = this.errand.value = this.selection.value = this.hovered.value = undefined;
    this.#leavePlace();
  }

  /** It names the tower or creep that is there. */
  ping(pixel = this.#cursorPixel): void {
    const { tower, creep } = (pixel && pickAt(this, pixel)) ?? {};
    if (this.cursor.value && this.link.me) void send(this.link, "ping", { ...this.cursor.value, tower, creep });
    if (this.isOn({ to: "ping" })) this.cancel();
  }

  get #cursorPixel(): Point | undefined {
    return this.cursor.value && this.board?.pixelOf(this.cursor.value);
  }

  #leavePlace(): void {
    this.hasSite.value = false;
    // The cell of an old tap must not count as a preview.
    if (device.value === "touch") this.cursor.value = undefined;
  }

  #select(picked: Picked | undefined): void {
    // A gamepad has no button left for a rally point, so it presses a barracks twice.
    const isAgain = device.value === "gamepad" && picked?.tower && picked.tower === this.selection.value?.tower;
    if (isAgain) return startRally(this);
    if (picked?.fighter && picked.fighter === this.hero.state?.fighter) return this.begin({ to: "move" });
    this.cancel();
    this.selection.value = picked;
  }
}
