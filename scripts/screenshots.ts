import { writeFileSync } from "node:fs";
import { setTimeout as wait } from "node:timers/promises";
import { matchMaker } from "@colyseus/core";
import type { BrowserContextOptions, Page } from "playwright-core";
import type { Skill } from "#shared/bots/bot.ts";
import { seatBot } from "#shared/bots/index.ts";
import { distance } from "#shared/math/geometry.ts";
import { type Match, positionOf } from "#shared/sim/match.ts";
import type { Creep } from "#shared/sim/world.ts";
import type { Game } from "../server/room/game.ts";
import type { MatchRoom } from "../server/room/match-room.ts";
import { addBot } from "../server/room/seating.ts";
import { openStudio } from "./studio.ts";

/** Takes the README's pictures and the link preview from the real game, with bots playing the seats. */

const DESKTOP = { viewport: { width: 1366, height: 768 } };
const PHONE = { viewport: { width: 390, height: 664 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };

const studio = await openStudio();

function open(options: BrowserContextOptions): Promise<Page> {
  return studio.open("/", options, () => {
    localStorage.setItem("holdline.seenHints", '["build","wave","upgrade","counters","hero","power","boon"]');
    localStorage.setItem("holdline.showCards", "false");
    // With WebGL in software, more would keep the page from its patches, and it would lower its own graphics.
    localStorage.setItem("holdline.frameRate", "10");
    localStorage.setItem("holdline.graphics", '"high"');
  });
}

/** Whether a crowd has come within reach of the towers. */
function isBusy(match: Match): boolean {
  const isUnderFire = (creep: Creep): boolean =>
    match.world.towers.filter((tower) => distance(tower, positionOf(match, creep)) < tower.range).length >= 6;
  return match.world.creeps.filter(isUnderFire).length >= 7;
}

/** Runs the match ahead of the clock, with breaks in which the server keeps the page connected. */
async function playUntil(game: Game, host: (match: Match) => void, isDone: () => boolean): Promise<void> {
  for (let ticks = 1; game.playing && !isDone(); ticks++) {
    host(game.match!);
    game.advance();
    if (ticks % 300 === 0) await wait(1);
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
  await page.getByLabel("Your name").fill("Ada");
  await press("Host a game");
  const code = (await page.getByLabel("Link to this room").inputValue()).slice(-6);
  const { game } = matchMaker.getLocalRoomById(code) as unknown as MatchRoom;
  game.configure({ map, seed: 1 });
  for (const skill of bots) addBot(game, skill);
  await press("Start");
  await page.locator(".match canvas[data-grid]").waitFor();
  const [match, host] = [game.match!, seatBot("expert", { seat: 0, seed: 1, leads: true })];
  await playUntil(game, host, () => match.world.wave >= wave);
  // Long enough for the page to catch up, and for the effects of all those waves to fade.
  await wait(4000);
  await playUntil(game, host, () => isBusy(match));
  await wait(600);
  // A new wave's banner would hide the board.
  await page.locator(".announcements").evaluateAll((layers) => layers.forEach((layer) => layer.remove()));
  const picture = await page.screenshot({ type: "jpeg", quality: 88 });
  // On a busy machine, the match can also end while the picture is being taken.
  if (!game.playing) throw new Error(`The bots' match on ${map} ended before its picture of wave ${wave} was taken.`);
  writeFileSync(path, picture);
  await page.context().close();
}

await shootMatch("docs/images/match.jpg", DESKTOP, { map: "meadow", wave: 17, bots: ["expert", "expert", "novice"] });
await shootMatch("docs/images/maze.jpg", DESKTOP, { map: "glacier", wave: 18, bots: ["expert", "expert"] });
await shootMatch("docs/images/phone.jpg", PHONE, { map: "oasis", wave: 15, bots: ["expert", "novice"] });

const title = await open({ viewport: { width: 1200, height: 630 } });
await title.locator(".demo canvas[data-grid]").waitFor();
await title.locator(".title ~ *").evaluateAll((menus) => menus.forEach((menu) => menu.remove()));
await title.waitForTimeout(3000);
await title.screenshot({ path: "client/public/preview.jpg", quality: 80 });

await studio.close();
