import { expect, test } from "vitest";
import { cellOf } from "#shared/content/units.ts";
import { frames } from "../support/in-page.ts";
import { layoutFaults } from "../support/layout-faults.ts";
import { holdClock } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";
import { roadside } from "../support/sim.ts";
import { openWebKit } from "../support/webkit.ts";

const server = useServer();

/** Runs in the page: how many colours, roughly told apart, the middle of a screenshot has. A blank board has one. */
async function coloursIn(png: string) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const pen = document.createElement("canvas").getContext("2d")!;
  pen.drawImage(image, 150 - image.width / 2, 75 - image.height / 2);
  return new Set(new Uint32Array(pen.getImageData(0, 0, 300, 150).data.buffer).map((rgba) => rgba & 0xf0f0f0)).size;
}

test("in WebKit, nothing overlaps at home or in the lobby, and a match is played and replayed", async () => {
  const webkit = await openWebKit();
  const isBoardDrawn = async () => (await webkit.run(coloursIn, await webkit.screenshot())) > 20;
  await webkit.go(`${server.url}/healthz`);
  await webkit.run(
    () =>
      Object.assign(localStorage, {
        "holdline.frameRate": 5,
        "holdline.graphics": '"high"',
        "holdline.reducedMotion": true,
      }) && 0,
  );
  await webkit.go(server.url);
  await webkit.run(() => {
    window["errors"] = [];
    addEventListener("error", ({ message }) => window["errors"].push(message));
    addEventListener("unhandledrejection", ({ reason }) => window["errors"].push(String(reason)));
    addEventListener("securitypolicyviolation", ({ blockedURI }) => window["errors"].push(blockedURI));
  });
  await webkit.type("input[name=name]", "Kit");
  expect(await webkit.run(layoutFaults)).toEqual([]);
  await webkit.press("Host a game");
  await webkit.find("button", "Change game");
  const room = { roomId: await webkit.run(() => location.pathname.slice(-6)) };
  await server.join(room);
  await webkit.find(".party bdi", "Bo");
  for (const [width, height] of [
    [1366, 768],
    [500, 664],
    [750, 342],
    [960, 600],
  ]) {
    await webkit.resize(width, height);
    await webkit.run(frames);
    expect(await webkit.run(layoutFaults), `at ${width}`).toEqual([]);
  }

  await webkit.press("Change game");
  await webkit.find(".map-card canvas");
  expect(await webkit.run(layoutFaults)).toEqual([]);
  await webkit.press("Close");

  const playUntil = holdClock(server.roomOf(room).game);
  await webkit.press("Start");
  await webkit.find(".match canvas[data-grid]");
  const match = server.matchOf(room);
  const cell = roadside(match.layout).find(({ x, y }) => x > 9 && y > 5)!;
  await webkit.press("Archers,");
  await webkit.run(frames);
  const grid = JSON.parse(await webkit.run(() => document.querySelector<HTMLElement>("[data-grid]")!.dataset.grid!));
  await webkit.clickAt({ x: grid.x + (cell.x + 0.5) * grid.cell, y: grid.y + (cell.y + 0.5) * grid.cell });
  await until(() => match.world.towers.length > 0);
  expect(match.world.towers.map(({ x, y }) => ({ x: cellOf(x), y: cellOf(y) }))).toEqual([cell]);
  await webkit.press("Call wave 1");
  await until(() => match.world.wave === 1);
  playUntil(() => match.world.creeps.length > 2);
  await expect.poll(isBoardDrawn).toBe(true);

  for (const name of ["Menu", "End match", "Yes"]) await webkit.press(name);
  await webkit.find("a", "Watch replay");
  expect(await webkit.run(() => window["errors"])).toEqual([]);
  await webkit.go(`${server.url}/replay/${server.roomOf(room).state.matchId}`);
  await webkit.find("[data-figure=wave]");
  await expect
    .poll(() => webkit.run(() => document.querySelector<HTMLElement>("[data-figure=wave]")!.innerText))
    .toMatch(/^\s*1\b/);
  await expect.poll(isBoardDrawn).toBe(true);
});
