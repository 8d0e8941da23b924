import { distance } from "#shared/math/geometry.ts";
import { ARMS_LENGTH } from "#shared/sim/systems/blocking.ts";
import { buffArt } from "../art/buffs.ts";
import { seatColour } from "../art/icons.ts";
import type { Callouts } from "../view/combinations.ts";
import type { Cue } from "../view/cues.ts";
import { bodyOf, lunge } from "./creeps.ts";
import * as effects from "./effects.ts";
import * as fighting from "./fight-effects.ts";
import { chestOf, face, swing } from "./fighters.ts";
import type { Scene } from "./scene.ts";
import type { Shots } from "./shots.ts";
import type { TeamMarks } from "./team-marks.ts";
import { poseOf } from "./towers.ts";

/** The parts of a board that keep something under way from frame to frame. */
export interface Ongoing {
  shots: Shots;
  callouts: Callouts;
  marks: TeamMarks;
}

/** What the board does at each cue. */
export function answer(scene: Scene, { shots, callouts, marks }: Ongoing, cue: Cue): void {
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
      return shots.fired(scene, cue.tower, cue.creep, cue.tick);
    case "bounce":
      return shots.fired(scene, cue.tower, cue.creep, cue.tick, cue);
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
    case "strike":
      swing(cue.fighter, cue.tick, cue.creep);
      if (cue.fighter.spec.weapon!.kind === "melee") return fighting.blow(scene, bodyOf(cue.creep));
      return shots.fired(scene, cue.fighter, cue.creep, cue.tick);
    case "assault":
      lunge(cue.creep, cue.fighter, cue.tick);
      if (!cue.creep.spec.shot || distance(cue.creep, cue.fighter) <= ARMS_LENGTH) return;
      return shots.thrown(cue.creep.spec.shot, bodyOf(cue.creep), chestOf(cue.fighter), cue.tick);
    case "fell":
      return fighting.fell(scene, cue.fighter);
    case "returned":
      return (cue.fighter.hero ? effects.sparkle : effects.dust)(scene, cue.fighter);
    case "sent":
      return fighting.ripple(scene, cue.to, seatColour(cue.colour));
    case "cast":
      swing(cue.fighter, scene.view.tick);
      return void face(cue.fighter, cue.at);
    case "combination":
      callouts.add(cue, scene.time);
      return fighting.combined(scene, cue, buffArt(cue.look).colour);
    case "sprung":
      return fighting.sprung(scene, cue, cue.tower.spec.weapon!);
    case "breached":
      return fighting.breached(scene, cue.creep);
    case "phase":
      return fighting.phase(scene, cue.creep);
    case "ping":
      return marks.pinged(scene, cue.at, cue.colour);
    case "jump":
      shots.clear();
      callouts.clear();
      return scene.particles.clear();
  }
}
