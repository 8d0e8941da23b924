import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import {
  button,
  expectText,
  PHONE,
  plugInGamepad,
  press,
  resultOf,
  seriousFindings,
  useBrowser,
} from "../support/browser.ts";
import { playerOf, until, useServer } from "../support/server.ts";
import { finish, WITH_SHORT_STAGES } from "../support/stages.ts";

const server = useServer({ packs: WITH_SHORT_STAGES });
const { open } = useBrowser();

const stages = Object.entries(WITH_SHORT_STAGES.get("frontier")!.stages).map(([id, row]) => ({ id, ...row }));
const marker = (page: Page, number: number) => button(page, new RegExp(`^Stage ${number},`));
const total = (page: Page, stars: number) => page.getByRole("img", { name: `${stars} of ${stages.length * 3} stars` });

function storing(values: Record<string, unknown>) {
  const localStorage = Object.entries(values).map(([key, value]) => ({
    name: `holdline.${key}`,
    value: JSON.stringify(value),
  }));
  return { storageState: { cookies: [], origins: [{ origin: server.url, localStorage }] } };
}

async function win(room: { roomId: string }) {
  const { game } = server.roomOf(room);
  await until(() => game.playing);
  game.order(0, { type: "next-wave", wave: 1 });
  finish(game);
}

test("a stage is played from the world map by keys and a gamepad, and its result opens a stage, a look and a challenge", async () => {
  const page = await open(`${server.url}/campaign`);
  await total(page, 0).waitFor();
  await marker(page, 1).waitFor();
  const findings = await seriousFindings(page, "world map");
  for (const key of ["ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expectText(page.getByRole("dialog", { name: stages[1].name }), `Win ${stages[0].name}.`);
  expect(await button(page, "Play").count()).toBe(0);
  const pad = await plugInGamepad(page);
  await pad("B");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await pad("Left", "A");
  await expectText(page.getByRole("dialog", { name: stages[0].name }), "Keep 27 of 30 lives");
  await pad("A");

  await page.waitForURL(/\/r\//);
  const room = { roomId: page.url().slice(-6) };
  await win(room);
  await resultOf(page);
  await expectText(page.getByRole("list", { name: "Just opened" }), `New stage: ${stages[1].name}`);
  await press(page, "New look: War banner", "War banner");
  expect(await button(page, /^Daisies/).isDisabled()).toBe(true);
  findings.push(...(await seriousFindings(page, "wardrobe")));
  const friend = await server.join(room);
  await until(() => [...friend.state.players.values()][0].outfit === "banner");

  await press(page, "Close", "Challenge");
  await until(() => friend.state.phase === "lobby" && friend.state.challenge);
  await press(page, "Change game", /^Stage 2,/, "Choose");
  await until(() => friend.state.stage === stages[1].id && !friend.state.challenge);
  await friend.request("ready", { ready: true });
  await press(page, "Start");
  await win(room);
  await resultOf(page);
  await press(page, "World map");
  await total(page, 6).waitFor();
  await press(page, "Close", "Next stage");
  await until(() => friend.state.stage === stages[2].id);
  expect(await page.evaluate(() => localStorage["holdline.bests"])).toBe("{}");
  expect(findings).toEqual([]);
});

test("a private link moves stars, matches and seats to a second browser, which asks first and keeps its own", async () => {
  const [adas, phones] = ["ada", "phone"].map((who) => `the-secret-token-of-${who}`);
  // Ada won the second stage as a guest, with no page open to see it.
  const party = await server.host({ pack: "frontier", stage: stages[1].id });
  await server.join(party, { token: adas });
  await party.request("start");
  await win(party);
  await until(() => party.state.phase === "won");
  await server.services.store.writes.settle();
  const [adasRoom, phonesRoom] = [await server.started({ token: adas }), await server.started({ token: phones })];
  const seat = playerOf(adasRoom)!.id;

  const laptop = await open(
    `${server.url}/campaign`,
    storing({ name: "Ada", token: adas, stages: { "frontier/first-light": { stars: 1, badge: true } } }),
  );
  await total(laptop, 1 + 3).waitFor();
  await press(laptop, "Move to another device", "Show my link");
  await expectText(laptop.getByRole("dialog"), "Whoever has this link is you.");
  await laptop.getByRole("img", { name: "QR code of the link" }).waitFor();
  const link = await laptop.getByLabel("Your private link").inputValue();
  await laptop.close();

  const addresses: string[] = [];
  const own = storing({ token: phones, stages: { "frontier/first-light": { stars: 2, badge: false } } });
  const phone = await open(link.slice(0, -5), { ...PHONE, ...own }, async (page) =>
    page.on("request", (sent) => addresses.push(sent.url())),
  );
  const storage = () =>
    phone.evaluate(() => ["stages", "otherTokens", "name"].map((key) => localStorage[`holdline.${key}`]));
  await expectText(phone.getByRole("alert"), "damaged or cut short");
  const untouched = [own.storageState.origins[0].localStorage[1].value, undefined, undefined];
  await phone.goto(link.replace("#1.", "#2."));
  await expectText(phone.getByRole("alert"), "newer Holdline");
  await phone.goto(link);
  await expectText(phone.getByLabel("Stars in the campaign"), /Here\s+2\s+In the link\s+4\s+Together\s+5/);
  expect([phone.url(), await storage()]).toEqual([`${server.url}/move`, untouched]);

  await press(phone, "Add it");
  await phone.getByRole("link", { name: "Campaign" }).click();
  await button(phone, `Stage 1, ${stages[0].name}: 2 of 3 stars, challenge won`).waitFor();
  await total(phone, 5).waitFor();
  await press(phone, "Back to the start", "Your matches");
  await expect.poll(() => phone.getByRole("dialog").getByRole("listitem").count()).toBe(3);
  await phone.goto(`${server.url}/r/${adasRoom.roomId}`);
  expect(await adasRoom.closed).toBe(4100);
  expect(server.roomOf(adasRoom).game.roster.players).toMatchObject([{ id: seat, profile: { name: "Ada" } }]);
  await phone.goto(`${server.url}/r/${phonesRoom.roomId}`);
  expect(await phonesRoom.closed).toBe(4100);
  const secrets = [adas, new URL(link).hash.slice(3, 40)];
  expect([...addresses, ...server.logged].filter((line) => secrets.some((secret) => line.includes(secret)))).toEqual(
    [],
  );
});
