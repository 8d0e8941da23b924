import { Protocol } from "@colyseus/core";
import type { Browser, CDPSession, Page } from "playwright-core";
import { installProbe } from "./probe.ts";

export interface Probed {
  page: Page;
  devtools: CDPSession;
}

export async function openProbed(browser: Browser, url: string): Promise<Probed> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  context.on("weberror", (error) => {
    throw error.error();
  });
  await context.addInitScript(installProbe, Protocol.ROOM_STATE_PATCH);
  // A busy machine must not make the page lower what is measured.
  await context.addInitScript(() => location.host && localStorage.setItem("holdline.graphics", '"high"'));
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  return { page, devtools: await context.newCDPSession(page) };
}

/** Resolves once the match's board has been fitted to the window, and so painted. */
export function boardShown(page: Page, shown = true): Promise<unknown> {
  const check = (wanted: boolean): boolean => !!document.querySelector(".match canvas[data-grid]") === wanted;
  return page.waitForFunction(check, shown, { polling: 20 });
}
