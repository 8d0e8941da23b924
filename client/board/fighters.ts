import type { TowerSpec } from "#shared/content/tables.ts";
import { CELL, TICKS_PER_SECOND } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { creepArt } from "../art/creeps/index.ts";
import type { Drawing, FighterArt } from "../art/drawing.ts";
import { fallenMarker, heroArt, soldierArt } from "../art/fighters/index.ts";
import { ICONS, seatColour } from "../art/icons.ts";
import { GOLD, WHITE } from "../art/kit/palette.ts";
import { PARTICLES } from "../art/particles.ts";
import { settings } from "../settings.ts";
import type { CreepView } from "../view/creep-view.ts";
import type { FighterView } from "../view/fighter-view.ts";
import { drawBuffBadges, drawBuffMarks, drawStun } from "./buffs.ts";
import { showsFighterBuffs } from "./detail.ts";
import { MARKS, putBar, putFigure } from "./marks.ts";
import { drawOutfit } from "./outfits.ts";
import type { Scene } from "./scene.ts";
import { asHero, EMBLEMS } from "./sprites.ts";

/** Fighters stand a little below their place, so that their bodies are over it. */
const FOOT_OFFSET = 7;
/** Ticks for each frame of a blow and of breathing, for which a wound shows, and for which one faces its last foe. */
const STRIKE_TICKS = 3;
const BREATH_TICKS = 8;
const FLASH_TICKS = 3;
const WARY_TICKS = 45;
/** In units: one cycle of its walk, the room between heroes at one post, and how far beyond a foe's shadow it stands. */
const STRIDE = 34;
const SHOULDERS = 21;
const SQUARING_UP = 11;
/** More heroes than this within a cell of one another are a throng, in which each is drawn at this size. */
const THRONG = { most: 3, size: 0.78 };

/** The colour of a fighter's health, which tells it from a creep's in a scrum. */
const FRIENDLY = "#58b8ff";

/** How a fighter stands. None of it is synced. */
interface Stance {
  facing: number;
  struckAt: number;
  foe?: CreepView;
  isWindingUp: boolean;
  /** A throng would hide the road, so all in it but our own hero stand smaller, and behind the creeps. */
  isInThrong: boolean;
  /** How far to one side it is drawn, so that it is not hidden by a friend or a foe. */
  aside: number;
  size: number;
  /** Its art, and what that was chosen by. */
  look?: Pick<FighterView, "spec" | "colour"> & { art: FighterArt };
}

const stances = new WeakMap<FighterView, Stance>();

function stanceOf(fighter: FighterView): Stance {
  let stance = stances.get(fighter);
  if (!stance)
    stances.set(
      fighter,
      (stance = {
        facing: 1,
        struckAt: -Infinity,
        foe: undefined,
        isWindingUp: false,
        isInThrong: false,
        aside: 0,
        size: 1,
      }),
    );
  return stance;
}

function fighterArtOf(fighter: FighterView): FighterArt {
  const [stance, { hero, spec, colour }] = [stanceOf(fighter), fighter];
  if (stance.look?.spec !== spec || stance.look.colour !== colour) {
    const art = hero ? heroArt(hero.look, colour) : soldierArt((spec as TowerSpec).squad!.look, colour);
    stance.look = { spec, colour, art };
  }
  return stance.look.art;
}

export function feetOf(fighter: FighterView): Point {
  return { x: fighter.x + stanceOf(fighter).aside, y: fighter.y + FOOT_OFFSET };
}

export function chestOf(fighter: FighterView): Point {
  const { x, y } = feetOf(fighter);
  return { x, y: y - fighterArtOf(fighter).height * 0.45 };
}

/** Turns it to a place, and returns where its shots then start. */
export function face(fighter: FighterView, at: Point): Point {
  const [stance, feet, { muzzle }] = [stanceOf(fighter), feetOf(fighter), fighterArtOf(fighter)];
  stance.facing = Math.sign(at.x - feet.x) || stance.facing;
  return { x: feet.x + muzzle.x * stance.facing, y: feet.y + muzzle.y };
}

/** It strikes a creep or, with none, casts a power. */
export function swing(fighter: FighterView, tick: number, foe?: CreepView): void {
  Object.assign(stanceOf(fighter), { struckAt: tick, foe, isWindingUp: false });
}

/** For each frame, before any is drawn. Events arrive a little before they are due, which is time enough to raise an arm. */
export function takeStances(scene: Scene): void {
  const { view } = scene;
  const heroes: FighterView[] = [];
  for (const fighter of view.fighters.values()) if (fighter.hero) heroes.push(fighter);
  for (const fighter of view.fighters.values()) {
    const stance = stanceOf(fighter);
    stance.isWindingUp = false;
    stance.isInThrong = !!fighter.hero && !view.isOurs(fighter) && countNear(fighter, heroes) > THRONG.most;
    if (!fighter.hasFallen) takeStance(scene, fighter, stance, heroes);
  }
  for (const event of view.coming) {
    const fighter = event.type === "strike" && view.fighters.get(event.fighter);
    if (fighter && event.tick - view.tick <= STRIKE_TICKS) stanceOf(fighter).isWindingUp = true;
  }
}

function countNear(hero: FighterView, heroes: FighterView[]): number {
  let count = 0;
  for (const other of heroes) if (distance(other, hero) <= CELL) count++;
  return count;
}

export function isInThrong(fighter: FighterView): boolean {
  return stanceOf(fighter).isInThrong;
}

export function drawFighter(scene: Scene, fighter: FighterView): void {
  if (fighter.hasFallen) return fighter.hero && drawFallen(scene, fighter);
  const { view, floor, actors, signs } = scene;
  const { now, hero } = fighter;
  const [art, stance] = [fighterArtOf(fighter), stanceOf(fighter)];
  const { x, y } = feetOf(fighter);
  // Before the first wave no one has yet had to play.
  const isIdle = now.out && view.wave > 0;

  floor.put(PARTICLES.shadow, x + 1, y).scaled(art.shadowRadius / 10);
  if (hero) drawOutfit(scene, fighter, { x, y }, stance.facing, isIdle ? 0.55 : 1);
  const frame = frameOf(scene, fighter, art);
  const body = actors.put(hero ? asHero(frame) : frame, x, y).scaled(stance.facing * stance.size, stance.size);
  if (isIdle) body.faded(0.55);
  if (view.tick - fighter.hurtAt < FLASH_TICKS) body.tinted("#ffc0b4");

  const top = y - art.height * stance.size - 4;
  if (hero) drawLivery(scene, fighter, x, y, top);
  if (isIdle) signs.put(ICONS.rest, x + 11, top + 3).scaled(0.5);
  if (fighter.health < 1) putBar(signs, x + (hero ? 3 : 0), top, hero ? 18 : 11, fighter.health, FRIENDLY);
  const buffs = view.buffsIn(now.buffs);
  if (showsFighterBuffs(scene, fighter)) drawBuffBadges(scene, buffs, x, y + 9);
  drawBuffMarks(scene, buffs, x, y - art.height / 2);
  if (now.stunned) drawStun(scene, x, top + 4);
}

/** A ring in its player's colour and their emblem. Our own hero has a brighter ring, and a pointer above it. */
function drawLivery(scene: Scene, hero: FighterView, x: number, y: number, top: number): void {
  const { view, floor, signs, loopTime, legible } = scene;
  const isOurs = view.isOurs(hero);
  if (isOurs) floor.put(MARKS.hoop, x, y).scaled(1.5).tinted(GOLD);
  floor
    .put(MARKS.hoop, x, y)
    .scaled(1.15 * stanceOf(hero).size ** 2)
    .tinted(seatColour(hero.colour));
  signs.put(EMBLEMS[hero.colour]!, x - (hero.health < 1 ? 11 : 0), top - 2).scaled(0.45);
  if (!isOurs) return;
  const bob = settings.reducedMotion.peek() ? 0 : Math.sin(loopTime * 4) * 1.3;
  signs
    .put(MARKS.pointer, x, top - 10 + bob)
    .scaled(1.25 * legible)
    .tinted(GOLD);
}

function drawFallen({ view, actors, signs, legible }: Scene, hero: FighterView): void {
  const { x, y } = feetOf(hero);
  const seconds = Math.max(1, Math.ceil((hero.now.backAt - view.tick) / TICKS_PER_SECOND));
  actors.put(fallenMarker(hero.colour), x, y);
  putFigure(signs, String(seconds), x, y - 29, 1.15 * legible, view.isOurs(hero) ? GOLD : WHITE);
}

function takeStance({ view, elapsed }: Scene, fighter: FighterView, stance: Stance, heroes: FighterView[]): void {
  const { foe } = stance;
  const isWary = foe && foe.goneAt > view.tick && view.tick - stance.struckAt < WARY_TICKS && !fighter.isWalking;
  let aside = 0;
  if (isWary && fighter.spec.weapon?.kind === "melee" && foe.now.speed === 0) {
    // Seen from the side, two who meet on an upright road would stand on each other.
    const room = creepArt(foe.spec.look).shadowRadius + SQUARING_UP;
    const beside = fighter.x + stance.aside - foe.x;
    aside = foe.x + (Math.sign(beside) || 1) * Math.max(room, Math.abs(fighter.x - foe.x)) - fighter.x;
  } else if (fighter.hero) aside = asideOf(fighter, heroes);
  stance.aside += (aside - stance.aside) * Math.min(1, elapsed * 9);
  stance.size += ((stance.isInThrong ? THRONG.size : 1) - stance.size) * Math.min(1, elapsed * 9);
  if (fighter.isWalking) stance.facing = fighter.heading;
  else if (isWary) face(fighter, foe);
}

/** Heroes at one post stand in a row, and those in a column stand by turns to the left and the right. */
function asideOf(hero: FighterView, heroes: FighterView[]): number {
  const column = heroes.filter((other) => Math.abs(other.x - hero.x) < SHOULDERS / 2);
  if (column.length === 1) return 0;
  const row = column.filter(({ y }) => Math.abs(y - hero.y) < SHOULDERS / 2);
  if (row.length > 1) return (row.indexOf(hero) - (row.length - 1) / 2) * SHOULDERS * Math.min(1, 3 / row.length);
  if (column.filter(({ y }) => Math.abs(y - hero.y) <= CELL).length === 1) return 0;
  return (column.filter(({ y }) => y < hero.y).length % 2 === 0 ? SHOULDERS : -SHOULDERS) / 2;
}

function frameOf({ view }: Scene, fighter: FighterView, { stand, walk, strike }: FighterArt): Drawing {
  const { struckAt, isWindingUp } = stanceOf(fighter);
  if (fighter.now.stunned) return stand[0]!;
  const striking = strike[1 + Math.floor((view.tick - struckAt) / STRIKE_TICKS)];
  if (striking) return striking;
  if (isWindingUp) return strike[0]!;
  if (fighter.isWalking) return walk[Math.floor((fighter.walked / STRIDE) * walk.length) % walk.length]!;
  return stand[Math.floor(view.tick / BREATH_TICKS - fighter.id) % stand.length]!;
}
