import { expect, test } from "vitest";
import { readStoredPack } from "#shared/content/stored.ts";
import { loadPack } from "../../server/packs.ts";
import { button, hostRoom, press, useBrowser } from "../support/browser.ts";
import { useServer } from "../support/server.ts";

const LONGEST: Record<string, string> = { name: "W".repeat(40), description: "W".repeat(240) };
const written = JSON.stringify(loadPack("tests/cases/files/text-pack"));
const wordy = readStoredPack(JSON.parse(written, (key, value) => LONGEST[key] ?? value));

const server = useServer({ packs: new Map([[wordy.id, wordy]]) });
const browser = useBrowser();

/** The classes of the boxes whose long text is drawn outside them. */
function overflowing() {
  const found = new Set<string>();
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const holder = texts.currentNode.parentElement!;
    if (!texts.currentNode.textContent!.includes("WWW") || holder.closest(".unseen")) continue;
    const range = document.createRange();
    range.selectNode(texts.currentNode);
    const isCut = getComputedStyle(holder).textOverflow === "ellipsis";
    const { left, right } = (isCut ? holder : range).getBoundingClientRect();
    for (let box: HTMLElement | null = holder; box; box = box.parentElement) {
      const edges = box.getBoundingClientRect();
      if (edges.width > 0 && (left < edges.left - 1 || right > edges.right + 1))
        found.add(box.className || box.tagName);
      if (/absolute|fixed/.test(getComputedStyle(box).position)) break;
    }
  }
  return [...found];
}

test.each([960, 360])("the longest names of a pack stay in their boxes in a window %i wide", async (width) => {
  const page = await browser.open(server.url, { viewport: { width, height: 640 } });
  await hostRoom(page);
  await button(page, "Change game").click();
  await page.locator(".map-card").first().waitFor();
  expect(await page.evaluate(overflowing)).toEqual([]);
  await press(page, "Close", "Menu", "Codex");
  await page.getByRole("dialog", { name: "codex" }).waitFor();
  expect(await page.evaluate(overflowing)).toEqual([]);
  await page.keyboard.press("Escape");
  await button(page, "Start").click();
  await button(page, /^W+, 100$/).click();
  expect(await page.evaluate(overflowing)).toEqual([]);
});

async function openRecord(name: string) {
  const page = await browser.open(server.url);
  await button(page, "Your matches").click();
  const [picker] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open a record").click()]);
  await picker.setFiles(`tests/cases/files/${name}/record.json.gz`);
  return page;
}

test("the page plays a record in UTF-16", async () => {
  const page = await openRecord("record-utf16");
  await expect.poll(() => page.locator(".marks .wave").count()).toBe(3);
});

test.each([
  ["record-bad-log", /altered or damaged: log\.0/],
  ["record-sorted-keys", /sorted or moved the file's keys/],
])("the page refuses %s, and says why", async (name, cause) => {
  const page = await openRecord(name);
  await expect.poll(() => page.locator("body").innerText()).toMatch(cause);
});
