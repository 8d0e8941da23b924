import { type ReadonlySignal, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";

/** Milliseconds without a touch, a key or a move after which no one is taken to be looking. */
const LEFT_ALONE = 60_000;
/** A gamepad gives no events of its own, but it moves the focus. */
const SIGNS_OF_LIFE = ["pointermove", "pointerdown", "keydown", "focusin", "visibilitychange"];

/** Whether anyone is likely to be looking at the page. */
export function useSeen(): ReadonlySignal<boolean> {
  const isSeen = useSignal(!document.hidden);
  useEffect(() => {
    const gone = new AbortController();
    let timer = 0;
    function stirred(): void {
      isSeen.value = !document.hidden;
      clearTimeout(timer);
      timer = window.setTimeout(() => (isSeen.value = false), LEFT_ALONE);
    }
    for (const type of SIGNS_OF_LIFE) document.addEventListener(type, stirred, { signal: gone.signal });
    stirred();
    return () => {
      gone.abort();
      clearTimeout(timer);
    };
  }, []);
  return isSeen;
}
