import { expect, test } from "vitest";
import { expectText, joinAs, plugInGamepad, useBrowser } from "../support/browser.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
const browser = useBrowser();

test("a new friend reads the first prompt before joining in, and a gamepad closes the story and then the prompt", async () => {
  const host = await server.host({ pack: "frontier", stage: "first-light" });
  await host.request("start");
  const page = await browser.open(`${server.url}/r/${host.roomId}`);
  await joinAs(page, "Bo");
  await page.getByText("to join in and earn").waitFor();
  await page.getByText("Pick a tower").waitFor();

  const story = page.getByRole("region", { name: "Story" });
  await story.waitFor();
  await page.locator(".match canvas[data-grid]").waitFor();
  const push = await plugInGamepad(page);
  await push("B");
  await story.waitFor({ state: "detached" });
  expect(await page.getByRole("dialog").count()).toBe(0);
  await push("B");
  await page.getByRole("dialog").getByText("Dismiss the hint").click();
  await expectText(page.getByRole("note"), "call the first wave");
});
