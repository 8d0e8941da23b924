import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import {
  button,
  expectToast,
  hostRoom,
  joinAs,
  PHONE,
  seriousFindings,
  settled,
  useBrowser,
} from "../support/browser.ts";
import { layoutFaults } from "../support/layout-faults.ts";
import { until, useServer } from "../support/server.ts";

const server = useServer();
const browser = useBrowser();

/** What a phone's browser leaves. The narrowest is last, and is the one that axe sees. */
const PHONES = [
  { width: 750, height: 342 },
  { width: 390, height: 664 },
  { width: 360, height: 560 },
];
const TABLET = { width: 820, height: 1100 };
const DESKTOP = { width: 1366, height: 768 };
const LONG_NAME = "Wolfgang Amadeus Mozarts";
const THUMB = 44;

/** Collects the faults of layout and of accessibility of one screen after another. */
function auditor(page: Page) {
  const faults: string[] = [];
  async function audit(screen: string, sizes = PHONES) {
    for (const size of sizes) {
      await page.setViewportSize(size);
      await settled(page);
      const found = await page.evaluate(layoutFaults, THUMB);
      faults.push(...found.map((fault) => `${screen} at ${size.width}: ${fault}`));
      if (size === DESKTOP || size === sizes.at(-1)) faults.push(...(await seriousFindings(page, screen)));
    }
  }
  async function auditAfter(...names: string[]) {
    for (const name of names) {
      await button(page, name).last().tap();
      if (name === "Close") continue;
      await page.getByRole("dialog").waitFor();
      await audit(name, [PHONES[0], PHONES[2]]);
    }
  }
  return { faults, audit, auditAfter };
}

/** Of the elements that match, those that are not wholly inside the insets, or that something covers. */
async function outOfSight(page: Page, selector: string, insets = { top: 0, right: 0, bottom: 0, left: 0 }) {
  await settled(page);
  return page.locator(selector).evaluateAll((all, safe) => {
    if (all.length === 0) return ["nothing matches"];
    const isSeen = (each: Element) => {
      const { top, right, bottom, left, width } = each.getBoundingClientRect();
      const isInside = top >= safe.top && left >= safe.left;
      const fits = right <= innerWidth - safe.right && bottom <= innerHeight - safe.bottom;
      return isInside && fits && each.contains(document.elementFromPoint(left + width / 2, bottom - 2));
    };
    return all.filter((each) => !isSeen(each)).map((each) => each.outerHTML.slice(0, 80));
  }, insets);
}

test("on a phone, the title and its books fit, suit a thumb and have no serious finding", async () => {
  await server.host({ name: LONG_NAME, listed: true });
  const page = await browser.open(server.url, PHONE);
  const { faults, audit, auditAfter } = auditor(page);
  await page.getByText("First Light").waitFor();
  await audit("home");
  await auditAfter("Public rooms", "Close");
  await auditAfter("Codex", "Creeps", "Heroes", "Combinations", "Boons", "Damage", "Close", "Settings", "Controls");
  expect(faults).toEqual([]);
});

test("a host's lobby opens on the invitation and Start, and it and the error pages fit a phone", async () => {
  const page = await browser.open(server.url, PHONE, (blank) =>
    blank.addInitScript(() => (navigator.share = async () => {})),
  );
  const { faults, audit, auditAfter } = auditor(page);
  const room = await hostRoom(page);
  await server.join(room, { name: LONG_NAME });
  await server.watch(room);
  await button(page, "See who").waitFor();
  await audit("host", [TABLET, ...PHONES]);
  for (const size of PHONES) {
    await page.setViewportSize(size);
    await page.evaluate(() => scrollTo(0, 0));
    expect(await outOfSight(page, ".invite :is(svg, button), .lobby-bar button")).toEqual([]);
  }
  await auditAfter("See who", "Close", "Change game", "Close", "Bots and rules", "Close", "Menu", "High scores");
  await page.goto(`${server.url}/r/AAAAAA`);
  await button(page, "Host a game").waitFor();
  await audit("no such room");
  await page.goto(`${server.url}/replay/none`);
  await page.locator(".panel button").first().waitFor();
  await audit("no such replay");
  expect(faults).toEqual([]);
});

test("a guest's lobby opens on the map, the heroes and Ready, inside the safe areas", async () => {
  const host = await server.host({ pack: "frontier", name: LONG_NAME, map: "oasis" });
  const page = await browser.open(`${server.url}/r/${host.roomId}`, PHONE);
  const { faults, audit } = auditor(page);
  await page.getByLabel("Your name").waitFor();
  await audit("name", [DESKTOP, ...PHONES]);
  await joinAs(page, "Bo");
  await page.getByRole("heading", { name: "Oasis" }).waitFor();
  for (let seats = 2; seats < 8; seats++) await host.request("add-bot", { skill: "novice" });
  await page.getByText("8 of 8 seats").waitFor();
  await audit("guest", [DESKTOP, TABLET, ...PHONES]);

  const first = ".briefing :is(canvas, h1), .hero-list button, .lobby-bar button";
  for (const size of [DESKTOP, TABLET, ...PHONES]) {
    await page.setViewportSize(size);
    expect(await outOfSight(page, first), `at ${size.width}`).toEqual([]);
  }
  await host.request("chat", { text: "Ready?" });
  await expectToast(page, "Ready?");

  // An iPhone's whole screen, upright and on its side.
  const devtools = await page.context().newCDPSession(page);
  for (const [size, insets] of [
    [
      { width: 390, height: 844 },
      { top: 47, right: 0, bottom: 34, left: 0 },
    ],
    [
      { width: 844, height: 390 },
      { top: 0, right: 47, bottom: 21, left: 47 },
    ],
  ] as const) {
    await page.setViewportSize(size);
    await devtools.send("Emulation.setSafeAreaInsetsOverride", { insets });
    await page.evaluate(() => scrollTo(0, 0));
    expect(await outOfSight(page, first, insets)).toEqual([]);
    for (const name of ["Menu", "Codex"]) await button(page, name).tap();
    await button(page, "Towers").waitFor();
    expect(await outOfSight(page, "dialog", insets)).toEqual([]);
    await button(page, "Close").tap();
  }

  for (const name of ["Menu", "Just watch"]) await button(page, name).tap();
  await button(page, "Take a seat").waitFor();
  await audit("spectator", [DESKTOP, ...PHONES]);
  for (const step of ["start", "end"]) await host.request(step);
  await until(() => host.state.phase !== "playing" && host.state.phase !== "lobby");
  await page.goto(`${server.url}/replay/${host.state.matchId}`);
  await page.getByLabel("Timeline").waitFor();
  expect([...faults, ...(await seriousFindings(page, "replay"))]).toEqual([]);
});
