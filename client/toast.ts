import { signal } from "@preact/signals";

/** Milliseconds: at least, and for each letter of a long one. */
const SHOWN_FOR = { least: 2800, letter: 55 };
let timer = 0;

/** The passing message that is on the screen, if any. */
export const toast = signal<{ text: string; id: number }>();

export function showToast(text: string): void {
  clearTimeout(timer);
  const duration = Math.max(SHOWN_FOR.least, text.length * SHOWN_FOR.letter);
  timer = window.setTimeout(() => (toast.value = undefined), duration);
  toast.value = { text, id: timer };
}
