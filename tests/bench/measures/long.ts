import { setTimeout as wait } from "node:timers/promises";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { PATCHES_PER_SECOND } from "#shared/protocol/limits.ts";
import { launchChromium } from "../../../scripts/chromium.ts";
import { type Figure, rounded } from "../figure.ts";
import { TICKS_PER_PATCH } from "../pipeline.ts";
import { openRoom, startHost, startPlaying, stopClock } from "../rig/host.ts";
import { Load } from "../rig/load.ts";
import { boardShown, openProbed } from "../rig/page.ts";
import { FILLED, stress } from "../scenes.ts";

/** Seconds of play that are sent before the page is waited for. */
const STRIDE = 10;
/** In MB. Compiled code and pools settle within it. */
const FLAT = 2;

interface Held {
  heap: number;
  textures: number;
}

/** The heavy scene for half an hour, and then rematches. The page gets every patch, and draws a frame for each. */
export async function measure(brief: boolean): Promise<Figure[]> {
  const [minutes, rematches] = brief ? [1, 2] : [30, 8];
  const { port } = await startHost();
  const runTicks = stopClock();
  const room = await openRoom(new Load(port), { pack: stress.id, seed: 1 }, 1);
  await using browser = await launchChromium();
  const { page, devtools } = await openProbed(browser, `http://127.0.0.1:${port}/r/${room.roomId}/watch`);

  async function start(): Promise<void> {
    startPlaying(room);
    runTicks(TICKS_PER_PATCH);
    await boardShown(page);
  }

  async function play(seconds: number): Promise<Held> {
    for (let played = 0; played < seconds; played += STRIDE) {
      const patches = (await page.evaluate(() => probe.patches)) + STRIDE * PATCHES_PER_SECOND;
      runTicks(STRIDE * TICKS_PER_SECOND);
      await page.waitForFunction((count) => probe.patches >= count, patches, { polling: 10 });
    }
    await devtools.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
    return { heap: (usedSize + backingStorageSize) / 1e6, textures: await page.evaluate(() => probe.textures()) };
  }

  async function rematch(): Promise<Held> {
    room.game.order(0, { type: "end" });
    runTicks(TICKS_PER_PATCH);
    await wait(200);
    room.game.rematch();
    runTicks(TICKS_PER_PATCH);
    await boardShown(page, false);
    await start();
    return play(brief ? STRIDE : FILLED.heavy);
  }

  await start();
  await page.evaluate((seconds) => probe.followPatches(seconds), 1 / PATCHES_PER_SECOND);
  const early = await play(brief ? STRIDE : 120);
  const late = await play(minutes * 60);
  // The first shows the result and the lobby, whose code and pictures then stay.
  const first = await rematch();
  let last = first;
  for (let i = 0; i < rematches; i++) last = await rematch();

  const growth = (during: string, from: Held, to: Held): Figure[] => [
    {
      name: `Page heap gained in ${during}`,
      value: to.heap - from.heap,
      unit: "MB",
      most: FLAT,
      note: `from ${rounded(from.heap)} to ${rounded(to.heap)}`,
    },
    {
      name: `Textures gained in ${during}`,
      value: to.textures - from.textures,
      unit: "",
      most: 0,
      isCount: true,
      note: `from ${from.textures} to ${to.textures}`,
    },
  ];
  return [...growth(`${minutes} min`, early, late), ...growth(`${rematches} rematches`, first, last)];
}
