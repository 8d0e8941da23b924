import { signal } from "@preact/signals";
import { hasFooting } from "#shared/content/map/footpath.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { PowerSpec, Tables } from "#shared/content/tables.ts";
import { CELL, TICKS_PER_SECOND } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import type { HeroState } from "#shared/protocol/state.ts";
import { tablesFor } from "../view/kits.ts";
import type { Controls } from "./controls.ts";
import { send, showRefusal } from "./send.ts";

/** `power` is an id, and `tower` the key of a barracks. */
export type FieldOrder = { to: "move" } | { to: "cast"; power: string } | { to: "rally"; tower: string };

const NO_WAY = {
  move: { "not-buildable": "Your hero cannot get there." },
  rally: { "not-buildable": "Soldiers rally on open ground, within their barracks' range." },
};

/** Sends our hero and soldiers and casts our powers, and shows a move or a cast before the server has answered. */
export class HeroOrders {
  readonly hasMoved = signal(false);
  readonly #controls: Controls;
  readonly #pack: Pack;
  /** For each power that we have cast, what `state.powers` said then. While it still does, the cast is on its way. */
  readonly #casts = signal<Record<string, number | undefined>>({});

  constructor(controls: Controls, pack: Pack) {
    this.#controls = controls;
    this.#pack = pack;
  }

  /** Nothing for a spectator, or in a pack without heroes. */
  get state(): HeroState | undefined {
    const { me, feed } = this.#controls.link;
    return me && feed.state.heroes.get(me[0]);
  }

  /** The tables with our boons. */
  get kit(): Tables {
    const { me, feed } = this.#controls.link;
    return tablesFor(this.#pack, feed.state, me?.[0]);
  }

  get powers(): PowerSpec[] {
    const { heroes, powers } = this.kit;
    return heroes.get(this.state?.kind ?? "")?.powers.map((id) => powers.get(id)!) ?? [];
  }

  /** Whole seconds of fighting until it is ready. */
  secondsLeft({ kind, cooldown }: PowerSpec): number {
    const readyAt = this.state?.powers.get(kind) ?? 0;
    if (this.#casts.value[kind] === readyAt) return Math.ceil(cooldown);
    return Math.max(0, Math.ceil((readyAt - this.#controls.link.feed.state.tick) / TICKS_PER_SECOND));
  }

  /** As far as a glance can tell: only the server looks for a way there. */
  canStandAt(order: FieldOrder, cell: Point): boolean {
    const { layout, link } = this.#controls;
    const barracks = order.to === "rally" && link.feed.state.towers.get(order.tower);
    return hasFooting(layout, cell) && (!barracks || distance(barracks, cell) * CELL <= barracks.range);
  }

  /** Returns whether it was sent. */
  give(order: FieldOrder, cell: Point): boolean {
    if (order.to === "cast") return this.#cast(this.kit.powers.get(order.power)!, cell);
    const canStand = this.canStandAt(order, cell);
    if (!canStand) showRefusal("not-buildable", NO_WAY[order.to]);
    else if (order.to === "move") void this.#move(cell);
    else void send(this.#controls.link, "place", { rally: order.tower, ...cell }, NO_WAY.rally);
    return canStand;
  }

  async #move(cell: Point): Promise<void> {
    const { link, board } = this.#controls;
    const takeBack = board?.foresee({ hero: this.state?.fighter ?? "", cell });
    if ((await send(link, "place", { hero: true, ...cell }, NO_WAY.move)).ok) this.hasMoved.value = true;
    else takeBack?.();
  }

  #cast(power: PowerSpec, cell: Point): boolean {
    const [{ link, board }, { kind, name }, seconds] = [this.#controls, power, this.secondsLeft(power)];
    if (!link.me) return false;
    if (seconds > 0) {
      showRefusal("cooling", { cooling: `${name} is ready in ${seconds} s. That time runs only while a wave is on.` });
      return false;
    }
    const takeBack = board?.foresee({ power, cell, owner: link.me[0] });
    this.#casts.value = { ...this.#casts.value, [kind]: this.state?.powers.get(kind) ?? 0 };
    void send(link, "place", { power: kind, ...cell }).then(({ ok }) => {
      if (ok) return;
      takeBack?.();
      this.#casts.value = { ...this.#casts.value, [kind]: undefined };
    });
    return true;
  }
}
