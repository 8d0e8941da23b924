import type { CreepLook } from "#shared/content/looks.ts";
import type { CreepArt } from "../drawing.ts";
import { bat } from "./bat.ts";
import { goblin } from "./goblin.ts";
import { ogre } from "./ogre.ts";
import { wolf } from "./wolf.ts";

const CREEPS: Partial<Record<CreepLook, CreepArt>> = { goblin, wolf, bat, ogre };

export function creepArt(look: CreepLook): CreepArt {
  return CREEPS[look] ?? goblin;
}
