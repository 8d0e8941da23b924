import { expect, test } from "vitest";
import { button, clickCell, expectText, figure, hostRoom, joinAs, useBrowser } from "../support/browser.ts";
import { usePlaying } from "../support/playing.ts";
import { badNetwork } from "../support/proxy.ts";
import { until, useServer } from "../support/server.ts";
import { roadside } from "../support/sim.ts";

const server = useServer();
// A name that is not localhost makes the page an insecure context, as an address on a LAN does.
const browser = useBrowser(["--host-resolver-rules=MAP lan.test 127.0.0.1", "--no-proxy-server"]);
const play = usePlaying(server, browser);

async function playing(url = server.url) {
  const { page, room, match } = await play({}, { url });
  return { page, room, match, cells: roadside(match.layout) };
}

test("a dropped socket reconnects behind a banner, and a build made meanwhile lands once", async () => {
  const network = await badNetwork(server.port);
  const { page, match, cells } = await playing(network.url);
  network.setDown(true);
  await page.getByText("Reconnecting").waitFor();
  await button(page, "Gun, 50").click();
  await clickCell(page, cells[0]);
  network.setDown(false);
  await expectText(figure(page, "gold"), /^50$/);
  expect(await page.getByText("Reconnecting").count()).toBe(0);
  expect(match.log).toHaveLength(1);
});

test("a socket that goes silent, as on a sleeping phone, is replaced", async () => {
  const network = await badNetwork(server.port);
  const { page, cells, match } = await playing(network.url);
  await button(page, "Gun, 50").click();
  // The browser's idle HTTP connections go silent too, and it has as many as it can.
  await page.evaluate(() =>
    Promise.all([1, 2, 3, 4, 5, 6].map(async (i) => (await fetch(`/healthz?idle=${i}`)).text())),
  );
  network.silence();
  await clickCell(page, cells[0]);
  await expectText(figure(page, "gold"), /^50$/);
  expect(match.world.towers).toHaveLength(1);
});

test("a reload gets the seat back with no questions, and a second tab asks first", async () => {
  const { page, room, cells } = await playing();
  await button(page, "Gun, 50").click();
  await clickCell(page, cells[0]);
  await expectText(figure(page, "gold"), /^50$/);
  await page.reload();
  await expectText(figure(page, "gold"), /^50$/);

  const second = await page.context().newPage();
  // The first tab is slow to answer, as on a phone in a late wave.
  await page.evaluate(() => {
    const post = BroadcastChannel.prototype.postMessage;
    BroadcastChannel.prototype.postMessage = function (message) {
      setTimeout(() => post.call(this, message), 500);
    };
  });
  await second.goto(room.link);
  await button(second, "Take the seat over").click();
  await expectText(figure(second, "gold"), /^50$/);
  await page.getByText("Your seat is now in another tab.").waitFor();

  await page.reload();
  await page.getByLabel("Your name").fill("Sibling");
  await button(page, "Join as another player").click();
  await expectText(second.getByRole("list", { name: "Players" }), /Ada\s+50[^]*Sibling\s+100/);
});

test("on plain http at a LAN address, hosting, copying the link and joining all work, and nothing loads from elsewhere", async () => {
  const origin = `http://lan.test:${server.port}`;
  const requested: string[] = [];
  const host = await browser.open(origin, {}, async (page) =>
    page.on("request", (request) => requested.push(request.url())),
  );
  expect(await host.evaluate(() => [typeof navigator.clipboard, typeof crypto.randomUUID])).toEqual([
    "undefined",
    "undefined",
  ]);
  const { link } = await hostRoom(host);
  await button(host, "Copy link").click();
  await host.getByLabel("Chat message").press("Control+V");
  await expect.poll(() => host.getByLabel("Chat message").inputValue()).toBe(link);

  const friend = await browser.open(origin);
  await friend.getByLabel("Your name").fill("Bo");
  await friend.getByLabel("Room code or link").fill(` ${link.toLowerCase()} `);
  await button(friend, "Join").click();
  await button(friend, "Ready").click();
  await host.getByRole("img", { name: "Ready" }).waitFor();
  expect(requested.filter((url) => !url.startsWith(origin))).toEqual([]);
});

test("markup in a name or a chat line is shown as text", async () => {
  const name = "<img src=x onerror=f()>";
  const host = await server.host({ name, listed: true });
  await host.request("chat", { text: "<script>f()</script><b>bold</b>" });
  const page = await browser.open(server.url);
  await button(page, "Public rooms").click();
  await expectText(page.getByRole("dialog", { name: "Public rooms" }), name);
  await button(page, "Watch").click();
  await expectText(page.getByRole("list", { name: "Players" }), name);
  await expectText(page.getByRole("log", { name: "Chat" }), "<script>f()</script><b>bold</b>");
  expect(await page.locator("#app img, #app script").count()).toBe(0);
});

test("a full room offers to watch, and a wrong code offers to host", async () => {
  const host = await server.host();
  for (let i = 0; i < 7; i++) await host.request("add-bot", { skill: "idle" });
  const page = await browser.open(`${server.url}/r/${host.roomId}`);
  await joinAs(page, "Ninth");
  await button(page, "Watch instead").click();
  await until(() => host.state.spectators === 1);

  await page.goto(`${server.url}/r/AAAAAA`);
  await page.getByText("No room has that code.").waitFor();
  await button(page, "Host a game").click();
  await expectText(page.getByRole("list", { name: "Players" }), /Ninth/);
});
