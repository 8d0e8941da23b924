import type { BuffRow } from "#shared/content/schema/ability.ts";
import { CELL } from "#shared/content/units.ts";
import { FULL_HEALTH } from "#shared/protocol/state.ts";
import { creepArt } from "../art/creeps/index.ts";
import type { CreepView } from "../view/creep-view.ts";
import type { TowerView } from "../view/cues.ts";
import type { FighterView } from "../view/fighter-view.ts";
import type { Team } from "../view/team.ts";
import type { Camera } from "./camera.ts";
import type { Focus } from "./overlay.ts";

/** The rules for what a board leaves out until it is asked for: badges, and health bars in a crowd. */

/** Pixels to a cell from which a badge can be read. */
const CLOSE_CELL = 52;
/** In units, the room that a health bar keeps to itself. */
const BAR_ROOM = { x: 22, y: 12 };
const MAX_BARS = 60;
/** No more fit over a bar. */
const MAX_BADGES = 2;

export interface Attention {
  focus: Focus;
  /** Whether the player has zoomed in far enough to be shown all badges. */
  isClose: boolean;
}

/** However large the screen, the whole map is never a close look. */
export function isCloseLook({ scale, isWhole }: Camera): boolean {
  return !isWhole && scale * CELL >= CLOSE_CELL;
}

/** Its owner, level, rank and buffs. */
export function showsBadges({ focus, isClose }: Attention, { id }: TowerView): boolean {
  return isClose || id === focus.hovered || id === focus.tower;
}

export function showsFighterBuffs({ focus, isClose }: Attention, { id, hero }: FighterView): boolean {
  return String(id) === focus.fighter || (isClose && !!hero);
}

/** Alone, all towers are ours, and none needs a mark. */
export function isMarkedOurs({ eyes, players }: Team, { owner }: TowerView): boolean {
  return players.size > 1 && owner === eyes;
}

/** One that a blow can set off, as fire does oil. */
export function isCondition({ abilities }: BuffRow): boolean {
  return abilities.some(({ combination }) => combination);
}

/** Which of its buffs a creep wears as badges. One who aims a power is looking for conditions to set off. */
export function badgesOf(attention: Attention, creep: CreepView, buffs: BuffRow[], hasBar: boolean): BuffRow[] {
  const { focus, isClose } = attention;
  if (isPicked(focus, creep)) return buffs;
  if (focus.aim) return buffs.filter(isCondition).slice(0, 1);
  return isClose && hasBar ? buffs.slice(0, MAX_BADGES) : [];
}

/** The hurt creeps that show a health bar: none of a swarm, and of those whose bars would touch, only the greatest. */
export function creepsWithBars(creeps: Iterable<CreepView>, focus: Focus): Set<CreepView> {
  const [great, common]: [CreepView[], CreepView[]] = [[], []];
  for (const creep of creeps) {
    const { size, flock } = creep.spec;
    if (isPicked(focus, creep)) great.unshift(creep);
    else if (isHurt(creep) && size !== "mass" && !flock)
      (size === "boss" || size === "champion" ? great : common).push(creep);
  }
  const shown = new Set<CreepView>();
  const places: { x: number; y: number }[] = [];
  // The oldest come first, so a bar does not hop about in a column that marches together.
  for (const creep of [...great, ...common]) {
    const [x, y] = [creep.x, creep.y - creepArt(creep.spec.look).height];
    if (places.some((other) => Math.abs(other.x - x) < BAR_ROOM.x && Math.abs(other.y - y) < BAR_ROOM.y)) continue;
    places.push({ x, y });
    if (shown.add(creep).size === MAX_BARS) break;
  }
  return shown;
}

function isPicked({ creep, hoveredCreep }: Focus, { id }: CreepView): boolean {
  return id === creep || id === hoveredCreep;
}

function isHurt({ now: { health, barrier } }: CreepView): boolean {
  return health < FULL_HEALTH || (barrier > 0 && barrier < FULL_HEALTH);
}
