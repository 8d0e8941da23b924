import { untracked } from "@preact/signals";
import type { Cue } from "../view/cues.ts";
import { CueSounds } from "./cue-sounds.ts";
import { Mixer } from "./mixer.ts";
import type { SoundName } from "./recipes.ts";
import type { Tune } from "./score.ts";
import { mindSilentSwitch } from "./silent-switch.ts";
import { tuneFor } from "./tunes.ts";

/** Milliseconds. */
const SETTLING = 300;

/** None before the first gesture, or where there is no Web Audio. */
let mixer: Mixer | undefined;
/** What screens and dialogs have asked for. The last plays, and the first is the title screen's. */
let wanted: { tune?: Tune }[] = [{ tune: tuneFor("calm") }];
let settling: ReturnType<typeof setTimeout> | undefined;
const cueSounds = new CueSounds(emit);

/** Called each frame, with the cues that fell due. */
export function hear(cues: Cue[]): void {
  cueSounds.hear(cues, performance.now() / 1000);
}

/** Called each frame, with the number of beams that are on. The hum dies away when the calls stop. */
export function hum(beams: number): void {
  if (beams > 0) emit("hum", Math.min(2, Math.sqrt(beams)));
}

export function play(name: "click" | "refused" | "chat" | "victory" | "defeat"): void {
  emit(name);
}

/** Plays a tune, or silence, until the function that it returns is called. */
export function askForMusic(tune: Tune | undefined): () => void {
  const wish = { tune };
  settleMusic([...wanted, wish]);
  return () => settleMusic(wanted.filter((other) => other !== wish));
}

/** After a moment, so that a tune plays on from one screen into the next. */
function settleMusic(wishes: typeof wanted): void {
  wanted = wishes;
  clearTimeout(settling);
  settling = setTimeout(() => {
    settling = undefined;
    mixer?.setMusic(wanted.at(-1)?.tune);
  }, SETTLING);
}

/** Untracked, so that a caller's signal effect does not sound again when a volume changes. */
function emit(name: SoundName, gain?: number): void {
  untracked(() => mixer?.play(name, gain));
}

function wake(): void {
  // The start of a touch, and keys such as Escape, do not yet allow sound.
  if (navigator.userActivation?.hasBeenActive === false) return;
  try {
    if (!mixer) mindSilentSwitch();
    mixer ??= new Mixer();
  } catch {
    // The game is played in silence.
    return;
  }
  if (!settling) mixer.setMusic(wanted.at(-1)?.tune);
  mixer.refresh();
}

for (const gesture of ["pointerdown", "pointerup", "click", "keydown", "gamepadconnected"])
  addEventListener(gesture, wake, { capture: true, passive: true });
