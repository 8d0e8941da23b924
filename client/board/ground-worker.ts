import { type TerrainOrder, terrainPicture } from "../art/terrain/picture.ts";

/** Answers each order with its picture. */
addEventListener("message", ({ data }: MessageEvent<TerrainOrder>) => {
  const picture = (terrainPicture(data) as unknown as OffscreenCanvas).transferToImageBitmap();
  postMessage(picture, { transfer: [picture] });
});
