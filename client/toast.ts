import { signal } from "@preact/signals";

/** Milliseconds. */
const SHOWN_FOR = 2800;
let timer = 0;

/** The passing message that is on the screen, if any. */
export const toast = signal<{ text: string; id: number }>();

export function showToast(text: string): void {
  clearTimeout(timer);
  timer = window.setTimeout(() => (toast.value = undefined), SHOWN_FOR);
  toast.value = { text, id: timer };
}
