import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { boardFrame, terrainPainted } from "../support/board.ts";
import { button, useBrowser } from "../support/browser.ts";
import { holdClock } from "../support/playing.ts";
import { useServer } from "../support/server.ts";
import { must, roadside } from "../support/sim.ts";

const server = useServer();
// As on a real GPU, 2D canvases then live in its process.
const browser = useBrowser(["--use-angle=swiftshader", "--ignore-gpu-blocklist", "--enable-gpu-rasterization"]);
const SMALL = { viewport: { width: 640, height: 400 } };

/** How many pixels of the page plainly differ from a picture of it. A GPU that starts anew smooths edges a little otherwise. */
async function changedSince(picture: Buffer, page: Page) {
  return page.evaluate(
    async (pictures) => {
      const [a, b] = await Promise.all(
        pictures.map(async (png) => {
          const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
          await image.decode();
          const pen = new OffscreenCanvas(image.width, image.height).getContext("2d", { willReadFrequently: true })!;
          pen.drawImage(image, 0, 0);
          return pen.getImageData(0, 0, image.width, image.height).data;
        }),
      );
      return a.filter((green, i) => i % 4 === 1 && Math.abs(green - b[i]) > 64).length;
    },
    [picture, await page.screenshot()].map((png) => png.toString("base64")),
  );
}

async function stillPicture(page: Page) {
  await terrainPainted(page);
  for (;;) {
    await boardFrame(page);
    const picture = await page.screenshot();
    await boardFrame(page);
    if ((await changedSince(picture, page)) === 0) return picture;
  }
}

test("after the GPU's process is reset, the board, the icons and the maps are all drawn again", async () => {
  const host = await server.started();
  const match = server.matchOf(host);
  holdClock(server.roomOf(host).game);
  must(match, { type: "place", tower: "gun", ...roadside(match.layout).find(({ x, y }) => x > 7 && y > 4 && y < 9)! });
  const link = `${server.url}/r/${host.roomId}`;
  // The form that asks for a name has a map behind it.
  const [board, form] = [await browser.open(`${link}/watch`, SMALL), await browser.open(link, SMALL)];
  await board.locator(".match canvas[data-grid]").waitFor({ timeout: 90_000 });
  // The spectator's bar comes later, and the field takes the focus after its first frame.
  await button(board, "Follow").waitFor();
  await form.locator("input:focus").blur();
  // A first picture waits for all that the GPU, which is software here, has yet to paint.
  for (const page of [board, form]) page.setDefaultTimeout(120_000);
  const before = [await stillPicture(board), await stillPicture(form)];

  for (const page of [board, form])
    await page.evaluate(() => {
      for (const type of ["contextlost", "webglcontextlost"])
        addEventListener(type, () => (window["wiped"] = true), { capture: true });
    });
  const devtools = await board.context().browser()!.newBrowserCDPSession();
  await devtools.send("Browser.crashGpuProcess");
  for (const [i, page] of [board, form].entries()) {
    await expect.poll(() => page.evaluate(() => window["wiped"])).toBe(true);
    await expect.poll(() => changedSince(before[i], page), { timeout: 120_000 }).toBe(0);
  }
});
