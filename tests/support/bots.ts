import type { Skill } from "#shared/bots/bot.ts";
import { botMatch, playOut } from "#shared/bots/play.ts";
import { mapIds } from "#shared/content/choices.ts";
import type { Pack } from "#shared/content/schema/pack.ts";

/** Unless told otherwise, one bot on the pack's first map, on normal. */
export function start(pack: Pack, skill: Skill, settings = {}) {
  return botMatch(pack, { map: mapIds(pack)[0], mode: "normal", seed: 1, seats: 1, ...settings }, skill);
}

export const play = (pack: Pack, skill: Skill, settings = {}) => playOut(start(pack, skill, settings)).match;
