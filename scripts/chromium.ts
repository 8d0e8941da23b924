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
