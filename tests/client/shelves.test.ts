import { expect, test } from "vitest";
import { Shelves } from "../../client/board/shelves.ts";

test("boxes in any order keep inside the atlas and apart from one another, and fill most of it", () => {
  const shelves = new Shelves(600);
  const boxes: { x: number; y: number; width: number; height: number }[] = [];
  for (let i = 0; ; i++) {
    const size = { width: 8 + ((i * 37) % 50), height: 8 + ((i * 23) % 47) };
    const at = shelves.place(size);
    if (!at) break;
    boxes.push({ ...at, ...size });
  }
  const touch = (a, b) =>
    a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
  expect(boxes.filter((a) => boxes.some((b) => a !== b && touch(a, b)))).toEqual([]);
  expect(
    boxes.filter(({ x, y, width, height }) => Math.min(x, y) < 1 || Math.max(x + width, y + height) > 599),
  ).toEqual([]);
  expect(boxes.reduce((sum, { width, height }) => sum + width * height, 0)).toBeGreaterThan(600 ** 2 / 2);
  for (const size of [
    { width: 600, height: 1 },
    { width: 1, height: 600 },
  ])
    expect(new Shelves(600).place(size)).toBeUndefined();
});
