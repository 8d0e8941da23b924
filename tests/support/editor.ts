import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { parse } from "yaml";
import { dragThrough as drag } from "../../scripts/chromium.ts";
import { gridOf } from "./board.ts";
import { press, settled } from "./browser.ts";

export { touch } from "../../scripts/chromium.ts";

/** Waits until the map lies still, since a panel that opens moves it. */
export async function dragThrough(...[page, ...way]: Parameters<typeof drag>) {
  await gridOf(page);
  await drag(page, ...way);
}

/** The open map, as its downloaded file has it. */
export async function downloaded(page: Page) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Menu", "Download as a file")]);
  return { file: download.suggestedFilename(), ...parse(readFileSync(await download.path(), "utf8")) };
}

export async function openFile(page: Page, name: string, buffer: Buffer) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open a file")]);
  await chooser.setFiles({ name, buffer, mimeType: "text/plain" });
}

export async function dropFile(page: Page, name: string, text: string) {
  await settled(page);
  await page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
}
