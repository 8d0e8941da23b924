import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { type AddressInfo, connect, createServer } from "node:net";
import { expect, test } from "vitest";
import { button, joinAs, useBrowser } from "../support/browser.ts";
import { atEnd } from "../support/cleanup.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
const browser = useBrowser();

/** An address that answers as the first release did, with a pack to keep for a year, until it is upgraded. */
async function firstRelease(path: string, pack: object) {
  const old = createHttpServer((request, response) => {
    const isPack = request.url === path;
    const [type, caching] = isPack ? ["application/json", "max-age=31536000, immutable"] : ["text/html", "no-store"];
    response.writeHead(200, { "content-type": type, "cache-control": caching, connection: "close" });
    response.end(isPack ? JSON.stringify(pack) : "");
  });
  let isUpgraded = false;
  const front = createServer((near) =>
    // A browser opens connections ahead of its need, so each is routed by when it is first used.
    near
      .on("error", () => {})
      .once("readable", () => {
        if (!isUpgraded) return void old.emit("connection", near);
        near.pipe(connect(server.port, "127.0.0.1").on("error", () => {})).pipe(near);
      }),
  );
  await once(front.listen(0, "127.0.0.1"), "listening");
  atEnd(() => void front.close());
  return { url: `http://127.0.0.1:${(front.address() as AddressInfo).port}`, upgrade: () => (isUpgraded = true) };
}

test("a browser that has kept a pack from the first release gets it afresh", async () => {
  const host = await server.host({ pack: "classic" });
  const path = `/api/packs/classic?version=${host.state.packVersion}`;
  const pack = await (await fetch(server.url + path)).json();
  const { url, upgrade } = await firstRelease(path, { ...pack, heroes: undefined });
  const page = await browser.open(url);
  const keptPack = () => page.evaluate((link) => fetch(link).then((answer) => answer.json()), path);
  await keptPack();
  upgrade();
  expect(await keptPack()).not.toHaveProperty("heroes");

  await page.goto(`${url}/r/${host.roomId}`);
  await joinAs(page, "Bo");
  await button(page, "Ready").waitFor();
});

test("a page that cannot be drawn says so, and can be tried again", async () => {
  const host = await server.host({ pack: "classic" });
  const pack = await (await fetch(`${server.url}/api/packs/classic`)).json();
  const page = await browser.open(`${server.url}/r/${host.roomId}/watch`, {}, async (blank) => {
    await blank.addInitScript(() => (window.reportError = (error) => (window["reported"] = String(error))));
    await blank.route("**/api/packs/classic?*", (route) => route.fulfill({ json: { ...pack, heroes: undefined } }));
  });
  await page.getByRole("heading", { name: "This page has stopped" }).waitFor();
  expect(await page.evaluate(() => window["reported"])).toMatch(/^TypeError/);
  await page.unrouteAll();
  await button(page, "Try again").click();
  await page.getByText("Waiting for the host to start.").waitFor();
});
