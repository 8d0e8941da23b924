import { computed, signal } from "@preact/signals";
import { settings } from "../settings.ts";
import { Governor } from "./governor.ts";

export interface Graphics {
  id: string;
  name: string;
  /** The share of the screen's resolution that the board is drawn at, and the least that this may leave. */
  sharpness: number;
  leastResolution: number;
  /** The share of sparks, smoke and flying coins that is shown. What tells of the play is always shown. */
  effects: number;
}

/** From the best down. */
export const GRAPHICS: readonly Graphics[] = [
  { id: "high", name: "High", sharpness: 1, leastResolution: 1, effects: 1 },
  { id: "medium", name: "Medium", sharpness: 0.75, leastResolution: 1, effects: 0.5 },
  { id: "low", name: "Low", sharpness: 0.55, leastResolution: 0.8, effects: 0.2 },
];

const MAX_RESOLUTION = 2.5;

/** It lasts for the page, so the next match starts where this one ended. */
const governor = new Governor(GRAPHICS.length - 1);
const steps = signal(0);
const fixed = computed(() => GRAPHICS.find(({ id }) => id === settings.graphics.value));

/** What the player has chosen, or else what the device has been found to manage. */
export const graphics = computed(() => fixed.value ?? GRAPHICS[steps.value]!);

/** `interval` is the milliseconds since the frame before. */
export function judgeFrame(interval: number): void {
  if (fixed.peek()) return;
  governor.timed(interval, settings.frameRate.peek());
  steps.value = governor.steps;
}

/** The board's pixels to one of the page's. */
export function resolution(): number {
  const { sharpness, leastResolution } = graphics.peek();
  const full = Math.min(devicePixelRatio, MAX_RESOLUTION);
  return Math.min(full, Math.max(leastResolution, full * sharpness));
}
