import type { Pack } from "#shared/content/schema/pack.ts";
import type { Game } from "../../server/room/game.ts";
import { PACKS } from "./sim.ts";

const frontier = PACKS.get("frontier")!;
const waves = [[{ ...frontier.maps.meadow.waves[0][0], count: 1, upTo: undefined }]];
const stages = Object.entries(frontier.stages).map(([id, stage], i) => [
  id,
  i < 2 ? { ...stage, mapChanges: { waves, notes: [] }, modeChanges: { lives: 30 } } : stage,
]);

/** The packs, with the first two stages cut to one creep. If it leaks, that still leaves three stars. */
export const WITH_SHORT_STAGES = new Map<string, Pack>([
  ...PACKS,
  ["frontier", { ...frontier, stages: Object.fromEntries(stages) }],
]);

/** Plays a match whose wave has been called to its end, ahead of the clock. */
export function finish(game: Game) {
  while (game.running) game.advance();
}
