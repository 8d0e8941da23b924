import { once } from "node:events";
import type { AddressInfo } from "node:net";
import express from "express";
import type * as Pixi from "pixi.js";
import type { Browser } from "playwright-core";
import { launchChromium } from "../../../scripts/chromium.ts";
import { type Figure, median, rounded } from "../figure.ts";
import { openRoom, startHost } from "../rig/host.ts";
import { Load } from "../rig/load.ts";
import { frontier } from "../rig/moments.ts";
import { beRegular, PIXI_SCRIPT, VIEWPORT } from "../rig/page.ts";

declare const PIXI: typeof Pixi;
declare global {
  var firstPicture: Promise<number>;
}

const SLOWED = 4;

/** Runs in a page. */
async function showOneSprite(): Promise<void> {
  const renderer = new PIXI.WebGLRenderer();
  await renderer.init({ width: innerWidth, height: innerHeight });
  document.body.append(renderer.canvas);
  renderer.render(new PIXI.Sprite(PIXI.Texture.WHITE));
}

async function serveBarePixi(): Promise<string> {
  const html = `<!doctype html><body><script src="pixi.js"></script><script>(${String(showOneSprite)})()</script>`;
  const server = express()
    .get("/", (_, response) => response.send(html))
    .get("/pixi.js", (_, response) => response.sendFile(PIXI_SCRIPT))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** Runs in a page: notes when it is free again after its first picture. A board's counts once the terrain is in it. */
function awaitFirstPicture(): void {
  const gl = WebGL2RenderingContext.prototype;
  const { drawElements } = gl;
  window.firstPicture = new Promise((resolve) => {
    gl.drawElements = function (...args) {
      drawElements.apply(this, args);
      if (document.querySelector("canvas.board:not([data-grid])")) return;
      gl.drawElements = drawElements;
      setTimeout(() => resolve(performance.now()));
    };
  });
}

/** Milliseconds from the start of the navigation, in a browser that has nothing cached. */
async function timeToPicture(browser: Browser, url: string): Promise<number> {
  await using context = await browser.newContext({ viewport: VIEWPORT });
  for (const script of [beRegular, awaitFirstPicture]) await context.addInitScript(script);
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: SLOWED });
  await page.goto(url, { waitUntil: "commit" });
  return await page.evaluate(() => firstPicture);
}

/** A friend follows a link into a match of the first map that has begun. */
export async function measure(brief: boolean): Promise<Figure[]> {
  const { port } = await startHost();
  const [load, bareUrl] = [new Load(port), await serveBarePixi()];
  await using browser = await launchChromium();
  const rounds: { board: number; bare: number }[] = [];
  for (let i = 0; i <= (brief ? 1 : 7); i++) {
    const { game, roomId } = await openRoom(load, { pack: frontier.id, seed: 1 }, 1);
    game.start();
    const board = await timeToPicture(browser, `http://127.0.0.1:${port}/r/${roomId}`);
    rounds.push({ board, bare: await timeToPicture(browser, bareUrl) });
  }
  // The first round warms the server and the browser's GPU process.
  const of = (side: "board" | "bare"): number => median(rounds.slice(1).map((round) => round[side]));
  return [
    {
      name: `From a link to a playable board, with the CPU slowed ${SLOWED} times`,
      value: of("board") / of("bare"),
      unit: "× bare Pixi",
      most: 3,
      note: `${rounded(of("board"))} ms against ${rounded(of("bare"))}`,
    },
  ];
}
