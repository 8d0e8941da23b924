import type { Page } from "playwright-core";
import type { Point } from "#shared/math/geometry.ts";
import { pixelOf, settled } from "./browser.ts";

/** Measures of the match screen as it is laid out. */

/** The boxes of all that is drawn over the board: every control, picture and text, and all that has a background. */
export async function boxesOverBoard(page: Page, within = ".match") {
  await settled(page);
  return page.evaluate((selector) => {
    // These two pass in a moment, and take no tap.
    const parts = [...document.querySelectorAll(`${selector}, ${selector} *`)].filter(
      (part) => !part.matches(".board, .announcements *") && part.checkVisibility({ visibilityProperty: true }),
    );
    return parts.flatMap((part) => {
      const { backgroundColor, backgroundImage, clipPath } = getComputedStyle(part);
      const hasText = [...part.childNodes].some((node) => node instanceof Text && node.data.trim());
      const isDrawn = backgroundColor !== "rgba(0, 0, 0, 0)" || backgroundImage !== "none" || hasText;
      if (clipPath !== "none" || !(isDrawn || part.matches("button, canvas"))) return [];
      let { left, top, right, bottom } = part.getBoundingClientRect();
      for (let outer = part.parentElement; outer && !outer.matches(".match"); outer = outer.parentElement) {
        if (getComputedStyle(outer).overflow === "visible") continue;
        const clip = outer.getBoundingClientRect();
        [left, top] = [Math.max(left, clip.left), Math.max(top, clip.top)];
        [right, bottom] = [Math.min(right, clip.right), Math.min(bottom, clip.bottom)];
      }
      return right > left && bottom > top ? { left, top, right, bottom, name: part.className || part.tagName } : [];
    });
  }, within);
}

/** The share of the window in which nothing lies over the board. */
export async function boardShare(page: Page) {
  const { width, height } = page.viewportSize()!;
  const covered = new Uint8Array(width * height);
  for (const { left, top, right, bottom } of await boxesOverBoard(page)) {
    const [from, to] = [Math.max(0, Math.round(left)), Math.min(width, Math.round(right))];
    for (let y = Math.max(0, Math.round(top)); y < Math.min(height, Math.round(bottom)); y++)
      covered.fill(1, y * width + from, y * width + to);
  }
  return 1 - covered.reduce((sum, pixel) => sum + pixel, 0) / covered.length;
}

/** The texts that run out of their button, panel or window, where no scrolling brings them back. */
export async function cutOff(page: Page) {
  await settled(page);
  return page.evaluate(() => {
    const texts = document.createTreeWalker(document.querySelector(".match")!, NodeFilter.SHOW_TEXT);
    const cut: string[] = [];
    for (let text; (text = texts.nextNode());) {
      const holder = text.parentElement!;
      if (!text.textContent!.trim() || !holder.checkVisibility() || holder.closest(".unseen")) continue;
      const range = new Range();
      range.selectNodeContents(text);
      const { left, top, right, bottom } = range.getBoundingClientRect();
      let [scrollsX, scrollsY, isCut] = [false, false, false];
      for (let outer: Element | null = holder; outer; outer = outer.parentElement) {
        const { overflowX, overflowY, clipPath } = getComputedStyle(outer);
        if (clipPath === "inset(50%)") break;
        scrollsX ||= overflowX === "auto" && overflowY === "hidden";
        scrollsY ||= overflowY === "auto";
        if (overflowX === "visible" && !outer.matches("button, .panel, .figures, .match")) continue;
        const box = outer.getBoundingClientRect();
        isCut ||= !scrollsX && (left < box.left - 1 || right > box.right + 1);
        isCut ||= !scrollsY && (top < box.top - 3 || bottom > box.bottom + 3);
      }
      if (isCut) cut.push(text.textContent!);
    }
    return cut;
  });
}

/** The names of the controls that are smaller than a thumb. */
export function smallTargets(page: Page) {
  return page
    .locator(".match :is(button, select, a):visible")
    .evaluateAll((controls: HTMLElement[]) =>
      controls
        .filter(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight) < 44)
        .map((control) => control.ariaLabel ?? control.textContent),
    );
}

/** What lies over the middle of a cell, or that it is outside the window. */
export async function whatHides(page: Page, cell: Point) {
  const [{ x, y }, { width, height }] = [await pixelOf(page, cell), page.viewportSize()!];
  if (x < 0 || y < 0 || x > width || y > height) return ["the window's edge"];
  const over = (await boxesOverBoard(page)).filter(
    (box) => x > box.left && x < box.right && y > box.top && y < box.bottom,
  );
  return over.map(({ name }) => name);
}

/** The panels that lie over some of the lives or the gold. */
export async function panelsOverFigures(page: Page) {
  const figures = await boxesOverBoard(page, ":is([data-figure=lives], [data-figure=gold])");
  const panels = await boxesOverBoard(page, ".match .panel");
  return panels.filter((a) =>
    figures.some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
  );
}
