import { CELL } from "#shared/content/units.ts";
import { CreepView } from "../view/creep-view.ts";
import type { FighterView } from "../view/fighter-view.ts";
import type { MatchView } from "../view/match-view.ts";
import { drawCreep } from "./creeps.ts";
import { creepsWithBars } from "./detail.ts";
import { drawFighter, isInThrong, takeStances } from "./fighters.ts";
import type { Scene } from "./scene.ts";

type Actor = CreepView | FighterView;

interface Entry {
  actor: Actor;
  depth: number;
}

/** In units, more than any map is deep. */
const FAR = 10_000;

/** Creeps, heroes and soldiers, from the back to the front. */
export class Actors {
  /** As in the last frame, since few change places from one to the next. */
  #order: Entry[] = [];
  readonly #listed = new WeakSet<Actor>();

  draw(scene: Scene): void {
    const barred = creepsWithBars(scene.view.creeps.values(), scene.focus);
    takeStances(scene);
    this.#follow(scene.view);
    sortByDepth(this.#order);
    for (const { actor } of this.#order) {
      if (actor instanceof CreepView) drawCreep(scene, actor, barred.has(actor));
      else drawFighter(scene, actor);
    }
  }

  #follow({ creeps, fighters }: MatchView): void {
    this.#order = this.#order.filter(
      ({ actor }) => (actor instanceof CreepView ? creeps : fighters).get(actor.id) === actor,
    );
    if (this.#order.length === creeps.size + fighters.size) return;
    for (const actor of [...fighters.values(), ...creeps.values()]) {
      if (this.#listed.has(actor)) continue;
      this.#listed.add(actor);
      this.#order.push({ actor, depth: 0 });
    }
  }
}

/** By insertion, which for a list that is nearly in order is little more than a walk along it. */
function sortByDepth(order: Entry[]): void {
  for (let i = 0; i < order.length; i++) {
    const entry = order[i]!;
    entry.depth = depthOf(entry.actor);
    let place = i;
    for (; place > 0 && order[place - 1]!.depth > entry.depth; place--) order[place] = order[place - 1]!;
    order[place] = entry;
  }
}

/** Flyers pass over everything, a boss stands out of its escort, a hero shows in a scrum, and a throng hides nothing. */
function depthOf(actor: Actor): number {
  if (actor instanceof CreepView) return actor.y + (actor.spec.flies ? FAR : actor.spec.size === "boss" ? CELL / 3 : 0);
  return actor.y + (isInThrong(actor) ? -FAR : actor.hero ? CELL / 2 : 1);
}
