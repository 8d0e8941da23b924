import { effect } from "@preact/signals";
import { settings } from "../settings.ts";
import { FrameCap } from "./frame-cap.ts";

/** Milliseconds for which frames go on after the last change, so that what fades after a wait is not missed. */
const LINGER = 2000;
/** Milliseconds between two frames at rest. They notice what nothing announces, such as a screen of another density. */
const GLANCE = 1000;
/** Seconds that the first frame after a rest is taken to have lasted. */
const FIRST_FRAME = 1 / 60;

interface Subject {
  /** `elapsed` is in seconds. Returns whether the picture changed. */
  frame(elapsed: number): boolean;
  /** Reads the signals on which the picture depends, beside the settings. */
  watch(): void;
  /** Told the milliseconds between two frames in a row that both changed the picture. */
  timed(interval: number): void;
}

/** Runs frames while a picture changes, and rests when it does not. Any signal that the picture depends on wakes it. */
export class FrameLoop {
  readonly #subject: Subject;
  readonly #cap = new FrameCap();
  readonly #stopped = new AbortController();
  #request = 0;
  #isWoken = false;
  #restAt = 0;
  #last?: { at: number; hasChanged: boolean };
  #endRest?: () => void;

  constructor(subject: Subject) {
    this.#subject = subject;
    const shownOrHidden = (): void => {
      this.#last = undefined;
      this.wake();
    };
    document.addEventListener("visibilitychange", shownOrHidden, { signal: this.#stopped.signal });
  }

  /** Something may have changed. It is cheap, as a frame that changes nothing draws nothing. */
  readonly wake = (): void => {
    this.#isWoken = true;
    this.#askForFrame();
  };

  stop(): void {
    this.#stopped.abort();
    this.#endRest?.();
    cancelAnimationFrame(this.#request);
  }

  readonly #askForFrame = (): void => {
    this.#endRest?.();
    if (!this.#stopped.signal.aborted && !document.hidden) this.#request ||= requestAnimationFrame(this.#run);
  };

  readonly #run = (now: number): void => {
    // The next is asked for first, so that a fault in one frame does not stop them all.
    this.#request = 0;
    this.#askForFrame();
    if (document.hidden || !this.#cap.allows(now, settings.frameRate.peek())) return;
    const [last, wasWoken] = [this.#last, this.#isWoken];
    const hasChanged = this.#subject.frame(last ? (now - last.at) / 1000 : FIRST_FRAME);
    // What a frame did itself, it has also shown.
    this.#isWoken = false;
    this.#last = { at: now, hasChanged };
    if (hasChanged && last?.hasChanged) this.#subject.timed(now - last.at);
    if (hasChanged || wasWoken) this.#restAt = now + LINGER;
    else if (now >= this.#restAt) this.#rest();
  };

  #rest(): void {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.#last = undefined;
    let isWatching = false;
    const stopWatching = effect(() => {
      if (isWatching) return this.wake();
      for (const setting of Object.values(settings)) void setting.value;
      this.#subject.watch();
      isWatching = true;
    });
    const glance = setTimeout(this.#askForFrame, GLANCE);
    this.#endRest = () => {
      this.#endRest = undefined;
      stopWatching();
      clearTimeout(glance);
    };
  }
}
