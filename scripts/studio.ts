import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pino } from "pino";
import type { BrowserContextOptions, Page } from "playwright-core";
import { builtInPacks } from "../server/packs.ts";
import { startServer } from "../server/server.ts";
import { servicesWith } from "../server/services.ts";
import { Store } from "../server/store/store.ts";
import { launchChromium } from "./chromium.ts";

export interface Studio {
  /** `prepare` runs in the page, before the game's own script. */
  open(path: string, options: BrowserContextOptions, prepare: () => void): Promise<Page>;
  close(): Promise<void>;
}

/** A server in this process with a store of its own, and a browser, for the scripts that take pictures. */
export async function openStudio(): Promise<Studio> {
  const data = mkdtempSync(join(tmpdir(), "holdline-"));
  const log = pino({ level: "silent" });
  const store = await Store.open({ data }, 1, log);
  const server = await startServer(servicesWith({ packs: builtInPacks(), store, log }), 0, "127.0.0.1");
  const browser = await launchChromium();
  return {
    async open(path, options, prepare) {
      const page = await (await browser.newContext(options)).newPage();
      page.setDefaultTimeout(120_000);
      await page.addInitScript(prepare);
      await page.goto(`http://127.0.0.1:${server.port}${path}`);
      return page;
    },
    async close() {
      await browser.close();
      await server.close();
      rmSync(data, { recursive: true });
    },
  };
}
