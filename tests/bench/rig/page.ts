import { join } from "node:path";
import { Protocol } from "@colyseus/core";
import type { Browser, CDPSession, Page } from "playwright-core";
import { ROOT } from "../../../server/paths.ts";
import { installProbe } from "./probe.ts";

export const PIXI_SCRIPT = join(ROOT, "node_modules", "pixi.js", "dist", "pixi.min.js");
export const VIEWPORT = { width: 1280, height: 720 };

export interface Probed {
  page: Page;
  devtools: CDPSession;
}

/** Runs in a page: one who has a name and has seen the lessons and the cards. A busy machine must not lower their graphics. */
export function beRegular(): void {
  if (!location.host) return;
  const seenHints = ["build", "wave", "upgrade", "counters", "hero", "power", "boon"];
  for (const [key, value] of Object.entries({ name: "Bo", graphics: "high", seenHints, showCards: false }))
    localStorage.setItem(`holdline.${key}`, JSON.stringify(value));
}

export async function openProbed(browser: Browser, url: string): Promise<Probed> {
  const context = await browser.newContext({ viewport: VIEWPORT });
  context.on("weberror", (error) => {
    throw error.error();
  });
  await context.addInitScript(installProbe, Protocol.ROOM_STATE_PATCH);
  await context.addInitScript(beRegular);
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  const devtools = await context.newCDPSession(page);
  // Thread time leaves out what other programs take from the page.
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  return { page, devtools };
}

/** Resolves once the match's board has its terrain. */
export function boardShown(page: Page, shown = true): Promise<unknown> {
  const check = (wanted: boolean): boolean => !!document.querySelector(".match canvas[data-grid]") === wanted;
  return page.waitForFunction(check, shown, { polling: 20 }).catch(async (cause) => {
    throw new Error(`The board did not ${shown ? "come" : "go"}. The page says: ${await page.innerText("body")}`, {
      cause,
    });
  });
}
