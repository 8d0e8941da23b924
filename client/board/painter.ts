import type { WebGLRenderer } from "pixi.js";
import type { Point } from "#shared/math/geometry.ts";
import { Callouts } from "../view/combinations.ts";
import type { Cue } from "../view/cues.ts";
import { Fences, fencesIn } from "../view/fences.ts";
import type { MatchView } from "../view/match-view.ts";
import { Actors } from "./actors.ts";
import { answer, type Ongoing } from "./answers.ts";
import { Atlas } from "./atlas.ts";
import { Batch } from "./batch.ts";
import { drawCallouts } from "./callouts.ts";
import type { Box, Pose } from "./camera.ts";
import type { Attention } from "./detail.ts";
import { drawRallyFlags, drawShutLairs, drawTraps, type LairDoor, lairDoors } from "./fixtures.ts";
import { graphics } from "./graphics.ts";
import { Ground } from "./ground.ts";
import { Landmarks } from "./landmarks.ts";
import { drawMowers } from "./mowers.ts";
import { drawOverlay } from "./overlay.ts";
import { Particles } from "./particles.ts";
import { drawZones, playPowers } from "./powers.ts";
import { Quads } from "./quads.ts";
import { drawBeams } from "./rays.ts";
import { RouteArrows } from "./route-arrows.ts";
import type { Layers, Scene } from "./scene.ts";
import { Shots } from "./shots.ts";
import { TeamMarks } from "./team-marks.ts";
import { aimTurrets, drawTower } from "./towers.ts";

/** Pixels to a unit below which words and figures are drawn larger, and the most that they are. */
const LEGIBLE = { scale: 1.3, most: 1.8 };

/** How the board is looked at in one frame. */
interface Outlook extends Attention {
  pose: Pose;
  wallet?: Point;
}

/** Everything on the board, in the board's units: the ground in one draw call, and all the rest in another. */
export class Painter {
  readonly #renderer: WebGLRenderer;
  readonly #atlas: Atlas;
  readonly #ground: Ground;
  readonly #quads = new Quads();
  #pose: Pose = { x: 0, y: 0, scale: 1 };
  readonly #actors = new Actors();
  readonly #arrows = new RouteArrows();
  readonly #ongoing: Ongoing = { shots: new Shots(), callouts: new Callouts(), marks: new TeamMarks() };
  readonly #doors: LairDoor[];
  readonly #landmarks: Landmarks;
  readonly #scene: Scene;
  readonly #batches: Batch[];
  #tick = 0;

  /** `onGround` is called each time that a new picture of the terrain is ready. */
  constructor(renderer: WebGLRenderer, view: MatchView, onGround: () => void) {
    this.#renderer = renderer;
    this.#doors = lairDoors(view);
    this.#landmarks = new Landmarks(view);
    const layers: Layers = {
      floor: new Batch(),
      defence: new Batch(),
      light: new Batch("light"),
      actors: new Batch(),
      glare: new Batch("light"),
      signs: new Batch(),
    };
    this.#batches = Object.values(layers);
    const outlook = { focus: {}, isClose: false, legible: 1, fences: new Fences([]), wallet: undefined };
    const times = { time: 0, elapsed: 0, loopTime: 0, loopElapsed: 0 };
    this.#scene = { view, ...layers, ...outlook, ...times, particles: new Particles() };
    this.#ground = new Ground(view.layout, onGround);
    this.#atlas = new Atlas(renderer);
    this.#quads.source = this.#atlas.source;
  }

  /** The GPU has lost the atlas. */
  forgetArt(): void {
    this.#atlas.clear();
  }

  /** Rasterises the art for a part of the board at a resolution. */
  paint(area: Box, pixelsPerUnit: number): void {
    this.#atlas.sharpen(pixelsPerUnit * 1.25);
    this.#ground.paint(area, pixelsPerUnit);
  }

  /** Makes a frame ready to draw. Returns whether that differs from the last. */
  compose(time: number, cues: Cue[], { focus, isClose, pose, wallet }: Outlook): boolean {
    const scene = this.#scene;
    const { shots, callouts, marks } = this.#ongoing;
    scene.elapsed = Math.min(0.1, time - scene.time);
    scene.time = time;
    scene.loopElapsed = scene.view.tick === this.#tick ? 0 : scene.elapsed;
    scene.loopTime += scene.loopElapsed;
    this.#tick = scene.view.tick;
    scene.wallet = wallet;
    scene.focus = focus;
    scene.isClose = isClose;
    scene.fences = fencesIn(scene.view, focus);
    scene.particles.share = graphics.peek().effects;
    scene.legible = Math.max(1, Math.min(LEGIBLE.most, LEGIBLE.scale / pose.scale));

    for (const batch of this.#batches) batch.clear();
    for (const cue of cues) answer(scene, this.#ongoing, cue);
    drawShutLairs(scene, this.#doors);
    this.#landmarks.draw(scene, cues);
    this.#arrows.draw(scene, cues, focus);
    drawZones(scene);
    drawTraps(scene);
    drawRallyFlags(scene);
    aimTurrets(scene);
    for (const tower of scene.view.towers.values()) drawTower(scene, tower);
    this.#landmarks.drawSigns(scene, !!focus.ghost);
    this.#actors.draw(scene);
    drawMowers(scene);
    drawBeams(scene);
    shots.draw(scene);
    scene.particles.draw(scene.elapsed);
    playPowers(scene);
    marks.draw(scene, focus);
    drawOverlay(scene, focus);
    drawCallouts(scene, callouts.at(time));

    const hasMoved = pose.x !== this.#pose.x || pose.y !== this.#pose.y || pose.scale !== this.#pose.scale;
    this.#pose = pose;
    return this.#commit() || hasMoved;
  }

  /** With no scene graph to walk, it goes straight to the renderer's encoder. */
  draw(): void {
    const { renderTarget, view, background } = this.#renderer;
    renderTarget.bind({ target: view.renderTarget, clearColor: background.colorRgba });
    this.#ground.quads.draw(this.#renderer, this.#pose);
    this.#quads.draw(this.#renderer, this.#pose);
  }

  destroy(): void {
    this.#ground.destroy();
    this.#quads.destroy();
    this.#atlas.destroy();
  }

  #commit(): boolean {
    this.#listQuads();
    if (this.#atlas.isFull) {
      this.#atlas.makeRoom();
      this.#listQuads();
    }
    return this.#quads.commit();
  }

  #listQuads(): void {
    this.#quads.begin();
    for (const batch of this.#batches) batch.addTo(this.#quads, this.#atlas);
  }
}
