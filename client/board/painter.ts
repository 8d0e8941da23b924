import { Container } from "pixi.js";
import type { CreepSpec } from "#shared/content/tables.ts";
import { CELL } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Drawing } from "../art/drawing.ts";
import { Callouts } from "../view/combinations.ts";
import { CreepView } from "../view/creep-view.ts";
import type { Cue } from "../view/cues.ts";
import { Fences, fencesIn } from "../view/fences.ts";
import type { FighterView } from "../view/fighter-view.ts";
import type { MatchView } from "../view/match-view.ts";
import { answer, type Ongoing } from "./answers.ts";
import { Atlas } from "./atlas.ts";
import { Batch } from "./batch.ts";
import { drawCallouts } from "./callouts.ts";
import type { Box } from "./camera.ts";
import { drawCreep } from "./creeps.ts";
import { type Attention, creepsWithBars } from "./detail.ts";
import { drawFighter, fighterArtOf, framesOf, isInThrong, windUp } from "./fighters.ts";
import { drawRallyFlags, drawShutLairs, drawTraps, type LairDoor, lairDoors } from "./fixtures.ts";
import { graphics } from "./graphics.ts";
import { Ground } from "./ground.ts";
import { forgetOldLabels, labelOf } from "./labels.ts";
import { Landmarks } from "./landmarks.ts";
import { drawMowers } from "./mowers.ts";
import { drawOverlay } from "./overlay.ts";
import { Particles } from "./particles.ts";
import { drawZones, playPowers } from "./powers.ts";
import { drawBeams } from "./rays.ts";
import { RouteArrows } from "./route-arrows.ts";
import type { Layers, Scene } from "./scene.ts";
import { Shots } from "./shots.ts";
import { creepFrames, isRare, spritesOf } from "./sprites.ts";
import { TeamMarks } from "./team-marks.ts";
import { aimTurrets, drawTower } from "./towers.ts";

/** Pixels to a unit below which words and figures are drawn larger, and the most that they are. */
const LEGIBLE = { scale: 1.3, most: 1.8 };

/** How the board is looked at in one frame. */
interface Outlook extends Attention {
  /** The pixel of the map's top left corner, and pixels to a unit. */
  origin: Point;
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
  readonly #landmarks: Landmarks;
  readonly #scene: Scene;
  readonly #batches: Batch[];
  #tick = 0;

  /** `onRepainted` is called when art that may be on show has been, or has to be, painted again. */
  constructor(view: MatchView, onRepainted: () => void) {
    this.#doors = lairDoors(view);
    this.#landmarks = new Landmarks(view);
    const lasting = [
      ...spritesOf(view.tables, view.map.biome),
      ...this.#doors.map(({ art }) => art),
      ...this.#landmarks.art,
    ];
    const atlas = (this.#atlas = new Atlas(lasting, onRepainted));
    const layers: Layers = {
      floor: new Batch(atlas),
      defence: new Batch(atlas),
      light: new Batch(atlas, "add"),
      actors: new Batch(atlas),
      glare: new Batch(atlas, "add"),
      signs: new Batch(atlas),
    };
    this.#batches = Object.values(layers);
    const outlook = { focus: {}, isClose: false, legible: 1, fences: new Fences([]) };
    this.#scene = {
      view,
      ...layers,
      ...outlook,
      particles: new Particles(),
      time: 0,
      elapsed: 0,
      loopTime: 0,
      loopElapsed: 0,
    };
    this.#ground = new Ground(view.layout, onRepainted);
    this.root.addChild(this.#ground.sprite, ...this.#batches.map(({ container }) => container));
  }

  /** Rasterises the art for a part of the board at a resolution. */
  paint(area: Box, pixelsPerUnit: number): void {
    this.#atlas.sharpen(pixelsPerUnit * 1.25);
    this.#ground.paint(area, pixelsPerUnit);
  }

  /** Fills `root` with a frame. Returns whether that differs from the last. */
  compose(time: number, cues: Cue[], { focus, isClose, origin, scale, wallet }: Outlook): boolean {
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
    scene.legible = Math.max(1, Math.min(LEGIBLE.most, LEGIBLE.scale / scale));

    for (const cue of cues) answer(scene, this.#ongoing, cue);
    this.#atlas.hold(this.#passingArt());
    drawShutLairs(scene, this.#doors);
    this.#landmarks.draw(scene, cues);
    this.#arrows.draw(scene, cues, focus);
    drawZones(scene);
    drawTraps(scene);
    drawRallyFlags(scene);
    aimTurrets(scene);
    for (const tower of scene.view.towers.values()) drawTower(scene, tower);
    this.#landmarks.drawSigns(scene, !!focus.ghost);
    drawActors(scene);
    drawMowers(scene);
    drawBeams(scene);
    shots.draw(scene);
    scene.particles.draw(scene.elapsed);
    playPowers(scene);
    marks.draw(scene, focus);
    drawOverlay(scene, focus);
    drawCallouts(scene, callouts.at(time));

    const { root } = this;
    let hasChanged = !root.position.equals(origin) || root.scale.x !== scale;
    root.position.copyFrom(origin);
    root.scale.set(scale);
    for (const batch of this.#batches) if (batch.commit()) hasChanged = true;
    return hasChanged;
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
    const figures = new Map(Array.from(view.fighters.values(), (fighter) => [fighterArtOf(fighter), fighter]));
    forgetOldLabels();
    const labels = [...named.map(({ name }) => labelOf(name)), ...this.#landmarks.labels(view)];
    const bosses = new Set<CreepSpec>();
    for (const { spec } of view.creeps.values()) if (isRare(spec)) bosses.add(spec);
    return [
      ...[...figures.values()].flatMap(framesOf),
      ...[...bosses].flatMap((spec) => creepFrames(spec, view.map.biome)),
      ...labels,
    ];
  }
}

function drawActors(scene: Scene): void {
  const { fighters, creeps } = scene.view;
  const barred = creepsWithBars(creeps.values(), scene.focus);
  windUp(scene);
  const throng = [...fighters.values()].filter((fighter) => isInThrong(scene.view, fighter));
  const others = [...fighters.values()].filter((fighter) => !throng.includes(fighter));
  const byDepth = (a: FighterView | CreepView, b: FighterView | CreepView): number => depthOf(a) - depthOf(b);
  for (const actor of [...throng.sort(byDepth), ...[...others, ...creeps.values()].sort(byDepth)]) {
    if (actor instanceof CreepView) drawCreep(scene, actor, barred.has(actor));
    else drawFighter(scene, actor);
  }
}

/** Flyers pass over everything, a boss stands out of its escort, and a hero shows in a scrum. */
function depthOf(actor: FighterView | CreepView): number {
  if (!(actor instanceof CreepView)) return actor.y + (actor.hero ? CELL / 2 : 1);
  return actor.y + (actor.spec.flies ? 10_000 : actor.spec.size === "boss" ? CELL / 3 : 0);
}
