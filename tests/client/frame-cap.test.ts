import { expect, test } from "vitest";
import { FrameCap } from "../../client/board/frame-cap.ts";

test.each([
  [60, 30, 30],
  [144, 60, 60],
  [90, 60, 60],
  [60, 60, 60],
  [30, 60, 30],
  [120, 0, 120],
])("a display of %i Hz capped at %i draws %i frames a second", (display, rate, drawn) => {
  const cap = new FrameCap();
  const frames = Array.from({ length: display * 10 }, (_, i) => 5000 + (i * 1000) / display + (i % 2) * 0.5);
  expect(frames.filter((now) => cap.allows(now, rate)).length / 10).toBeCloseTo(drawn, 0);
});
