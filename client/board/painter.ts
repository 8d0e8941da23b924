import { Container } from "pixi.js";
import { CELL } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Drawing } from "../art/drawing.ts";
import { Callouts } from "../view/combinations.ts";
import { CreepView } from "../view/creep-view.ts";
import type { Cue, DefenderView } from "../view/cues.ts";
import { FighterView } from "../view/fighter-view.ts";
import type { MatchView } from "../view/match-view.ts";
import { answer, type Ongoing } from "./answers.ts";
import { Atlas } from "./atlas.ts";
import { Batch } from "./batch.ts";
import { drawCallouts } from "./callouts.ts";
import type { Box } from "./camera.ts";
import { drawCreep } from "./creeps.ts";
import { drawFighter, fighterArtOf, windUp } from "./fighters.ts";
import { drawRallyFlags, drawShutLairs, drawTraps, type LairDoor, lairDoors } from "./fixtures.ts";
import { Ground } from "./ground.ts";
import { forgetOldLabels, labelOf } from "./labels.ts";
import { drawMowers } from "./mowers.ts";
import { drawOverlay, type Focus } from "./overlay.ts";
import { Particles } from "./particles.ts";
import { drawZones, playPowers } from "./powers.ts";
import { drawBeams } from "./rays.ts";
import { RouteArrows } from "./route-arrows.ts";
import type { Scene } from "./scene.ts";
import { Shots } from "./shots.ts";
import { spritesOf } from "./sprites.ts";
import { TeamMarks } from "./team-marks.ts";
import { aimTurrets, drawTower } from "./towers.ts";

/** Pixels to a unit below which words and figures are drawn larger, and the most that they are. */
const LEGIBLE = { scale: 1.3, most: 1.8 };

/** How the board is looked at in one frame. */
interface Outlook {
  focus: Focus;
  /** Pixels to a unit. */
  scale: number;
  wallet?: Point;
}

/** Everything on the board, in the board's units. */
export class Painter {
  readonly root = new Container();
  readonly #atlas: Atlas;
  readonly #ground: Ground;
  readonly #arrows = new RouteArrows();
  readonly #ongoing: Ongoing = { shots: new Shots(), callouts: new Callouts(), marks: new TeamMarks() };
  readonly #doors: LairDoor[];
  readonly #scene: Scene;

  constructor(view: MatchView) {
    this.#doors = lairDoors(view);
    const atlas = (this.#atlas = new Atlas([...spritesOf(view.tables), ...this.#doors.map(({ art }) => art)]));
    const [floor, actors, light, signs] = [
      new Batch(atlas),
      new Batch(atlas),
      new Batch(atlas, "add"),
      new Batch(atlas),
    ];
    this.#scene = { view, floor, actors, light, signs, particles: new Particles(), time: 0, elapsed: 0, legible: 1 };
    this.#ground = new Ground(view.layout);
    this.root.addChild(this.#ground.sprite, floor.container, actors.container);
    this.root.addChild(light.container, signs.container);
  }

  /** Rasterises the art for a part of the board at a resolution. */
  paint(area: Box, pixelsPerUnit: number): void {
    this.#atlas.sharpen(pixelsPerUnit * 1.25);
    this.#ground.paint(area, pixelsPerUnit);
  }

  draw(time: number, cues: Cue[], { focus, scale, wallet }: Outlook): void {
    const scene = this.#scene;
    const { shots, callouts, marks } = this.#ongoing;
    scene.elapsed = Math.min(0.1, time - scene.time);
    scene.time = time;
    scene.wallet = wallet;
    scene.view.team.eyes = focus.eyes ?? scene.view.team.self;
    scene.legible = Math.max(1, Math.min(LEGIBLE.most, LEGIBLE.scale / scale));

    for (const cue of cues) answer(scene, this.#ongoing, cue);
    this.#atlas.hold(this.#passingArt());
    drawShutLairs(scene, this.#doors);
    this.#arrows.draw(scene, cues, focus);
    drawZones(scene);
    drawTraps(scene);
    drawRallyFlags(scene);
    drawActors(scene);
    playPowers(scene);
    drawMowers(scene);
    drawBeams(scene);
    shots.draw(scene);
    scene.particles.draw(scene.elapsed);
    marks.draw(scene, focus);
    drawOverlay(scene, focus);
    drawCallouts(scene, callouts.at(time));
    for (const batch of [scene.floor, scene.actors, scene.light, scene.signs]) batch.commit();
  }

  destroy(): void {
    this.#ground.destroy();
    this.root.destroy({ children: true });
    this.#atlas.destroy();
  }

  /** The drawings that depend on who is playing, and so are made only when they are needed. */
  #passingArt(): Drawing[] {
    const { view, time } = this.#scene;
    const callouts = this.#ongoing.callouts.at(time);
    const named = [...view.team.players.values(), ...callouts, ...callouts.flatMap(({ makers }) => makers)];
    const figures = new Set(Array.from(view.fighters.values(), fighterArtOf));
    forgetOldLabels();
    return [
      ...[...figures].flatMap(({ stand, walk, strike }) => [...stand, ...walk, ...strike]),
      ...named.map(({ name }) => labelOf(name)),
    ];
  }
}

function drawActors(scene: Scene): void {
  const { towers, fighters, creeps } = scene.view;
  aimTurrets(scene);
  windUp(scene);
  for (const actor of [...towers.values(), ...fighters.values(), ...creeps.values()].sort(byDepth)) {
    if (actor instanceof CreepView) drawCreep(scene, actor);
    else if (actor instanceof FighterView) drawFighter(scene, actor);
    else drawTower(scene, actor);
  }
}

function byDepth(a: DefenderView | CreepView, b: DefenderView | CreepView): number {
  return depthOf(a) - depthOf(b);
}

/** Flyers pass over everything, a hero shows in a scrum, and a tower never hides one in the cell behind it. */
function depthOf(actor: DefenderView | CreepView): number {
  if (actor instanceof CreepView) return actor.spec.flies ? actor.y + 10_000 : actor.y;
  if (actor instanceof FighterView) return actor.y + (actor.hero ? CELL / 2 : 1);
  return actor.y - CELL - 1;
}
