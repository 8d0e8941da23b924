import { expect, onTestFinished, test } from "vitest";
import {
  button,
  expectText,
  expectToast,
  hostRoom,
  PHONE,
  plugInGamepad,
  settled,
  startClassic,
  useBrowser,
} from "../support/browser.ts";
import { usePlaying } from "../support/playing.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
const browser = useBrowser(["--host-resolver-rules=MAP lan.test 127.0.0.1"]);
const play = usePlaying(server, browser);

test("Escape and Enter belong to an input method while it composes, in every field", async () => {
  const page = await browser.open(server.url);
  const devtools = await page.context().newCDPSession(page);
  async function pressWhileComposing(label: string, key: string) {
    await page.getByLabel(label).fill("ab");
    await devtools.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
    await page.keyboard.press(key);
    await devtools.send("Input.insertText", { text: "日" });
    expect(await page.getByLabel(label).inputValue()).toBe("ab日");
  }
  await settled(page);
  await page.evaluate(() => addEventListener("submit", () => (window["submits"] = (window["submits"] ?? 0) + 1)));
  for (const label of ["Your name", "Room code or link"]) await pressWhileComposing(label, "Enter");
  expect(await page.evaluate(() => window["submits"])).toBeUndefined();

  await startClassic(page);
  await button(page, "Chat").click();
  for (const key of ["Escape", "Enter"]) await pressWhileComposing("Chat message", key);
  // Safari's order: composing has ended by the time that the key is told.
  await page.getByLabel("Chat message").dispatchEvent("keydown", { key: "Escape", keyCode: 229 });
  await page.keyboard.press("Enter");
  await page.getByLabel("Chat message").waitFor({ state: "detached" });
  await button(page, "Chat").click();
  await expectText(page.getByRole("log", { name: "Chat" }), /^\s*Ada ab日\s*$/);
});

test("a gamepad without the standard mapping does nothing and says why, and a new pixel ratio is drawn sharp", async () => {
  const { page, match } = await play();
  const orders = match.log.length;
  const pressUnknown = await plugInGamepad(page, "");
  await pressUnknown("RB", "Y", "B");
  await expectToast(page, "does not know your gamepad's buttons");
  expect(await page.locator("dialog, .build-bar [aria-pressed=true]").count()).toBe(0);
  expect(match.log).toHaveLength(orders);

  const devtools = await page.context().newCDPSession(page);
  const [width, height] = [960, 600];
  for (const deviceScaleFactor of [1, 0.75]) {
    await devtools.send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor, mobile: false });
    await expect.poll(() => page.locator("canvas.board").getAttribute("width")).toBe(`${width * deviceScaleFactor}`);
  }
});

test("a match keeps a phone awake until it ends, by a wake lock or, on plain http, by a live video", async () => {
  const host = await server.started();
  const secure = await browser.open(`${server.url}/r/${host.roomId}/watch`, PHONE, (page) =>
    page.addInitScript(() => {
      window["locks"] = [];
      navigator.wakeLock.request = async () => {
        const lock = { released: false, release: async () => void (lock.released = true) };
        window["locks"].push(lock);
        return lock as never;
      };
    }),
  );
  const plain = await browser.open(`http://lan.test:${server.port}/r/${host.roomId}/watch`, PHONE);
  const held = async () => [
    await secure.evaluate(() => window["locks"].filter(({ released }) => !released).length),
    await plain.evaluate(() => [...document.querySelectorAll("video")].filter((v) => !v.paused && v.videoWidth).length),
  ];
  await expect.poll(held).toEqual([1, 1]);
  // As when the player has looked at another app.
  await secure.evaluate(() => {
    window["locks"][0].released = true;
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await expect.poll(held).toEqual([1, 1]);
  await host.request("end");
  await expect.poll(held).toEqual([0, 0]);
});

test("an iPhone on silent plays sound if the player wants it, and an older one gets a hint", async () => {
  const iPhone = (extras: object) =>
    browser.open(server.url, PHONE, (page) =>
      page.addInitScript((added) => Object.assign(navigator, added), { standalone: false, ...extras }),
    );
  const recent = await iPhone({ audioSession: { type: "auto" } });
  const session = () => recent.evaluate(() => navigator["audioSession"].type);
  await button(recent, "Settings").tap();
  await expect.poll(session).toBe("playback");
  await recent.getByLabel("Sound even on silent").uncheck();
  await expect.poll(session).toBe("auto");

  const old = await iPhone({});
  await old.getByLabel("Your name").tap();
  await expectToast(old, "Switch your phone off silent.");
});

test("a host on loopback is warned, or invites by --public-url, through the phone's share sheet", async () => {
  const page = await browser.open(server.url, PHONE, (blank) =>
    blank.addInitScript(() => (navigator.share = async (shared) => void (window["shared"] = shared))),
  );
  const { roomId } = await hostRoom(page);
  const warning = page.getByText("This link works only on this machine.");
  await warning.waitFor();

  server.services.publicUrl = new URL("https://td.example.org/");
  onTestFinished(() => void delete server.services.publicUrl);
  await page.reload();
  await button(page, "Share").tap();
  await expect.poll(() => page.evaluate(() => window["shared"]?.url)).toBe(`https://td.example.org/r/${roomId}`);
  expect(await warning.count()).toBe(0);
});
