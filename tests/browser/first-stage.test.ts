import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { seatBot } from "#shared/bots/index.ts";
import { terrainAt } from "#shared/content/map/layout.ts";
import type { Match } from "#shared/sim/match.ts";
import { gridOf, tapAt } from "../support/board.ts";
import {
  boardOf,
  button,
  expectText,
  figure,
  PHONE,
  plugInGamepad,
  press,
  resultOf,
  settled,
  useBrowser,
} from "../support/browser.ts";
import { holdClock } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";
import { allCells, PACKS } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();

const [first, second] = Object.values(PACKS.get("frontier")!.stages);
const promptOf = (page: Page) => page.locator(".coach");

/** Waits for a prompt, and taps where its ring is once that has come to rest. */
async function obey(page: Page, words: string) {
  await expect.poll(() => promptOf(page).textContent()).toContain(words);
  const ring = page.locator(".coach-ring");
  await gridOf(page);
  await ring.waitFor();
  const { x, y, width, height } = (await ring.boundingBox())!;
  await tapAt(page, { x: x + width / 2, y: y + height / 2 });
}

/** The cells of road and the other buttons that the card lies over. */
async function underCard(page: Page, { layout }: Match) {
  const [card, grid] = [(await page.locator(".new-card:visible").boundingBox())!, await gridOf(page)];
  const road = allCells(layout)
    .filter((cell) => terrainAt(layout, cell) === "road")
    .map(({ x, y }) => (grid.turned ? [y, x] : [x, y]))
    .map(([x, y]) => ({ x: grid.x + x * grid.cell, y: grid.y + y * grid.cell, width: grid.cell, height: grid.cell }));
  const buttons = await page
    .locator(".match button:not(.new-card, .new-card *):visible")
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  return [...road, ...buttons].filter(
    ({ x, y, width, height }) =>
      x + 1 < card.x + card.width && card.x + 1 < x + width && y + 1 < card.y + card.height && card.y + 1 < y + height,
  );
}

test("from an empty browser, Play and the prompts lead through the first stage, with a friend, to the world map", async () => {
  const page = await browser.open(server.url, { ...PHONE, viewport: { width: 390, height: 664 } }, (blank) =>
    blank.addInitScript(() => (localStorage["holdline.showCards"] = "true")),
  );
  await page.getByText(`Stage 1 · ${first.name}`).waitFor();
  const name = await page.getByLabel("Your name").inputValue();
  await button(page, "Play").tap();
  await boardOf(page).waitFor();
  await expectText(page.getByRole("region", { name: "Story" }), first.description);
  const { game } = server.roomOf({ roomId: page.url().slice(-6) });
  const match = game.match!;
  const { world } = match;
  const skipUntil = holdClock(game);
  expect([game.roster.players[0].profile.name, game.running, match.tables.towers.size]).toEqual([name, true, 3]);

  for (const built of [1, 2, 3]) {
    for (const words of ["Tap this spot", "Pick a tower", "Press Build"]) await obey(page, words);
    await until(() => world.towers.length === built);
    await expectText(figure(page, "gold"), new RegExp(`^${world.seats[0].gold / 100}$`));
  }
  await obey(page, "call the first wave");
  for (const words of ["Tap the portrait", "Tap on the road", "confirm"]) await obey(page, words);
  await until(() => match.log.some(({ order }) => "hero" in order));
  skipUntil(() => world.creeps.length > 2);
  for (const words of ["Powers are free", "Tap on the creeps", "confirm"]) await obey(page, words);
  await button(page, /, ready in \d+ s$/).waitFor();

  // With no prompt to read, the cards come. They stop nothing, and hide nothing.
  await page.locator(".new-card:visible").waitFor();
  await expect.poll(() => underCard(page, match)).toEqual([]);
  expect(game.running).toBe(true);

  world.seats[0].gold += 50_000;
  skipUntil(() => world.wave >= 2);
  for (const words of ["Tap this one", "Upgrade it"]) await obey(page, words);
  await expectText(page.getByRole("region", { name: "Tower" }), "Level 2");
  skipUntil(() => world.wave >= 3 && world.seats[0].hero!.offer.length > 0);
  // The first tap is on the cross of the panel that hides the button.
  await obey(page, "boon");
  await page.getByRole("region", { name: "Tower" }).waitFor({ state: "detached" });
  await obey(page, "boon");
  for (let taps = 0; taps < 2; taps++) await page.locator(".offer .card").first().tap();
  await obey(page, "Friends can drop in");

  const friend = await browser.open(await page.getByLabel("Link to this room").inputValue());
  await button(friend, "Join").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await boardOf(friend).waitFor();
  await expectText(friend.locator(".stage-name"), first.name);
  await until(() => game.running);
  await friend.keyboard.press("Tab");
  await expect.poll(() => promptOf(friend).textContent()).toBe("Pick a tower: press 1.");
  await friend.keyboard.press("Digit1");
  await expect.poll(() => promptOf(friend).textContent()).toContain("with the arrows, and press Enter");
  const push = await plugInGamepad(friend);
  await push("Up");
  await expect.poll(() => promptOf(friend).textContent()).toContain("press A");

  const experts = [0, 1].map((seat) => seatBot("expert", { seat, seed: 1, leads: seat === 0 }));
  skipUntil(() => experts.forEach((act) => act(match)));
  for (const each of [friend, page]) await (await resultOf(each)).getByRole("heading", { name: "Victory!" }).waitFor();
  await settled(friend);
  await friend.goto(server.url);
  await friend.getByText(`Stage 2 · ${second.name}`).waitFor();

  await press(page, "World map");
  await page.getByRole("dialog").getByRole("button", { name: second.name }).first().waitFor();
  await page.goto(`${server.url}/campaign`);
  await page.getByRole("button", { name: new RegExp(`${first.name}.*[1-3] of 3 stars`) }).waitFor();
});
