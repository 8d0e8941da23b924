import { expect, test } from "vitest";
import { CELL } from "#shared/content/units.ts";
import { heroOf } from "#shared/sim/heroes/heroes.ts";
import { gridOf } from "../support/board.ts";
import {
  button,
  expectText,
  figure,
  joinAs,
  pixelOf,
  resultOf,
  seriousFindings,
  useBrowser,
} from "../support/browser.ts";
import { cutOff } from "../support/layout.ts";
import { holdClock } from "../support/playing.ts";
import { playerOf, useServer } from "../support/server.ts";
import { must, runUntil } from "../support/sim.ts";

const server = useServer();
const { open } = useBrowser();

const SIZES = [
  { width: 1366, height: 768 },
  { width: 390, height: 664 },
  { width: 360, height: 560 },
  { width: 750, height: 342 },
];

test("a latecomer follows a player and reads the waves before, and then the result and the replay tell the story", async () => {
  const host = await server.host({ pack: "frontier", hero: "knight" });
  for (let i = 0; i < 7; i++) await host.request("add-bot", { skill: "novice" });
  const { game } = server.roomOf(host);
  const playUntil = holdClock(game);
  await host.request("start");
  const match = game.match!;
  const { world } = match;
  // By the keep, where it is far from the middle of the map and no creep comes yet.
  await host.request("place", { hero: true, ...match.layout.routes[0].at(-1) });
  await host.request("next-wave", { wave: 1 });
  playUntil(() => world.wave === 3);
  await host.request("place", { power: match.tables.heroes.get("knight")!.powers[0], x: 1, y: 1 });
  game.pause();

  const page = await open(`${server.url}/r/${host.roomId}/watch`);
  await button(page, "Follow").waitFor();
  const { x, y } = heroOf(match, 0)!;
  const heroPixel = () => pixelOf(page, { x: x / CELL - 0.5, y: y / CELL - 0.5 });
  const [whole, before] = [await gridOf(page), await heroPixel()];
  await button(page, "Follow").click();
  const findings = await seriousFindings(page, "follow");
  await button(page, /^Ada/).click();
  await expectText(figure(page, "gold"), new RegExp(`^${playerOf(host)!.gold}$`));
  const { name, cooldown } = match.tables.powers.get(match.tables.heroes.get("knight")!.powers[0])!;
  await page.getByRole("group", { name: "Ada's hero" }).getByLabel(`${name}, ready in ${cooldown} s`).waitFor();
  await expect.poll(async () => (await gridOf(page)).cell).toBeGreaterThan(whole.cell);
  const hero = await heroPixel();
  expect([hero.x > 0 && hero.x < 960, hero.y > 0 && hero.y < 600]).toEqual([true, true]);
  expect(Math.abs(hero.x - 480)).toBeLessThan(Math.abs(before.x - 480));
  await page.keyboard.press("Period");
  await button(page, `Following ${game.roster.players[1].profile.name}`).waitFor();

  await button(page, "Figures").click();
  await button(page, "Score").click();
  await page.getByRole("slider", { name: "Score by wave" }).press("Home");
  const firstScore = Math.floor(match.chronicle.chapters[0].figures.score / 100);
  await expectText(page.locator(".readout"), `Wave 1 brought the score to ${firstScore}`);
  findings.push(...(await seriousFindings(page, "figures")));
  await button(page, "Close").click();

  // The page takes the host's place, and the team sells all that it has.
  await host.leave();
  await button(page, "Take a seat").click();
  await joinAs(page, "Cy");
  await page.getByRole("group", { name: "Build" }).waitFor();
  for (const { id, seat } of world.towers) must(match, { type: "sell", id }, seat);
  runUntil(match, () => world.phase === "lost");

  const result = await resultOf(page);
  const part = (title) => result.getByRole("group", { name: title });
  const costliest = Object.entries(match.chronicle.leaks).sort(([, a], [, b]) => b.livesLost - a.livesLost)[0];
  await part("What got through").getByLabel(`Answers to ${match.tables.creepSpecs[costliest[0]].name}`).waitFor();
  await expectText(part("Best towers"), /sold/);
  expect(new Set(await part("Honours").locator("b").allInnerTexts()).size).toBe(8);
  findings.push(...(await seriousFindings(page, "result")));

  for (const size of SIZES) {
    await page.setViewportSize(size);
    await expect.poll(() => cutOff(page)).toEqual([]);
    const faults = await result.evaluate((panel) => {
      const isInView = (action: Element) => {
        const { left, right, top, bottom } = action.getBoundingClientRect();
        const corners = [
          document.elementFromPoint(left + 6, top + 6),
          document.elementFromPoint(right - 6, bottom - 6),
        ];
        return corners.every((found) => action.contains(found)) && action.scrollWidth <= action.clientWidth;
      };
      const actions = [...panel.querySelectorAll("footer :is(button, a)")];
      const { scrollWidth, clientWidth } = panel.querySelector(".scrolls")!;
      return {
        inView: actions.filter(isInView).map((action) => action.textContent),
        spills: scrollWidth > clientWidth,
      };
    });
    expect(faults, `at ${size.width} × ${size.height}`).toEqual({
      inView: ["Retry the wave", "Rematch", "Next map", "Watch replay", "High scores", "Leave"],
      spills: false,
    });
  }

  await page.goto((await result.getByRole("link").evaluate((link: HTMLAnchorElement) => link.href))!);
  await page.getByRole("slider", { name: "Timeline" }).press("End");
  await button(page, "Follow").click();
  await page.locator(".followable button").first().click();
  await page.getByRole("group", { name: /'s hero$/ }).waitFor();
  await button(page, "Figures").click();
  await expectText(page.getByRole("group", { name: "Best towers" }), /sold/);
  expect(findings).toEqual([]);
});
