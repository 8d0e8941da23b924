import { expect, test } from "vitest";
import { RenderClock } from "../../client/view/clock.ts";

const FRAME = 1 / 60;

test.each([
  { speed: 1, share: 0.5 },
  { speed: 1, share: 0.1 },
  { speed: 3, share: 0.25 },
])("in a room slowed to $share of $speed×, time runs evenly and stays behind the server", ({ speed, share }) => {
  const clock = new RenderClock();
  const [strides, leads, jumps] = [[], [], []];
  let [exact, tick] = [0, 0];
  for (let frame = 0; frame < 20 / FRAME; frame++) {
    const now = frame * FRAME;
    const slowed = now > 4;
    const stride = 30 * speed * (slowed ? share : 1) * FRAME;
    exact += stride;
    if (frame % 4 === 0) {
      tick = Math.floor(exact);
      if (clock.patched(tick, speed, slowed, now)) jumps.push(frame);
    }
    const before = clock.tick;
    clock.advance(now);
    if (now < 10) continue;
    strides.push((clock.tick - before) / stride);
    leads.push(clock.tick - tick);
  }
  expect(jumps).toEqual([0]);
  expect(Math.min(...strides)).toBeGreaterThan(0.75);
  expect(Math.max(...strides)).toBeLessThan(1.25);
  expect(Math.max(...leads)).toBeLessThan(0.5);
  expect(Math.min(...leads)).toBeGreaterThan(-6);
});
