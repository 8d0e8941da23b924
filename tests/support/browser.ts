import { AxeBuilder } from "@axe-core/playwright";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "../../scripts/chromium.ts";
import { boardOf } from "./board.ts";
import { frames, keepCalm } from "./in-page.ts";

export { boardOf, clickCell, pixelOf, tapCell } from "./board.ts";

export const PHONE = { viewport: { width: 360, height: 680 }, hasTouch: true, isMobile: true };

/** Runs Chromium for the tests of one file. An error on any page fails its test. */
export function useBrowser(args: string[] = []) {
  let browser: Browser;
  const errors: string[] = [];
  beforeAll(async () => void (browser = await launchChromium(args)));
  afterAll(() => browser.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    if (errors.length > 0) throw new Error(`The page reported: ${errors.splice(0).join("\n")}`);
  });

  return {
    /** Each call is another person: a context with storage of its own. The window is small, coarse and still, as WebGL runs in software. */
    async open(url: string, options: BrowserContextOptions = {}, prepare?: (page: Page) => Promise<unknown>) {
      const context = await browser.newContext({
        viewport: { width: 960, height: 600 },
        deviceScaleFactor: 0.5,
        reducedMotion: "reduce",
        ...options,
      });
      context.setDefaultTimeout(60_000);
      context.on("weberror", (error) => errors.push(error.error().stack ?? error.error().message));
      await context.addInitScript(keepCalm);
      const page = await context.newPage();
      page.on(
        "console",
        (message) => /Content Security Policy|PixiJS/.test(message.text()) && errors.push(message.text()),
      );
      await prepare?.(page);
      await page.goto(url);
      return page;
    },
  };
}

export function button(page: Page, name: string | RegExp) {
  return page.getByRole("button", { name, exact: true });
}

export function expectText(locator: Locator, text: string | RegExp) {
  return expect.poll(() => locator.innerText()).toMatch(text);
}

/** Waits for a toast, newer than the last that was waited for. It may have gone again, as the page keeps a list. */
export async function expectToast(page: Page, text: string) {
  await expect.poll(() => page.evaluate(() => window["toasts"].join("\n"))).toContain(text);
  await page.evaluate(
    (part) => window["toasts"].splice(0, window["toasts"].findIndex((each) => each.includes(part)) + 1),
    text,
  );
}

/** Lets the page finish laying out what is new, and start listening for what it acts on. */
export function settled(page: Page) {
  return page.evaluate(frames, 0);
}

/** The result's buttons move when its story comes, so this waits for that. */
export async function resultOf(page: Page) {
  const result = page.getByRole("region", { name: "Result" });
  await result.locator(".story:not([aria-busy=true])").waitFor({ state: "attached" });
  return result;
}

export function figure(page: Page, name: string) {
  return page.locator(`[data-figure=${name}]`);
}

/** Hosts from the home page, and returns the room. */
export async function hostRoom(page: Page, name = "Ada") {
  await page.getByLabel("Your name").fill(name);
  await button(page, "Host a game").click();
  const link = await page.getByLabel("Link to this room").inputValue();
  return { link, roomId: link.slice(-6) };
}

export async function joinAs(page: Page, name: string) {
  await page.getByLabel("Your name").fill(name);
  await button(page, "Join").click();
}

/** Presses one button after another, such as a menu's and then one in it. */
export async function press(page: Page, ...names: (string | RegExp)[]) {
  for (const name of names) await button(page, name).last().click();
}

/** In a host's lobby, opens the choice of free play. Its buttons move when the list of packs comes, so this waits for that. */
export async function openFreePlay(page: Page) {
  await press(page, "Change game", "Free play");
  await page.getByRole("group", { name: "Pack" }).waitFor();
}

/** In a host's lobby, picks a map for free play. */
export async function chooseMap(page: Page, pack: string, map: string) {
  await openFreePlay(page);
  await press(page, pack, new RegExp(`^${map}`));
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await page.getByRole("heading", { name: map }).waitFor();
}

/** In a host's lobby, adds a bot. */
export function addBot(page: Page, skill: string) {
  return press(page, "Bots and rules", `Add ${skill} bot`, "Close");
}

/** From the home page into a match of `classic`, alone. */
export async function startClassic(page: Page) {
  // The chooser paints every map that it shows, which takes as long as all the rest.
  await page.evaluate(() => (window["nextSetup"] = { pack: "classic" }));
  const room = await hostRoom(page);
  await button(page, "Start").click();
  await boardOf(page).waitFor();
  return room;
}

/** What axe finds serious on the page as it is. */
export async function seriousFindings(page: Page, screen: string) {
  await settled(page);
  // The builder would send and compile the whole of axe again for each look.
  const options: Parameters<AxeBuilder["options"]>[0] = { resultTypes: ["violations"] };
  const violations: Awaited<ReturnType<AxeBuilder["analyze"]>>["violations"] =
    (await page.evaluate(async (asked) => (await window["axe"]?.run(asked))?.violations, options)) ??
    // The page has no frames, so axe need not open a second one to gather their results in.
    (await new AxeBuilder({ page }).setLegacyMode().options(options).analyze()).violations;
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${screen}: ${id} at ${nodes[0].html.slice(0, 120)}`);
}

const PAD = { A: 0, B: 1, X: 2, Y: 3, RB: 5, LT: 6, RT: 7, R3: 11, Up: 12, Down: 13, Left: 14, Right: 15 };
const FLICKS = { "R←": -1, "R→": 1 };

/** Returns what presses its buttons, or flicks its right stick, one after another. */
export async function plugInGamepad(page: Page, mapping = "standard") {
  await settled(page);
  await page.evaluate((mapping) => {
    const pad = { mapping, buttons: Array.from({ length: 16 }, () => ({ pressed: false })), axes: [0, 0, 0, 0] };
    navigator.getGamepads = () => [pad as never];
    window["hold"] = async (index?: number, flick = 0) => {
      pad.buttons.forEach((each, i) => (each.pressed = i === index));
      pad.axes[2] = flick;
      await new Promise(requestAnimationFrame);
    };
    dispatchEvent(new Event("gamepadconnected"));
  }, mapping);
  return async (...names: string[]) => {
    for (const name of names)
      await page.evaluate((held) => window["hold"](...held).then(() => window["hold"]()), [PAD[name], FLICKS[name]]);
  };
}
