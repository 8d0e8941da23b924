import { untracked } from "@preact/signals";
import type { Cue } from "../view/cues.ts";
import { CueSounds } from "./cue-sounds.ts";
import { Mixer } from "./mixer.ts";
import type { SoundName } from "./recipes.ts";
import { mindSilentSwitch } from "./silent-switch.ts";
import type { Mood } from "./tunes.ts";

/** None before the first gesture, or where there is no Web Audio. */
let mixer: Mixer | undefined;
let wanted: Mood | undefined;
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

export function setMusic(mood: Mood | undefined): void {
  wanted = mood;
  untracked(() => mixer?.setMusic(mood));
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
  mixer.setMusic(wanted);
  mixer.refresh();
}

for (const gesture of ["pointerdown", "pointerup", "click", "keydown", "gamepadconnected"])
  addEventListener(gesture, wake, { capture: true, passive: true });
