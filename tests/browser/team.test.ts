import { expect, test } from "vitest";
import { lastWave, positionOf } from "#shared/sim/match.ts";
import { standDown } from "#shared/sim/team/standing.ts";
import {
  button,
  clickCell,
  expectText,
  hostRoom,
  joinAs,
  pixelOf,
  seriousFindings,
  useBrowser,
} from "../support/browser.ts";
import { boardOf, cellUnder, openGround } from "../support/heroes.ts";
import { holdClock } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";
import { gold, run, runUntil } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();

test("two players pick heroes, one pays for the other's plan, and their powers combine", async () => {
  const ada = await browser.open(server.url);
  const room = await hostRoom(ada);
  const bo = await browser.open(room.link);
  await joinAs(bo, "Bo");
  await button(ada, /^Tock/).click();
  await button(bo, /^Cinder/).click();
  await expectText(ada.getByRole("list", { name: "Players" }), /Ada[^]*Tock[^]*Bo[^]*Cinder/);
  await expectText(ada.getByRole("list", { name: "Combinations" }), /Wildfire[^]*Bo/);
  await button(ada, "Start").click();
  for (const page of [ada, bo]) await boardOf(page).waitFor();
  const { game, state } = server.roomOf(room);
  const match = game.match!;
  const playUntil = holdClock(game);
  const [first, second] = openGround(match).cells;
  const price = match.pack.towers.cannon.levels[0].cost;

  await button(bo, "Move Cinder").click();
  await clickCell(bo, first);
  await until(() => match.world.seats[1].standing!.status === "counts");
  match.world.seats[1].gold = 0;
  await bo.locator(".build-bar .dear").first().waitFor();
  for (const cell of [second, first]) {
    await button(bo, /^Cannon,/).click();
    await clickCell(bo, cell);
  }
  await expect.poll(() => button(ada, /: pay/).count()).toBe(2);
  await button(bo, "Drop the plan for your Cannon").nth(1).click();
  await expect.poll(() => [...state.plans.values()].map(({ x, y }) => ({ x, y }))).toEqual([first]);
  await expect.poll(() => button(ada, /: pay/).count()).toBe(1);
  expect(await seriousFindings(ada, "plans")).toEqual([]);
  const [before] = gold(match);
  await button(ada, `Bo's Cannon: pay ${price}`).click();
  await until(() => match.world.towers.length > 0);
  expect([match.world.towers[0].seat, gold(match)]).toEqual([1, [before - price, 0]]);

  await button(ada, /^Call wave 1/).click();
  await until(() => match.world.wave === 1);
  playUntil(() => match.world.creeps.length > 0);
  const [creep] = match.world.creeps;
  creep.hp = creep.maxHp = 1e6;
  runUntil(match, () => positionOf(match, creep).x > 150);
  for (const [page, name, power] of [
    [ada, /^Oil/, "oil"],
    [bo, /^Meteor/, "meteor"],
  ] as const) {
    const orders = match.log.length;
    const cell = cellUnder(positionOf(match, creep));
    await button(page, name).click();
    const { x, y } = await pixelOf(page, cell);
    await page.mouse.move(x, y);
    await until(() => [...state.players.values()].some(({ holdsPower }) => holdsPower === power));
    await clickCell(page, cell);
    await until(() => match.log.length > orders);
    run(match, 10);
  }
  run(match, 90);
  for (const page of [ada, bo]) await page.getByText("Wildfire, by Ada and Bo.").waitFor({ state: "attached" });
});

test("a latecomer picks a hero until their first order, is told when resting, and has that hero again next time", async () => {
  const host = await server.started({ pack: "frontier" });
  const match = server.matchOf(host);
  await host.request("place", { hero: true, ...openGround(match).middle });
  const page = await browser.open(`${server.url}/r/${host.roomId}`);
  await joinAs(page, "Bo");
  await button(page, "Pick a hero").click();
  await button(page, /^Sister Wren/).click();
  const findings = await seriousFindings(page, "heroes");
  await button(page, "Play").click();
  await button(page, "Move Sister Wren").click();
  await clickCell(page, openGround(match).middle);
  await button(page, "Pick a hero").waitFor({ state: "detached" });

  standDown(match, 1, "rests");
  await page.getByText(/You are resting.*to come back/).waitFor();
  await button(page, "Waves ahead").click();
  await expectText(page.getByRole("dialog"), /Wave 1[^]*Wave 5(?![^]*Wave 6)/);
  findings.push(...(await seriousFindings(page, "waves ahead")));
  await page.keyboard.press("Escape");
  await button(page, "Say a phrase").click();
  findings.push(...(await seriousFindings(page, "phrases")));
  await button(page, "Thanks!").click();
  await until(() => host.heard.some(([type, { text }]) => type === "chat" && text === "Thanks!"));
  expect(findings).toEqual([]);

  const next = await server.host({ pack: "frontier" });
  await page.goto(`${server.url}/r/${next.roomId}`);
  await expectText(page.getByRole("list", { name: "Players" }), /Bo[^]*Sister Wren/);
});

test("a newcomer is warned in the last wave, and a win with their help earns no stars", async () => {
  const host = await server.started({ pack: "frontier" });
  const match = server.matchOf(host);
  const { middle } = openGround(match);
  await host.request("place", { hero: true, ...middle });
  match.world.wave = lastWave(match);
  const page = await browser.open(`${server.url}/r/${host.roomId}`);
  await joinAs(page, "Bo");
  await page.getByText(/last wave\. If you join in now/).waitFor();
  await button(page, /^Move/).click();
  await clickCell(page, middle);
  await until(() => !host.state.ranked);
  match.world.phase = "won";

  const result = page.getByRole("region", { name: "Result" });
  await expectText(result, /A newcomer joined in during the last wave/);
  expect(await result.getByRole("img", { name: "0 of 3 stars" }).count()).toBe(1);
});
