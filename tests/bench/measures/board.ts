import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { launchChromium } from "../../../scripts/chromium.ts";
import type { Figure } from "../figure.ts";
import { frameFigures, openBarePixi, type Round, watch } from "../rig/frames.ts";
import { openRoom, startHost, startPlaying } from "../rig/host.ts";
import { Load } from "../rig/load.ts";
import { boardShown, openProbed } from "../rig/page.ts";
import { FILLED, stress } from "../scenes.ts";

/** The heavy scene, as a spectator sees it. */
export async function measure(brief: boolean): Promise<Figure[]> {
  const { port } = await startHost();
  const room = await openRoom(new Load(port), { pack: stress.id, seed: 1 }, 1);
  startPlaying(room);
  for (let i = 0; i < FILLED.heavy * TICKS_PER_SECOND; i++) room.game.advance();

  await using browser = await launchChromium();
  const [seconds, count] = brief ? [1, 1] : [3, 7];
  const board = await openProbed(browser, `http://127.0.0.1:${port}/r/${room.roomId}/watch`);
  await boardShown(board.page);
  await watch(board, 2 * seconds);
  const bare = await openBarePixi(browser, (await watch(board, seconds)).sprites);
  await watch(bare, 2 * seconds);

  const rounds: [Round, Round][] = [];
  for (let i = 0; i < count; i++) rounds.push([await watch(board, seconds), await watch(bare, seconds)]);
  return await frameFigures("The heavy scene's board", board, rounds);
}
