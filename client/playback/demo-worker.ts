import { botMatch } from "#shared/bots/play.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { PATCHES_PER_SECOND } from "#shared/protocol/limits.ts";
import { FrameWriter } from "./frames.ts";

/** The title screen opens on this wave, when there is something to see. */
const FIRST_SHOWN = 9;

/** First the match to play, and from then on whether anyone is looking. */
export type DemoInstruction = { pack: Pack; map: string; mode: string; seed: number } | { isSeen: boolean };

let playPatch: () => void;
let timer: ReturnType<typeof setInterval> | undefined;

/** Plays a bot match for the title screen, and posts its frames while it is seen, until it ends. */
addEventListener("message", ({ data }: MessageEvent<DemoInstruction>) => {
  if ("isSeen" in data) {
    clearInterval(timer);
    if (data.isSeen) timer = setInterval(playPatch, 1000 / PATCHES_PER_SECOND);
    return;
  }
  const { pack, ...setup } = data;
  const { match, tick } = botMatch(pack, { ...setup, seats: 3 }, "novice");
  const { world } = match;
  while (world.phase === "playing" && (world.wave < FIRST_SHOWN || world.creeps.length < 4)) tick();
  const writer = new FrameWriter(match, []);
  playPatch = () => {
    for (let i = 0; i < TICKS_PER_SECOND / PATCHES_PER_SECOND; i++) tick();
    postMessage(writer.frame());
    if (world.phase !== "playing") clearInterval(timer);
  };
});
