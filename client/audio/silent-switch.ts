import { effect } from "@preact/signals";
import { settings } from "../settings.ts";
import { stored } from "../storage.ts";
import { showToast } from "../toast.ts";

const { audioSession } = navigator as { audioSession?: { type: string } };

/** An iPhone or iPad on silent mutes Web Audio. Only their browsers have both touch and `standalone`. */
export const hasSilentSwitch = "standalone" in navigator && navigator.maxTouchPoints > 0;
export const canPlayOnSilent = !!audioSession;
export const SILENT_HINT = "No sound? Switch your phone off silent.";

const wasHinted = stored("silentHint", false);

/** Call it before the first sound. Plays through the switch where the browser can, and elsewhere says so once. */
export function mindSilentSwitch(): void {
  if (audioSession) {
    // "playback" also stops other apps' music, so a muted game does not ask for it.
    effect(
      () => void (audioSession.type = settings.playsOnSilent.value && !settings.muted.value ? "playback" : "auto"),
    );
  } else if (hasSilentSwitch && !settings.muted.peek() && !wasHinted.peek()) {
    wasHinted.value = true;
    showToast(SILENT_HINT);
  }
}
