import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { defaultMode, mapIds } from "#shared/content/choices.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { DemoInstruction } from "../../playback/demo-worker.ts";
import { type Frame, frameReader } from "../../playback/frames.ts";
import { Feed } from "../../view/feed.ts";
import { Playfield } from "../match/playfield.tsx";
import { useSeen } from "./use-seen.ts";

/** Bots at play behind the title, on one of the first maps after another. */
export function Demo({ pack }: { pack: Pack }): JSX.Element | null {
  const [round, setRound] = useState(0);
  const isSeen = useSeen();
  const [shown, setShown] = useState<{ feed: Feed; round: number }>();

  useEffect(() => {
    const worker = new Worker(new URL("../../playback/demo-worker.ts", import.meta.url), { type: "module" });
    const read = frameReader();
    const maps = mapIds(pack).slice(0, 3);
    let feed: Feed | undefined;
    worker.onmessage = ({ data: frame }: MessageEvent<Frame>) => {
      const state = read(frame);
      if (!feed) setShown({ feed: (feed = new Feed(state)), round });
      feed.patched(state);
      feed.happened(frame.events);
      if (state.phase !== "playing") setRound(round + 1);
    };
    const mode = pack.modes.easy ? "easy" : defaultMode(pack);
    const tell = (instruction: DemoInstruction): void => worker.postMessage(instruction);
    tell({ pack, map: maps[round % maps.length]!, mode, seed: Date.now() >>> 0 });
    const stopTelling = isSeen.subscribe((seen) => tell({ isSeen: seen }));
    return () => {
      stopTelling();
      worker.terminate();
    };
  }, [round]);

  if (!shown) return null;
  return (
    <div key={shown.round} class="demo" aria-hidden>
      <Playfield feed={shown.feed} pack={pack} scenery />
    </div>
  );
}
