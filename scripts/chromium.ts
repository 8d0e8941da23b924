import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import type { Point } from "#shared/math/geometry.ts";

/** Drives the real page, for the browser tests, the benchmarks and the screenshots. */

/** The shell draws no window around a page, and so opens one in half the time. */
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome"];

export function findProgram(names: string[], variable: string): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found =
    process.env[variable] ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`${names[0]} was not found. Install it, or set ${variable} to its path.`);
  return found;
}

export function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: findProgram(NAMES, "CHROMIUM"),
    args: ["--disable-background-networking", "--disable-component-update", "--enable-unsafe-swiftshader", ...args],
  });
}

/** The middle of a map's cell, in the page's pixels. */
export async function pixelOf(page: Page, cell: Point): Promise<Point> {
  const grid = JSON.parse((await page.locator(":is(.match, .editor) canvas[data-grid]").getAttribute("data-grid"))!);
  const [column, row] = grid.turned ? [cell.y, cell.x] : [cell.x, cell.y];
  return { x: grid.x + (column + 0.5) * grid.cell, y: grid.y + (row + 0.5) * grid.cell };
}

export async function clickCell(page: Page, cell: Point): Promise<void> {
  const { x, y } = await pixelOf(page, cell);
  await page.mouse.click(x, y);
}

/** Presses on the first of these cells, moves through the others, and lets go. */
export async function dragThrough(page: Page, by: "mouse" | "finger", ...cells: [number, number][]): Promise<void> {
  const [first, ...rest] = await Promise.all(cells.map(([x, y]) => pixelOf(page, { x, y })));
  if (by === "finger") return touch(page, [first!], ...rest.map((pixel) => [pixel]));
  await page.mouse.move(first!.x, first!.y);
  await page.mouse.down();
  for (const { x, y } of rest) await page.mouse.move(x, y);
  await page.mouse.up();
}

/** Puts fingers down on the first pixels, moves them to each of the next, and lifts them. */
export async function touch(page: Page, first: Point[], ...moves: Point[][]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: first });
  for (const touchPoints of moves) await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await session.detach();
}
