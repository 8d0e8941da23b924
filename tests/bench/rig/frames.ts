import { setTimeout as wait } from "node:timers/promises";
import type * as Pixi from "pixi.js";
import type { Browser } from "playwright-core";
import { type Figure, median, rounded } from "../figure.ts";
import { openProbed, PIXI_SCRIPT, type Probed } from "./page.ts";

/** What a frame of the board costs, against one of bare Pixi. */

declare const PIXI: typeof Pixi;

/** Times are in milliseconds a frame: `drawing` in its callback, and `script` in any script, patches and HUD too. */
export interface Round {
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

export async function watch({ page, devtools }: Probed, seconds: number): Promise<Round> {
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

export async function openBarePixi(browser: Browser, sprites: number): Promise<Probed> {
  const bare = await openProbed(browser, "about:blank");
  await bare.page.addScriptTag({ path: PIXI_SCRIPT });
  await bare.page.evaluate(barePixi, Math.round(sprites));
  return bare;
}

/** Each of `rounds` has the board's, and then bare Pixi's. */
export async function frameFigures(name: string, { page }: Probed, rounds: [Round, Round][]): Promise<Figure[]> {
  const of = (side: 0 | 1, key: keyof Round): number => median(rounds.map((round) => round[side][key]));
  return [
    {
      name: `${name}: draw calls`,
      value: await page.evaluate(() => probe.mostDrawCalls),
      unit: "",
      least: 1,
      most: 20,
      isCount: true,
      note: `the most in a frame, for ${rounded(Math.round(of(0, "sprites")))} sprites`,
    },
    {
      name: `${name}: script for a frame`,
      value: of(0, "script") / of(1, "script"),
      unit: "× bare Pixi",
      most: 2.5,
      note: `${rounded(of(0, "script"))} ms against ${rounded(of(1, "script"))}, at ${Math.round(of(0, "rate"))} frames a second; drawing is ${rounded(of(0, "drawing"))}`,
    },
  ];
}
