import { type TerrainOrder, terrainPicture } from "../art/terrain/picture.ts";

/** The terrain takes a phone a second to paint, so a worker does it, and the page goes on taking orders. */

type Picture = ImageBitmap | HTMLCanvasElement;

let worker: Worker | undefined;
let hasFailed = !("OffscreenCanvas" in window);
/** Those who wait, in the order that they asked. They are given nothing if the worker fails. */
const waiting: ((picture?: ImageBitmap) => void)[] = [];

/** Fetches the worker ahead of the first board. It stays for the page. */
export function startGroundWorker(): void {
  if (worker || hasFailed) return;
  worker = new Worker(new URL("./ground-worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }) => waiting.shift()?.(data);
  // Its file is out of reach while a server restarts, and gone after an upgrade.
  worker.onerror = (event) => {
    event.preventDefault();
    hasFailed = true;
    worker!.terminate();
    for (const resolve of waiting.splice(0)) resolve();
  };
}

/** Where there can be no worker, the page paints it. */
export async function paintAside(order: TerrainOrder): Promise<Picture> {
  startGroundWorker();
  if (hasFailed) return terrainPicture(order);
  worker!.postMessage(order);
  return (await new Promise<ImageBitmap | undefined>((resolve) => waiting.push(resolve))) ?? terrainPicture(order);
}
