import type { Weapon } from "../../content/arms.ts";
import { TICKS_PER_SECOND } from "../../content/units.ts";
import { direction, distance, type Point } from "../../math/geometry.ts";
import { comeBack, fullHpOf, isInSight, release, setOff, wayBetween } from "../actors/fighters.ts";
import { COST } from "../costs.ts";
import { keepOf, setOnDuty } from "../heroes/heroes.ts";
import { armsOf, changed, type Match, positionOf } from "../match.ts";
import { placeOnWalk, walkedBy } from "../space/walk.ts";
import type { Creep, Fighter } from "../world.ts";
import { fire, shoot } from "./attacks.ts";
import { ARMS_LENGTH, chooseFoe, tradeBlows } from "./blocking.ts";

/** Ticks between a fighter's looks round for a creep to take on. */
const LOOK_INTERVAL = 3;
/** Units from a creep at which a fighter takes its stand. */
const STAND_OFF = 13;
/** The share of its hit points that one at rest regains each second. */
const MENDING = 0.08;

/** The turn of the heroes and soldiers. */
export function fight(match: Match): void {
  const { tick, fighters = [] } = match.world;
  for (const fighter of fighters) {
    match.budget.spend(COST.fighter);
    if (fighter.backAt === tick) recover(match, fighter);
    if (fighter.gone) continue;
    walkOn(fighter, tick);
    mend(match, fighter);
    if (fighter.isMarching) continue;
    const weapon = armsOf(match, fighter).weapon!;
    if (weapon.kind === "melee") fightHandToHand(match, fighter, weapon);
    else if (tick >= fighter.readyAt && match.creeps.size > 0) shoot(match, fighter, weapon);
  }
}

function recover(match: Match, fighter: Fighter): void {
  const barracks = match.towers.get(fighter.barracks);
  comeBack(match, fighter, barracks ?? keepOf(match, fighter.seat));
  if (!barracks) setOnDuty(match, fighter.seat);
}

function walkOn(fighter: Fighter, tick: number): void {
  const { walk } = fighter;
  if (!walk) return;
  placeOnWalk(walk, tick, fighter);
  if (walkedBy(walk, tick) < walk.length) return;
  fighter.walk = null;
  fighter.isMarching = false;
}

function mend(match: Match, fighter: Fighter): void {
  const { tick } = match.world;
  if (tick < fighter.mendsAt) return;
  fighter.mendsAt = tick + TICKS_PER_SECOND;
  const full = fullHpOf(match, fighter);
  if (fighter.hp >= full) return;
  fighter.hp = Math.min(full, fighter.hp + full * MENDING);
  changed(match, fighter);
}

function fightHandToHand(match: Match, fighter: Fighter, weapon: Weapon): void {
  const { tick } = match.world;
  tradeBlows(match, fighter);
  if (fighter.gone) return;
  if ((tick - fighter.id) % LOOK_INTERVAL === 0) takeOn(match, fighter, chooseFoe(match, fighter, weapon));
  const foe = match.creeps.get(fighter.target);
  if (foe && tick >= fighter.readyAt && distance(fighter, positionOf(match, foe)) <= ARMS_LENGTH)
    fire(match, fighter, weapon, [foe]);
}

/** It goes up to a creep that stands still, and back to its post when there is none. */
function takeOn(match: Match, fighter: Fighter, foe: Creep | undefined): void {
  if (fighter.target !== (foe?.id ?? 0)) {
    fighter.target = foe?.id ?? 0;
    fighter.streak = 0;
  }
  if (foe) closeIn(match, fighter, foe);
  else if (distance(goalOf(fighter), fighter.post) > 1) goBack(match, fighter);
}

function goalOf(fighter: Fighter): Point {
  return fighter.walk?.corners.at(-1) ?? fighter;
}

/** It lets go of one that it cannot get at, which would stand there unharmed. */
function closeIn(match: Match, fighter: Fighter, foe: Creep): void {
  const at = positionOf(match, foe);
  if (foe.speed > 0 || distance(goalOf(fighter), at) <= STAND_OFF + 2) return;
  const { x, y } = direction(at, fighter);
  const stand = { x: at.x + x * STAND_OFF, y: at.y + y * STAND_OFF };
  if (isInSight(match, fighter, stand)) setOff(match, fighter, [fighter, stand]);
  else if (foe.target === fighter.id && distance(fighter, at) > ARMS_LENGTH) release(match, fighter, foe);
}

function goBack(match: Match, fighter: Fighter): void {
  setOff(match, fighter, wayBetween(match, fighter, fighter.post) ?? [fighter, fighter.post]);
}
