import { expect, test } from "vitest";
import {
  button,
  expectText,
  expectToast,
  hostRoom,
  PHONE,
  press,
  seriousFindings,
  useBrowser,
} from "../support/browser.ts";
import { mapsApi, mapText, newAuthor } from "../support/maps.ts";
import { until, useServer } from "../support/server.ts";

const server = useServer({ sharing: "gallery" });
const browser = useBrowser();
const maps = mapsApi(() => server.url);

const NAME = `"></title><img src=x>$&{root}`;
const AUTHOR = "<b>Ada</b>";
const DESCRIPTION = `'"><script>alert(1)</script>${"W".repeat(200)}`;

test("a stranger's words stay text from the link's preview to the lobby, and its author lists it and takes it down", async () => {
  const token = newAuthor();
  const id = await maps.publish({ token, author: AUTHOR, map: mapText({ name: NAME, description: DESCRIPTION }) });
  const link = `${server.url}/m/${id}`;
  const winner = await server.started({ pack: undefined, sharedMap: id, name: "<i>Bo</i>" });
  await winner.request("next-wave", { wave: 1 });
  const { game } = server.roomOf(winner);
  while (game.running) game.advance();
  await until(() => winner.state.phase === "won");
  await server.services.store.writes.settle();

  const author = await browser.open(link, PHONE, (page) =>
    page.addInitScript((secret) => (localStorage["holdline.token"] = JSON.stringify(secret)), token),
  );
  const meta = (name) => author.locator(`meta[property="og:${name}"]`).getAttribute("content");
  expect(await meta("title")).toBe(`${NAME}, a Holdline map by ${AUTHOR}`);
  expect(await meta("description")).toBe(`Road · 1 wave. ${DESCRIPTION}`);
  const widthOf = (src) => {
    const image = Object.assign(new Image(), { src });
    return image.decode().then(() => image.width);
  };
  expect(await author.evaluate(widthOf, await meta("image"))).toBe(1200);
  await author.getByRole("heading", { name: NAME }).waitFor();
  await expectText(author.getByRole("region", { name: "High scores" }), "<i>Bo</i>");
  expect(await author.getByRole("link", { name: "Remix" }).getAttribute("href")).toBe(`${server.url}/edit?from=${id}`);
  await press(author, "List in the gallery");
  await button(author, "Take out of the gallery").waitFor();
  expect(await seriousFindings(author, "map")).toEqual([]);
  const overflowing = (all: Element[]) => all.filter((each) => each.scrollWidth > each.clientWidth).length;
  expect(await author.locator("html, .panel, h1, .shared-lore").evaluateAll(overflowing)).toBe(0);

  const host = await browser.open(`${server.url}/maps`);
  await expectText(host.getByRole("region", { name: "Gallery" }), `${NAME}\nby ${AUTHOR}`);
  expect(await seriousFindings(host, "maps")).toEqual([]);
  await press(host, "Back to the start");
  await hostRoom(host);
  await press(host, "Change game", "Shared");
  await host.getByLabel("Link to a map").fill(`Try this: ${link}`);
  await press(host, "Choose");
  await host.getByRole("heading", { name: NAME }).waitFor();
  await host.getByRole("link", { name: `by ${AUTHOR}` }).waitFor();
  for (const page of [author, host]) expect(await page.locator("img[src=x], body script").count()).toBe(0);

  await press(author, "Take down", "Take it down");
  await expectText(author.getByRole("region", { name: "Gallery" }), "Nothing is listed yet");
  await expectToast(host, "taken down");
  await host.getByRole("heading", { name: "Meadow" }).waitFor();
  await author.goto(link);
  await author.getByRole("heading", { name: "This map is not here" }).waitFor();
});
