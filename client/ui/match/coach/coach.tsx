import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { device } from "../../../input/device.ts";
import { markHintsSeen, seenHints } from "../../../seen.ts";
import { useSynced } from "../../hooks.ts";
import { IconButton } from "../../parts/icon-button.tsx";
import type { MatchProps } from "../props.ts";
import { lessonsFor } from "./lessons.ts";
import { usePointing } from "./use-pointing.ts";

/** A lesson that is passed over for so many waves makes way for the next, and waits for another match. */
const WAVES_OF_PATIENCE = 2;

/** The lesson on show. A gamepad dismisses it from the menu, or each way there by B would cost it a lesson. */
export const shownLesson = signal<string>();

/** A first match teaches itself: one prompt at a time, each gone for good once it is followed or dismissed. */
export function Coach({ link, controls }: MatchProps): JSX.Element {
  const firstShownIn = useRef(new Map<string, number>()).current;
  const { done, id, prompt, wave } = useSynced(link.feed, ({ wave }) => {
    const lessons = link.me ? lessonsFor(controls, device.value) : [];
    const unseen = lessons.filter(({ id }) => !seenHints.value.includes(id));
    const next = unseen.find(
      ({ id, isDue, isDone }) => isDue && !isDone && wave < (firstShownIn.get(id) ?? wave) + WAVES_OF_PATIENCE,
    );
    const done = unseen.filter(({ isDone }) => isDone).map(({ id }) => id);
    return { done, id: next?.id, prompt: next?.prompt(), wave };
  });
  useEffect(() => {
    markHintsSeen(done);
    if (id && !firstShownIn.has(id)) firstShownIn.set(id, wave);
  });
  useEffect(() => {
    shownLesson.value = id;
    return () => void (shownLesson.value = undefined);
  }, [id]);
  const { ring, note } = usePointing(controls, prompt);
  return (
    <>
      <div ref={ring} class={prompt?.place ? "coach-ring round" : "coach-ring"} hidden />
      {id && prompt && (
        <p key={id} ref={note} class={prompt.isAboutHand ? "hint coach in-hand" : "hint coach"} role="note">
          <span aria-live="polite">{prompt.text}</span>
          <IconButton class="bare" icon="close" label="Dismiss the hint" onClick={() => markHintsSeen([id])} />
        </p>
      )}
    </>
  );
}
