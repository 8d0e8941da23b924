import { readFileSync } from "node:fs";
import { launchChromium } from "./chromium.ts";

/** Draws the icons for a home screen from the favicon. */

/** `shield` is its share of the side. A launcher may cut a maskable icon down to a circle of 80%. */
const ICONS = [
  { name: "apple-touch-icon", side: 180, shield: 0.78, corners: 0 },
  { name: "icon-192", side: 192, shield: 0.78, corners: 0.2 },
  { name: "icon-512", side: 512, shield: 0.78, corners: 0.2 },
  { name: "icon-maskable", side: 512, shield: 0.58, corners: 0 },
];

const favicon = readFileSync("client/public/favicon.svg", "utf8");
const browser = await launchChromium();
const page = await browser.newPage();
for (const { name, side, shield, corners } of ICONS) {
  await page.setViewportSize({ width: side, height: side });
  await page.setContent(`
    <style>
      div { position: fixed; inset: 0; display: grid; place-items: center; background: #2f6b3a; border-radius: ${corners * side}px }
      svg { width: ${shield * side}px; translate: 0 3% }
    </style>
    <div>${favicon}</div>`);
  await page.screenshot({ path: `client/public/${name}.png`, omitBackground: true });
}
await browser.close();
