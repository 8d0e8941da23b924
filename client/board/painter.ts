import { Container } from "pixi.js";
import type { Point } from "#shared/math/geometry.ts";
import { CreepView } from "../view/creep-view.ts";
import type { Cue, TowerView } from "../view/cues.ts";
import type { MatchView } from "../view/match-view.ts";
import { Atlas } from "./atlas.ts";
import { Batch } from "./batch.ts";
import type { Box } from "./camera.ts";
import { drawCreep } from "./creeps.ts";
import * as effects from "./effects.ts";
import { Ground } from "./ground.ts";
import { drawMowers } from "./mowers.ts";
import { drawOverlay, type Focus } from "./overlay.ts";
import { Particles } from "./particles.ts";
import { drawBeams } from "./rays.ts";
import { RouteArrows } from "./route-arrows.ts";
import type { Scene } from "./scene.ts";
import { Shots } from "./shots.ts";
import { spritesOf } from "./sprites.ts";
import { aimTurrets, drawTower, poseOf } from "./towers.ts";

/** Everything on the board, in the board's units. */
export class Painter {
  readonly root = new Container();
  readonly #atlas: Atlas;
  readonly #ground: Ground;
  readonly #arrows = new RouteArrows();
  readonly #shots = new Shots();
  readonly #scene: Scene;

  constructor(view: MatchView) {
    const atlas = (this.#atlas = new Atlas(spritesOf(view.tables)));
    const [floor, actors, light, signs] = [
      new Batch(atlas),
      new Batch(atlas),
      new Batch(atlas, "add"),
      new Batch(atlas),
    ];
    this.#scene = { view, floor, actors, light, signs, particles: new Particles(), time: 0, elapsed: 0 };
    this.#ground = new Ground(view.layout);
    this.root.addChild(this.#ground.sprite, floor.container, actors.container);
    this.root.addChild(light.container, signs.container);
  }

  /** Rasterises the art for a part of the board at a resolution. */
  paint(area: Box, pixelsPerUnit: number): void {
    this.#atlas.paint(pixelsPerUnit * 1.25);
    this.#ground.paint(area, pixelsPerUnit);
  }

  draw(time: number, cues: Cue[], focus: Focus, wallet?: Point): void {
    const scene = this.#scene;
    const { view } = scene;
    scene.elapsed = Math.min(0.1, time - scene.time);
    scene.time = time;
    scene.wallet = wallet;

    for (const cue of cues) this.#answer(cue);
    this.#arrows.draw(scene, cues, focus);
    aimTurrets(scene);
    for (const actor of [...view.towers.values(), ...view.creeps.values()].sort((a, b) => depthOf(a) - depthOf(b))) {
      if (actor instanceof CreepView) drawCreep(scene, actor);
      else drawTower(scene, actor);
    }
    drawMowers(scene);
    drawBeams(scene);
    this.#shots.draw(scene);
    scene.particles.draw(scene.elapsed);
    drawOverlay(scene, focus);
    for (const batch of [scene.floor, scene.actors, scene.light, scene.signs]) batch.commit();
  }

  destroy(): void {
    this.#ground.destroy();
    this.root.destroy({ children: true });
    this.#atlas.destroy();
  }

  #answer(cue: Cue): void {
    const scene = this.#scene;
    switch (cue.type) {
      case "built":
      case "upgraded":
        poseOf(cue.tower).changedAt = scene.time;
        return (cue.type === "built" ? effects.dust : effects.sparkle)(scene, cue.tower);
      case "ranked":
        return effects.ranked(scene, cue.tower);
      case "removed":
        // One with no hit points cannot have been eaten, so it was sold.
        if (cue.tower.spec.hp === 0) effects.coins(scene, cue.tower, 5);
        return effects.dust(scene, cue.tower);
      case "destroyed":
        return effects.rubble(scene, cue);
      case "earned":
        return effects.earned(scene, cue.tower, cue.gold);
      case "shot":
        return this.#shots.fired(scene, cue.tower, cue.creep, cue.tick);
      case "bounce":
        return this.#shots.fired(scene, cue.tower, cue.creep, cue.tick, cue);
      case "blast":
        return effects.blast(scene, cue, cue.radius, cue.effect);
      case "critical":
        return effects.critical(scene, cue.creep, cue.damage);
      case "slain":
        return effects.slain(scene, cue.creep);
      case "death":
        return effects.death(scene, cue.creep, cue.bounty);
      case "leak":
        return effects.leak(scene, cue.creep);
      case "ping":
        return effects.ping(scene, cue.at, cue.colour);
      case "jump":
        this.#shots.clear();
        return scene.particles.clear();
    }
  }
}

/** Flyers pass over everything. */
function depthOf(actor: TowerView | CreepView): number {
  return actor instanceof CreepView && actor.spec.flies ? actor.y + 10_000 : actor.y;
}
