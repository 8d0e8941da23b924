import { expect, test } from "vitest";
import { dailyOf } from "../../server/daily.ts";
import {
  button,
  expectText,
  expectToast,
  hostRoom,
  PHONE,
  press,
  resultOf,
  seriousFindings,
  useBrowser,
} from "../support/browser.ts";
import { until, useServer } from "../support/server.ts";
import { PACKS } from "../support/sim.ts";
import { finish } from "../support/stages.ts";

const server = useServer();
const browser = useBrowser();
const frontier = PACKS.get("frontier")!;

test("a day's challenge is played from its page, its result is copied, and its score is on the day's table", async () => {
  const page = await browser.open(`${server.url}/daily`, {
    ...PHONE,
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const shown = await page.getByRole("region", { name: "Today", exact: true }).innerText();
  await button(page, "Play").tap();
  await page.locator(".match canvas[data-grid]").waitFor();
  const { game } = server.roomOf({ roomId: page.url().slice(-6) });
  const { date, map, seed, twists } = dailyOf(frontier, game.pack.variant!.daily!);
  const names = [frontier.maps[map].name, ...twists.map((id) => frontier.twists[id].name)];
  expect(names.filter((name) => !shown.includes(name))).toEqual([]);
  expect(game.match!.settings).toMatchObject({ map, seed });

  // With no tower, the first leak is the last life.
  game.match!.world.lives = 1;
  game.order(0, { type: "next-wave", wave: 1 });
  finish(game);
  await resultOf(page);
  await button(page, "Copy result").tap();
  await expectToast(page, "Result copied");
  const lines = (await page.evaluate(() => navigator.clipboard.readText())).split("\n");
  expect(lines[0]).toBe(`Holdline ${date}: ${names.join(" · ")}`);
  expect(lines[1]).toMatch(new RegExp(`^Fell at wave ${game.match!.world.wave}/\\d+ · \\d+ points · alone$`));
  expect(lines.slice(2).join(" ")).toMatch(new RegExp(`❌.* ${server.url}/daily$`));

  await page.goto(`${server.url}/daily`);
  const best = page.getByRole("region", { name: "Today's best" });
  expect(await best.getByRole("link", { name: "Replay" }).getAttribute("href")).toContain(game.choice.matchId);
  await expectText(page.getByRole("region", { name: "Today", exact: true }), lines[1]);
  await expectText(page.getByRole("region", { name: "Yesterday" }), "No team of this size set a score.");
  expect(await seriousFindings(page, "daily")).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  await best.getByRole("combobox").selectOption("2");
  await expectText(best, "No one has set a score yet.");
});

test("a host picks twists, and one list of families takes the place of another", async () => {
  const page = await browser.open(server.url);
  const friend = await server.join(await hostRoom(page));
  await press(page, "Twists");
  for (const id of ["three-families", "one-life", "spellcraft"]) {
    await press(page, new RegExp(`^${frontier.twists[id].name}`));
    await page.getByRole("button", { name: frontier.twists[id].name, pressed: true }).waitFor();
  }
  await until(() => friend.state.twists.join() === "spellcraft,one-life");
  await press(page, "Close");
  await expectText(page.getByRole("list", { name: "Twists" }), /Spellcraft[^]*One life/);
});
