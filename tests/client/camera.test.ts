import { expect, test } from "vitest";
import { layoutOf } from "#shared/content/map/layout.ts";
import { CELL, centreOf } from "#shared/content/units.ts";
import { Camera } from "../../client/board/camera.ts";
import { PACKS } from "../support/sim.ts";

const WINDOW = { width: 360, height: 560 };
const FIELD = { left: 0, top: 47, width: 360, height: 406 };
const BESIDE_PANEL = { ...FIELD, height: 290 };
const LAYOUTS = [...PACKS.values()].flatMap((pack) => Object.values(pack.maps).map((map) => layoutOf(map, 1)));

function opened(layout) {
  const camera = new Camera(layout, 28);
  camera.fit(FIELD, WINDOW);
  return camera;
}

function isInView(camera: Camera, point) {
  const [{ x, y }, { left, top, width, height }] = [camera.toWindow(point), camera.free];
  return x > left && x < left + width && y > top && y < top + height;
}

const cornersOf = ({ width, height }) =>
  [0, width - 1].flatMap((x) => [0, height - 1].map((y) => ({ x: centreOf(x), y: centreOf(y) })));

test("every map opens with cells that a finger can hit, and the whole of it is one step away", () => {
  for (const layout of LAYOUTS) {
    const camera = opened(layout);
    expect(camera.scale * CELL).toBeGreaterThanOrEqual(28);
    if (!camera.isWhole) camera.toggleWhole();
    camera.advance(Infinity);
    expect(cornersOf(layout).filter((corner) => !isInView(camera, corner))).toEqual([]);
  }
});

test("a panel's subject is brought clear of it from any corner of any map, close up or not", () => {
  for (const layout of LAYOUTS) {
    const camera = opened(layout);
    camera.clear(BESIDE_PANEL);
    for (const corner of cornersOf(layout).flatMap((each) => [each, each])) {
      camera.toggleWhole();
      camera.subject = corner;
      camera.advance(Infinity);
      expect(isInView(camera, corner)).toBe(true);
    }
  }
});

test("a glide passes through the scales between, and is over within a second", () => {
  const camera = opened(LAYOUTS[0]);
  const scales = [camera.scale];
  camera.toggleWhole();
  for (let frame = 0; frame < 60 && camera.isBusy; frame++) {
    camera.advance(1 / 60);
    scales.push(camera.scale);
  }
  expect([camera.isBusy, camera.isWhole]).toEqual([false, true]);
  expect(scales.length).toBeGreaterThan(10);
  expect(scales).toEqual(scales.toSorted((a, b) => b - a));
});

test("a new size of window keeps a closer look, and a drag lets go of the subject", () => {
  const camera = opened(LAYOUTS[0]);
  camera.subject = cornersOf(LAYOUTS[0])[3];
  camera.zoom(2, { x: 180, y: 250 });
  expect(camera.subject).toBeUndefined();
  const held = camera.toBoard({ x: 180, y: 250 });
  camera.fit({ ...FIELD, height: 466 }, { ...WINDOW, height: 620 });
  expect(camera.scale * CELL).toBeCloseTo(56);
  expect(camera.toWindow(held)).toEqual({ x: expect.closeTo(180), y: expect.closeTo(280) });
});
