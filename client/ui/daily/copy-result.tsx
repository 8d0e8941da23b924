import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { publicLinkTo } from "../../net/address.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { showToast } from "../../toast.ts";
import { Dialog } from "../parts/dialog.tsx";
import { useStory } from "../story/use-story.ts";
import { resultText } from "./result-text.ts";
import { noteDailyResult } from "./results.ts";

/** For the result screen of a day's challenge. It also keeps the result, for the page of that day. */
export function CopyDailyResult({ link, pack }: { link: RoomLink; pack: Pack }): JSX.Element {
  const { state } = link.feed;
  const story = useStory(link.feed, link);
  const text = story && resultText(pack, state, story.waves);
  useEffect(() => {
    if (!text || !link.me || state.wave === 0) return;
    noteDailyResult(state.daily, { won: state.phase === "won", score: state.score, text });
  }, [text]);
  return <CopyResult text={text} />;
}

export function CopyResult({ text }: { text?: string }): JSX.Element {
  const [isShown, setShown] = useState(false);
  const whole = `${text}\n${publicLinkTo({ page: "daily" })}`;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(whole);
      showToast("Result copied. Paste it into a chat.");
    } catch {
      // On a plain http address there is no `navigator.clipboard`.
      setShown(true);
    }
  }

  return (
    <>
      <button disabled={!text} onClick={copy}>
        Copy result
      </button>
      {isShown && (
        <Dialog title="Copy your result" onClose={() => setShown(false)}>
          <textarea
            class="result-text"
            readOnly
            autoFocus
            rows={7}
            aria-label="Your result"
            value={whole}
            onFocus={(event) => event.currentTarget.select()}
          />
        </Dialog>
      )}
    </>
  );
}
