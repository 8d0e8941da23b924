import { setTimeout as wait } from "node:timers/promises";
import type { Browser } from "playwright-core";
import { MAX_SEATS } from "#shared/content/units.ts";
import { restoreMatch } from "#shared/sim/create.ts";
import { CURRENT_RULES } from "#shared/sim/rules.ts";
import { launchChromium } from "../../../scripts/chromium.ts";
import { addBot } from "../../../server/room/seating.ts";
import type { Figure } from "../figure.ts";
import { busiestSpan, type Span, SPAN_SECONDS } from "../rig/busiest.ts";
import { frameFigures, openBarePixi, type Round, watch } from "../rig/frames.ts";
import { createRoom, startHost } from "../rig/host.ts";
import { frontier } from "../rig/moments.ts";
import { boardShown, openProbed, type Probed } from "../rig/page.ts";

/** The first that `node tests/bench/busiest-wave.ts` lists. */
const MAP = "caldera";
/** Seconds for the shots and sparks of a span to get under way, which are not measured. */
const LEAD = 1;

/** A page in the first seat, with expert bots in the others. `replay` takes the match back to the start of the span. */
export async function seatInSpan(
  browser: Browser,
  { settings, saved }: Span,
): Promise<{ board: Probed; replay(): Promise<void> }> {
  const { port } = await startHost();
  const { game, roomId } = await createRoom({ pack: frontier.id, map: settings.map });
  const board = await openProbed(browser, `http://127.0.0.1:${port}/r/${roomId}`);
  await board.page.getByLabel("Link to this room").waitFor();
  for (let seat = 1; seat < MAX_SEATS; seat++) addBot(game, "expert");
  game.start();
  await boardShown(board.page);
  async function replay(): Promise<void> {
    const match = restoreMatch({ pack: game.pack, settings, rules: CURRENT_RULES }, JSON.parse(saved), []);
    game.resume({ ...game.play!, match, checkpoints: [] });
    game.pause(false);
    await wait(LEAD * 1000);
  }
  return { board, replay };
}

/** The busiest built-in wave, as one of its 8 players sees it. */
export async function measure(brief: boolean): Promise<Figure[]> {
  const span = busiestSpan(frontier, MAP);
  await using browser = await launchChromium();
  const { board, replay } = await seatInSpan(browser, span);
  const watchSpan = (): Promise<Round> => replay().then(() => watch(board, SPAN_SECONDS - LEAD));
  const bare = await openBarePixi(browser, (await watchSpan()).sprites);

  const rounds: [Round, Round][] = [];
  for (let i = 0; i < (brief ? 1 : 3); i++) rounds.push([await watchSpan(), await watch(bare, 3)]);
  return await frameFigures(`Wave ${span.wave} of ${MAP} with 8 seats`, board, rounds);
}
