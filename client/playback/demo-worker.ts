import { botMatch } from "#shared/bots/play.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { PATCHES_PER_SECOND } from "#shared/protocol/limits.ts";
import { FrameWriter } from "./frames.ts";

/** The title screen opens on this wave, when there is something to see. */
const FIRST_SHOWN = 9;

/** Plays a bot match for the title screen, and posts its frames until it ends. */
addEventListener(
  "message",
  ({ data: { pack, map, mode, seed } }: MessageEvent<{ pack: Pack; map: string; mode: string; seed: number }>) => {
    const { match, tick } = botMatch(pack, { map, mode, seed, seats: 3 }, "novice");
    const { world } = match;
    while (world.phase === "playing" && (world.wave < FIRST_SHOWN || world.creeps.length < 4)) tick();
    const writer = new FrameWriter(match, []);
    const timer = setInterval(() => {
      for (let i = 0; i < TICKS_PER_SECOND / PATCHES_PER_SECOND; i++) tick();
      postMessage(writer.frame());
      if (world.phase !== "playing") clearInterval(timer);
    }, 1000 / PATCHES_PER_SECOND);
  },
);
