import { expect, test } from "vitest";
import { button, clickCell, expectText, figure, joinAs, useBrowser } from "../support/browser.ts";
import { usePlaying } from "../support/playing.ts";
import { badNetwork } from "../support/proxy.ts";
import { until, useServer } from "../support/server.ts";
import { roadside } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();
const play = usePlaying(server, browser);

const PROXY_ANSWERS = [
  { status: 522, contentType: "text/html", body: "<h1>Connection timed out</h1>" },
  { status: 403, contentType: "text/html", body: "<h1>Forbidden</h1>" },
  { status: 403, json: { code: 403, error: "Forbidden" } },
  { status: 522, json: { code: 522, error: "Timed out" } },
  { status: 200, contentType: "text/html", body: "<h1>Back soon</h1>" },
];

/** Answers the page's next requests in the server's place. Returns the answers that have yet to be given. */
async function standIn(page, url: string, answers: object[]) {
  const left = [...answers];
  await page.route(url, (route) => (left.length > 0 ? route.fulfill(left.shift()) : route.fallback()));
  return left;
}

test("no answer of a proxy's is final, on a first join or on a rejoin", async () => {
  const network = await badNetwork(server.port);
  const host = await server.host();
  const page = await browser.open(`${network.url}/r/${host.roomId}`);
  await standIn(page, "**/matchmake/**", PROXY_ANSWERS.slice(1));
  await standIn(page, "**/api/packs/**", PROXY_ANSWERS.slice(0, 1));
  let isDown = true;
  await page.route("**/matchmake/**", (route) => (isDown ? route.fulfill(PROXY_ANSWERS[0]) : route.fallback()));
  await joinAs(page, "Bo");
  await expectText(page.locator("main"), /The server cannot be reached[^]*keeps trying/);
  isDown = false;
  await button(page, "Ready").waitFor();

  const left = await standIn(page, "**/matchmake/**", PROXY_ANSWERS);
  // The page looks for a newer build once it is back, and must not take the proxy's page for one.
  const pages = await standIn(page, `${network.url}/`, PROXY_ANSWERS.slice(-1));
  let loads = 0;
  page.on("load", () => loads++);
  network.cut();
  await until(() => left.length === 0 && pages.length === 0);
  await button(page, "Ready").click();
  await until(() => [...host.state.players.values()].some(({ ready }) => ready));
  expect(loads).toBe(0);
});

test("a first join that is told to try again says why and waits, until its player walks away", async () => {
  const error = "This room is being recovered. Try again soon.";
  const busy = { status: 503, headers: { "X-Holdline": "1" }, json: { code: 503, error } };
  const host = await server.host();
  let isBusy = true;
  const page = await browser.open(`${server.url}/r/${host.roomId}/watch`, {}, (blank) =>
    blank.route("**/matchmake/**", (route) => (isBusy ? route.fulfill(busy) : route.fallback())),
  );
  await page.getByText(error).waitFor();
  await button(page, "Back to the start").click();
  await page.goBack();
  await page.getByText(error).waitFor();
  isBusy = false;
  await expectText(page.getByRole("list", { name: "Players" }), "1 watching");
});

test("a sale and a build in its place, given offline, are applied in that order", async () => {
  const network = await badNetwork(server.port);
  const { page, match } = await play({}, { url: network.url });
  const [cell] = roadside(match.layout);
  await button(page, "Gun, 50").click();
  await clickCell(page, cell);
  await expectText(figure(page, "gold"), /^50$/);
  await clickCell(page, cell);

  network.setDown(true);
  await page.getByText("Reconnecting").waitFor();
  await button(page, /^Sell/).click();
  await page.keyboard.press("4");
  await clickCell(page, cell);
  network.setDown(false);
  await expectText(figure(page, "gold"), /^10$/);
  expect(match.log.map(({ order }) => order.type)).toEqual(["place", "sell", "place"]);
});
