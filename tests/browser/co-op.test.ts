import { expect, test } from "vitest";
import {
  boardOf,
  button,
  chooseMap,
  clickCell,
  expectText,
  expectToast,
  figure,
  hostRoom,
  joinAs,
  resultOf,
  useBrowser,
} from "../support/browser.ts";
import { useServer } from "../support/server.ts";
import { roadside, runUntil } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();

test("one hosts, one joins by link and one watches, and they play to the result", async () => {
  const host = await browser.open(server.url);
  const room = await hostRoom(host);
  const friend = await browser.open(room.link);
  await joinAs(friend, "Bo");
  const watcher = await browser.open(`${room.link}/watch`);
  await expectText(watcher.getByRole("list", { name: "Players" }), /Ada[^]*Bo/);
  await chooseMap(host, "Classic", "Wandering Road");
  await watcher.getByRole("heading", { name: "Wandering Road" }).waitFor();
  await button(host, "Start").click();
  for (const page of [host, friend]) await boardOf(page).waitFor();
  const match = server.matchOf(room);
  const [here, there] = roadside(match.layout);

  await button(host, "Gun, 50").click();
  await clickCell(host, match.layout.routes[0][1]);
  await expectToast(host, "You cannot build there.");
  await clickCell(host, here);
  await expectText(figure(host, "gold"), /^50$/);

  await button(friend, "Laser, 90").click();
  await friend.keyboard.press("Escape");
  expect(await button(friend, "Laser, 90").getAttribute("aria-pressed")).toBe("false");
  await button(friend, "Gun, 50").click();
  await clickCell(friend, there);
  await expectText(figure(friend, "gold"), /^50$/);
  await clickCell(friend, here);
  await button(friend, /^Upgrade/).click();
  await expectText(friend.getByRole("region", { name: "Tower" }), /Level 2/);
  await expectText(watcher.getByRole("list", { name: "Players" }), /Ada\s+50[^]*Bo\s+10/);
  expect(await watcher.getByRole("group", { name: "Build" }).count()).toBe(0);

  await button(host, /^Call wave 1/).click();
  await expectText(figure(watcher, "score"), /^[1-9]/);
  runUntil(match, () => match.world.phase === "lost");

  const totals = new RegExp(
    `Score\\s+${Math.floor(match.world.score / 100)}\\s+Wave\\s+${match.world.wave}\\s+Towers built\\s+2`,
  );
  for (const page of [host, friend, watcher]) await expectText(await resultOf(page), totals);
  await button(host, "Rematch").click();
  await watcher.getByText("Waiting for the host").waitFor();
});
