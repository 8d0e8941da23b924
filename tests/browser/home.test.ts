import { expect, onTestFinished, test } from "vitest";
import {
  button,
  expectText,
  expectToast,
  hostRoom,
  openFreePlay,
  press,
  settled,
  useBrowser,
} from "../support/browser.ts";
import { boardOf } from "../support/heroes.ts";
import { until, useServer } from "../support/server.ts";
import { classic, PACKS } from "../support/sim.ts";

const packs = new Map(PACKS);
const server = useServer({ packs });
const browser = useBrowser();

const SIZES = [
  { width: 1366, height: 768 },
  { width: 390, height: 664 },
  { width: 360, height: 560 },
];

test("with no campaign and no pack loaded yet, Play opens a board, and the title then offers to continue", async () => {
  packs.clear();
  packs.set("classic", classic);
  onTestFinished(() => {
    packs.clear();
    for (const [id, pack] of PACKS) packs.set(id, pack);
  });
  // The title screen's own request never gets an answer.
  const page = await browser.open(server.url, {}, (blank) => blank.route("**/api/packs", () => {}, { times: 1 }));
  await page.getByLabel("Your name").click();
  await page.keyboard.type("Ada\n");
  await boardOf(page).waitFor();
  await expectText(page.getByRole("list", { name: "Players" }), /^Ada\s/);

  await press(page, "Menu", "Save and leave");
  await expectText(page.locator(".home-lead"), /^Continue\s+Wandering Road\s+Play\s+Wandering Road$/);
  expect(await page.getByRole("link", { name: "Campaign" }).count()).toBe(0);
});

test("the title needs no scrolling, and Public game joins the youngest open room or else opens one", async () => {
  const page = await browser.open(server.url);
  await button(page, "Public game").click();
  await expectToast(page, "No public game was open");
  const { game } = server.roomOf({ roomId: page.url().slice(-6) });
  expect([game.options.listed, game.playing]).toEqual([true, true]);

  await press(page, "Menu", "Save and leave");
  await button(page, "Continue").waitFor();
  for (const size of SIZES) {
    await page.setViewportSize(size);
    await settled(page);
    const needed = await page.locator("html").evaluate((all) => ({ width: all.scrollWidth, height: all.scrollHeight }));
    expect(needed).toEqual(size);
  }

  const [older, waiting, full] = await Promise.all([
    server.started({ listed: true }),
    server.host({ listed: true, hostCalls: true, autoWaves: true }),
    server.host({ listed: true }),
  ]);
  await older.request("next-wave", { wave: 1 });
  for (let seats = 1; seats < 8; seats++) await full.request("add-bot", { skill: "idle" });
  const listed = async () =>
    (await (await fetch(`${server.url}/api/rooms`)).json()).map((room) => room.wave + room.players);
  await expect.poll(async () => (await listed()).sort()).toEqual([1, 2, 8]);
  await button(page, "Public game").click();
  await until(() => waiting.state.players.size === 2);
  await expectText(page.getByRole("region", { name: "Game" }), /Only the host calls waves\. Each comes by itself/);
});

test("a host changes what is played, the card follows, and a refusal is put in words", async () => {
  const page = await browser.open(server.url);
  const friend = await server.join(await hostRoom(page));
  const card = page.getByRole("region", { name: "Game" });
  const frontier = PACKS.get("frontier")!;

  await press(page, "Change game", "Daily", "Play today's");
  await until(() => friend.state.daily);
  await expectText(card.getByRole("list", { name: "Twists" }), frontier.twists[friend.state.twists[0]].name);

  await openFreePlay(page);
  await press(page, "Hard", /^Oasis/);
  await expectText(card, /Free play · Frontier\s+Oasis\s+Hard/i);
  expect(friend.state.toJSON()).toMatchObject({ daily: "", twists: [], map: "oasis", mode: "hard" });

  await press(page, "Change game");
  await button(page, "Cookie").waitFor();
  packs.delete("cookie");
  onTestFinished(() => void packs.set("cookie", PACKS.get("cookie")!));
  await press(page, "Cookie");
  await expectToast(page, "cookie");
  expect(friend.state.pack).toBe("frontier");
});

test("a press on a button counts even if what the button shows is replaced before it is let go", async () => {
  // A map's picture takes the place of a blank when its card comes into view. Here that waits for the test.
  const page = await browser.open(server.url, {}, (blank) =>
    blank.addInitScript(() => {
      window["watchers"] = [];
      window.IntersectionObserver = class extends IntersectionObserver {
        constructor(tell) {
          super((seen) => window["watchers"].push(() => tell(seen)));
        }
      };
    }),
  );
  await hostRoom(page);
  await openFreePlay(page);
  const card = button(page, /^Orchard/);
  await card.scrollIntoViewIfNeeded();
  await settled(page);
  const { x, y, width, height } = (await card.locator("span.map-picture").boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.evaluate(() => window["watchers"].forEach((tell) => tell()));
  await card.locator("canvas.map-picture").waitFor();
  await page.mouse.up();
  await expect.poll(() => page.getByRole("dialog").count()).toBe(0);
  await expectText(page.getByRole("region", { name: "Game" }), "Orchard");
});
