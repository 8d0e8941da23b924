import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { arena, gun, on, post, route } from "../support/arena.ts";
import {
  button,
  clickCell,
  expectText,
  figure,
  plugInGamepad,
  seriousFindings,
  useBrowser,
} from "../support/browser.ts";
import { usePlaying } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";
import { must, run, runUntil } from "../support/sim.ts";

const levels = [100, 400].map((cost, i) => ({ cost, range: 90, cooldown: 30, damage: 10 * (i + 1) }));
const { pack } = arena({
  modes: { normal: { name: "Normal", gold: 1000, lives: 100 } },
  pacing: { kind: "cleared", seconds: 3600 },
  towers: {
    gun: gun({ levels }),
    drum: post({ range: 40, ...on("aura", { do: "buff", buff: "might", to: "towers" }) }),
    mine: post({ priceRise: 0.5, ...on("periodic", { do: "gold", amount: 1 }, { every: 600 }) }),
  },
  creeps: { moth: { size: "air" } },
  buffs: { might: { name: "Might", modifiers: [{ stat: "damage", amount: 0.5 }] } },
  waves: [[{ creep: "grunt" }], [{ creep: "moth" }], [{ creep: "grunt" }]],
  map: { rows: [".", ".", "#", ".", ".", ".", "."].map((cell) => cell.repeat(14)), routes: [route(0, 2, 13, 2)] },
});
const server = useServer({ packs: new Map([["arena", pack]]) });
const browser = useBrowser();
const play = usePlaying(server, browser);

const expectGold = (page: Page, coins: number) => expectText(figure(page, "gold"), new RegExp(`^${coins}$`));
const panel = (page: Page) => page.getByRole("region", { name: "Tower" });

/** Wave 1 is called and the match paused, so that time passes only when a test says so. */
async function underWay() {
  const { page, room, game, match } = await play({ pack: "arena" });
  game.pause();
  must(match, { type: "next-wave", wave: 1 });
  return { page, room, match };
}

test("Undo shows only while it would work, by mouse, keys and gamepad, and an earner's price follows the board", async () => {
  const { page, match } = await underWay();
  const undo = button(page, /^Undo/);
  const press = await plugInGamepad(page);
  const ways = [
    () => undo.click(),
    () => page.keyboard.press("Backspace"),
    () => page.keyboard.press("Control+z"),
    () => press("LT"),
  ];
  for (const takeBack of ways) {
    await button(page, "mine, 100").click();
    await clickCell(page, { x: 6, y: 3 });
    await button(page, "mine, 150").waitFor();
    await button(page, "Undo: 100 back for mine").waitFor();
    await takeBack();
    await undo.waitFor({ state: "detached" });
    await expectGold(page, 1000);
  }

  const id = must(match, { type: "place", tower: "gun", x: 3, y: 3 });
  await undo.waitFor();
  await clickCell(page, { x: 3, y: 3 });
  await button(page, /^Upgrade/).click();
  await panel(page).getByRole("button", { name: "Undo: 400 back for the upgrade" }).click();
  await button(page, "Sell 100").waitFor();
  await expectGold(page, 900);
  runUntil(match, () => match.towers.get(id)!.dealt);
  await undo.waitFor({ state: "detached" });
  await button(page, "Sell 50").click();
  await expectGold(page, 950);
});

test("a tower's panel has its live numbers and damage, aims its family, and asks before a costly sale", async () => {
  const { page, room, match } = await underWay();
  const [id, other] = [3, 9].map((x) => must(match, { type: "place", tower: "gun", x, y: 3 }));
  must(match, { type: "place", tower: "drum", x: 3, y: 4 });
  must(match, { type: "upgrade", id, from: 1 });
  runUntil(match, () => match.towers.get(id)!.dealt);
  await expectGold(page, 300);
  await clickCell(page, { x: 3, y: 3 });
  await expectText(panel(page), /Damage \+50%\s+30\s[^]*Damage dealt\s+30\s[^]*Might \+50% damage\. From drum\./);
  run(match, 30);
  await expectText(panel(page), /Damage dealt\s+60\s/);
  const findings = await seriousFindings(page, "panel");

  await button(page, "Aim First").click();
  for (const name of ["Weakest", "Flyers"]) await button(page, name).click();
  findings.push(...(await seriousFindings(page, "aim")));
  await button(page, "Same for all 2 of your gun towers").click();
  await expect.poll(() => match.towers.get(other)).toMatchObject({ targeting: "weakest", prefers: "air" });
  await expectText(panel(page), /Flyers before all others/);
  const press = await plugInGamepad(page);
  await press("R3");
  await page.getByRole("dialog", { name: "Aim: gun" }).waitFor();
  await press("Right", "A", "B");
  await until(() => match.towers.get(id)!.targeting === "last");

  await button(page, "Sell 250").click();
  await button(page, "Keep it").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  expect(match.towers.has(id)).toBe(true);
  await page.keyboard.press("x");
  await page.getByRole("dialog", { name: "Sell gun?" }).waitFor();
  expect(await page.evaluate(() => document.activeElement!.textContent)).toBe("Keep it");
  await page.keyboard.press("1");
  await expectGold(page, 550);
  expect(findings).toEqual([]);

  const friend = await server.join(room);
  await friend.request("next-wave", { wave: 2 });
  await page.getByRole("status").getByText("Wave 2, called by Bo").waitFor();
  for (const name of ["Menu", "Players and invite"]) await button(page, name).click();
  for (const name of ["Only I call waves", "Call waves automatically"]) await page.getByLabel(name).click();
  await until(() => friend.state.hostCalls && friend.state.autoWaves);
});
