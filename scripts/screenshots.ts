import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { matchMaker } from "@colyseus/core";
import { pino } from "pino";
import type { BrowserContextOptions, Page } from "playwright-core";
import type { Skill } from "#shared/bots/bot.ts";
import { seatBot } from "#shared/bots/index.ts";
import { builtInPacks } from "../server/packs.ts";
import type { Game } from "../server/room/game.ts";
import type { MatchRoom } from "../server/room/match-room.ts";
import { addBot } from "../server/room/seating.ts";
import { startServer } from "../server/server.ts";
import { servicesWith } from "../server/services.ts";
import { Store } from "../server/store/store.ts";
import { launchChromium } from "./chromium.ts";

/** Takes the README's pictures and the link preview from the real game, with bots playing the seats. */

const DESKTOP = { viewport: { width: 1366, height: 768 } };
const PHONE = { viewport: { width: 390, height: 664 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };

const data = mkdtempSync(join(tmpdir(), "holdline-"));
const log = pino({ level: "silent" });
const store = await Store.open({ data }, 1, log);
const server = await startServer(servicesWith({ packs: builtInPacks(), store, log }), 0, "127.0.0.1");
const browser = await launchChromium();

async function open(options: BrowserContextOptions): Promise<Page> {
  const page = await (await browser.newContext(options)).newPage();
  page.setDefaultTimeout(120_000);
  await page.addInitScript(() => {
    localStorage.setItem("holdline.seenHints", '["build","wave","upgrade","counters","hero","power","boon"]');
    // With WebGL in software, more would keep the page from its patches.
    localStorage.setItem("holdline.frameRate", "10");
  });
  await page.goto(`http://127.0.0.1:${server.port}/`);
  return page;
}

function playUntilBusy(game: Game, wave: number): void {
  const match = game.match!;
  const { world } = match;
  const host = seatBot("expert", { seat: 0, seed: 1, leads: true });
  const isBusy = (): boolean => world.creeps.filter((creep) => creep.hp < creep.maxHp).length >= 7;
  while (game.playing && (world.wave < wave || !isBusy())) {
    host(match);
    game.advance();
  }
}

interface Scene {
  map: string;
  wave: number;
  /** Beside the page's own seat, which an expert plays. */
  bots: Skill[];
}

async function shootMatch(path: string, options: BrowserContextOptions, { map, wave, bots }: Scene): Promise<void> {
  const page = await open(options);
  const press = (name: string): Promise<void> =>
    page.getByRole("button", { name, exact: true })[options.hasTouch ? "tap" : "click"]();
  await page.getByLabel("Your name").fill("You");
  await press("Host a game");
  const code = (await page.getByLabel("Link to this room").inputValue()).slice(-6);
  const { game } = matchMaker.getLocalRoomById(code) as unknown as MatchRoom;
  game.configure({ map, seed: 1 });
  for (const skill of bots) addBot(game, skill);
  await press("Start");
  await page.locator(".match canvas[data-grid]").waitFor();
  playUntilBusy(game, wave);
  if (!game.playing) throw new Error(`The bots' match on ${map} ended before it got busy in wave ${wave}.`);
  // Long enough for the wave's banner to go.
  await page.waitForTimeout(2500);
  await page.screenshot({ path, quality: 88 });
  await page.context().close();
}

await shootMatch("docs/images/match.jpg", DESKTOP, { map: "meadow", wave: 17, bots: ["expert", "expert", "novice"] });
await shootMatch("docs/images/maze.jpg", DESKTOP, { map: "glacier", wave: 12, bots: ["expert"] });
await shootMatch("docs/images/phone.jpg", PHONE, { map: "oasis", wave: 15, bots: ["expert", "novice"] });

const title = await open({ viewport: { width: 1200, height: 630 } });
await title.locator(".demo canvas[data-grid]").waitFor();
await title.locator(".panel").evaluateAll((panels) => panels.forEach((panel) => panel.remove()));
await title.waitForTimeout(3000);
await title.screenshot({ path: "client/public/preview.jpg", quality: 80 });

await browser.close();
await server.close();
rmSync(data, { recursive: true });
