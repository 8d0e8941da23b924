import { expect, test } from "vitest";
import { boardFrame } from "../support/board.ts";
import { button, expectText, hostRoom, joinAs, press, useBrowser } from "../support/browser.ts";
import { holdClock } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";

const server = useServer();
const browser = useBrowser();

test("a host who locks the lobby gets back in after Back and Forward, and after watching", async () => {
  const page = await browser.open(server.url);
  const room = await hostRoom(page);
  const friend = await server.join(room);
  await button(page, "Bots and rules").click();
  await page.getByLabel("Lock the room").click();
  await until(() => friend.state.locked);
  const party = page.getByRole("list", { name: "Players" });

  await page.goBack();
  await until(() => friend.state.players.size === 1);
  await page.goForward();
  await expectText(party, /Ada\s+you/);

  await press(page, "Menu", "Just watch");
  await button(page, "Take a seat").waitFor();
  await page.reload();
  await button(page, "Take a seat").click();
  await expectText(party, /Ada\s+you/);
  await expect(server.join(room, { name: "Stranger" })).rejects.toMatchObject({ code: 403 });
});

test("the host finds one spectator among many, and removes them", async () => {
  const page = await browser.open(server.url);
  const room = await hostRoom(page);
  await Promise.all(
    Array.from("ABCDEFGHIJ", (letter) => server.join(room, { name: `Fan ${letter}`, role: "spectator" })),
  );
  const pest = await server.join(room, { name: "Pest" });
  await pest.request("role", { role: "spectator" });

  await button(page, "See who").click();
  const rows = page.getByRole("list", { name: "Spectators" }).getByRole("listitem");
  await expect.poll(() => rows.count()).toBe(11);
  await page.getByLabel("Find a name").fill("pes");
  await expect.poll(() => rows.count()).toBe(1);
  await button(page, "Remove Pest").click();
  expect(await pest.closed).toBe(4103);
  await page.getByText("No one of that name is watching.").waitFor();
});

test("a mute hides one person's chat, through their change of role and our reload, until it is undone", async () => {
  const host = await server.host();
  const pest = await server.join(host, { name: "Pest" });
  const page = await browser.open(`${server.url}/r/${host.roomId}`);
  await joinAs(page, "Bo");
  const chat = page.getByRole("log", { name: "Chat" });
  await pest.request("chat", { text: "noise 1" });
  await expectText(chat, "noise 1");

  await page.getByRole("list", { name: "Players" }).getByLabel("Mute Pest").click();
  await pest.request("role", { role: "spectator" });
  await pest.request("chat", { text: "noise 2" });
  await host.request("chat", { text: "hello" });
  await expectText(chat, /^\s*Pest is muted\s+Ada hello\s*$/);
  await page.reload();
  await expectText(chat, /^\s*Pest is muted\s+Ada hello\s*$/);

  await chat.getByLabel("Unmute Pest").click();
  await expectText(chat, /noise 1[^]*noise 2/);
  await chat.getByLabel("Mute Ada").click();
  await expectText(chat, "Ada is muted");
});

test("a muted player's lines and pings make no bubble and no sound", async () => {
  const host = await server.started();
  // A page that falls behind the match drops what it has yet to play.
  holdClock(server.roomOf(host).game);
  const friend = await server.join(host, { name: "Cy" });
  // Counts the sounds that start, with the music off.
  const page = await browser.open(`${server.url}/r/${host.roomId}/watch`, {}, (blank) =>
    blank.addInitScript(() => {
      localStorage.setItem("holdline.musicVolume", "0");
      const { start } = AudioBufferSourceNode.prototype;
      window.sounds = 0;
      AudioBufferSourceNode.prototype.start = function (...args) {
        window.sounds++;
        start.apply(this, args);
      };
    }),
  );
  const sounds = () => page.evaluate(() => window.sounds);
  await page.locator(".match canvas[data-grid]").waitFor();
  for (const name of ["Menu", "Players and invite", "Mute Ada", "Close", "Continue"]) await button(page, name).click();
  await boardFrame(page);

  const before = await sounds();
  await host.request("chat", { text: "noise" });
  await host.request("ping", { x: 1, y: 1 });
  // The change of speed comes after both, and makes no sound.
  await host.request("speed", { speed: 2 });
  await button(page, "Speed 2×").waitFor();
  await boardFrame(page);
  expect([await sounds(), await page.getByText("noise").count()]).toEqual([before, 0]);

  await friend.request("ping", { x: 1, y: 1 });
  await expect.poll(sounds).toBe(before + 1);
  await friend.request("chat", { text: "hello" });
  await page.getByText("hello").waitFor();
  await expect.poll(sounds).toBe(before + 2);
});
