import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import type * as Pixi from "pixi.js";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { launchChromium } from "../../../scripts/chromium.ts";
import { ROOT } from "../../../server/paths.ts";
import { type Figure, median, rounded } from "../figure.ts";
import { openRoom, startHost, startPlaying } from "../rig/host.ts";
import { Load } from "../rig/load.ts";
import { boardShown, openProbed, type Probed } from "../rig/page.ts";
import { FILLED, stress } from "../scenes.ts";

declare const PIXI: typeof Pixi;

/** Times are in milliseconds a frame: `drawing` in its callback, and `script` in any script, patches and HUD too. */
interface Round {
  drawing: number;
  script: number;
  sprites: number;
  rate: number;
}

/** Runs in a page: plain sprites of one texture, each moved a little on every frame. */
async function barePixi(count: number): Promise<void> {
  const renderer = new PIXI.WebGLRenderer();
  await renderer.init({ width: innerWidth, height: innerHeight });
  document.body.append(renderer.canvas);
  const stage = new PIXI.Container();
  const sprites = Array.from({ length: count }, (_, i) =>
    stage.addChild(new PIXI.Sprite({ texture: PIXI.Texture.WHITE, x: (i * 37) % 1280, y: (i * 53) % 720 })),
  );
  requestAnimationFrame(function frame() {
    requestAnimationFrame(frame);
    for (const sprite of sprites) sprite.position.set((sprite.x + 0.7) % 1280, (sprite.y + 0.3) % 720);
    renderer.render(stage);
  });
}

async function watch({ page, devtools }: Probed, seconds: number): Promise<Round> {
  async function read(): Promise<{ frames: number; frameTime: number; sprites: number; script: number }> {
    const { metrics } = await devtools.send("Performance.getMetrics");
    const script = metrics.find(({ name }) => name === "ScriptDuration")!.value * 1000;
    return {
      script,
      ...(await page.evaluate(() => ({ frames: probe.frames, frameTime: probe.frameTime, sprites: probe.sprites }))),
    };
  }
  const before = await read();
  await wait(seconds * 1000);
  const after = await read();
  const frames = after.frames - before.frames;
  return {
    drawing: (after.frameTime - before.frameTime) / frames,
    script: (after.script - before.script) / frames,
    sprites: (after.sprites - before.sprites) / frames,
    rate: frames / seconds,
  };
}

export async function measure(brief: boolean): Promise<Figure[]> {
  const { port } = await startHost();
  const room = await openRoom(new Load(port), { pack: stress.id, seed: 1 }, 1);
  startPlaying(room);
  for (let i = 0; i < FILLED.heavy * TICKS_PER_SECOND; i++) room.game.advance();

  await using browser = await launchChromium();
  const [seconds, count] = brief ? [1, 1] : [3, 7];
  const board = await openProbed(browser, `http://127.0.0.1:${port}/r/${room.roomId}/watch`);
  const bare = await openProbed(browser, "about:blank");
  // Thread time leaves out what other programs take from the page.
  for (const { devtools } of [board, bare]) await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  await boardShown(board.page);
  await watch(board, 2 * seconds);
  const sprites = Math.round((await watch(board, seconds)).sprites);
  await bare.page.addScriptTag({ path: join(ROOT, "node_modules", "pixi.js", "dist", "pixi.min.js") });
  await bare.page.evaluate(barePixi, sprites);
  await watch(bare, 2 * seconds);

  const rounds: [Round, Round][] = [];
  for (let i = 0; i < count; i++) rounds.push([await watch(board, seconds), await watch(bare, seconds)]);
  const of = (side: 0 | 1, key: keyof Round): number => median(rounds.map((round) => round[side][key]));
  return [
    {
      name: "The board: draw calls",
      value: await board.page.evaluate(() => probe.mostDrawCalls),
      unit: "",
      least: 1,
      most: 20,
      isCount: true,
      note: `the most in a frame, for ${rounded(sprites)} sprites`,
    },
    {
      name: "The board: script for a frame",
      value: of(0, "script") / of(1, "script"),
      unit: "× bare Pixi",
      most: 3,
      note: `${rounded(of(0, "script"))} ms against ${rounded(of(1, "script"))}, at ${Math.round(of(0, "rate"))} frames a second; drawing is ${rounded(of(0, "drawing"))}`,
    },
  ];
}
