import { expect, onTestFinished, test, vi } from "vitest";
import { JobError } from "../../server/jobs/pool.ts";
import { CpuShare } from "../../server/room/cpu-share.ts";
import { button, expectText, expectToast, resultOf, useBrowser } from "../support/browser.ts";
import { usePlaying } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";
import { PACKS } from "../support/sim.ts";

/** A wave a second, of creeps that all but stand still. */
const classic = PACKS.get("classic")!;
const jam = {
  ...classic,
  id: "jam",
  name: "Jam",
  pacing: { ...classic.pacing, seconds: 1 },
  creeps: Object.fromEntries(Object.entries(classic.creeps).map(([id, creep]) => [id, { ...creep, speed: 1 }])),
};
const server = useServer({ packs: new Map([...PACKS, ["jam", jam]]) });
const browser = useBrowser();
const play = usePlaying(server, browser);

async function playToTheEnd({ page, match, playUntil }: Awaited<ReturnType<typeof play>>) {
  await button(page, /^Call wave 1/).click();
  await until(() => match.world.wave > 0);
  playUntil();
  return resultOf(page);
}

test("a match that passes its budget names the limit in its result, and at the end of its replay", async () => {
  const playing = await play({ pack: "jam" });
  const { page, match } = playing;
  const cause = /The match was ended because it passed the limit on waves/;
  await expectText(await playToTheEnd(playing), cause);

  await page.goto((await page.getByRole("link", { name: "Watch replay" }).getAttribute("href"))!);
  await page.getByLabel("Timeline").fill(String(match.world.tick));
  await page.getByText(cause).waitFor();
});

test("the page says while a room is slowed, while a retry is under way, and when the server is too busy for one", async () => {
  onTestFinished(() => void vi.restoreAllMocks());
  const playing = await play();
  const { page, match } = playing;
  const slowed = vi.spyOn(CpuShare.prototype, "isSlowed", "get").mockReturnValue(true);
  await page.getByText("running slower").waitFor();
  slowed.mockRestore();
  await page.getByText("running slower").waitFor({ state: "detached" });

  await playToTheEnd(playing);
  expect(match.world.phase).toBe("lost");
  const job = Promise.withResolvers<never>();
  const run = vi.spyOn(server.services.jobs, "run").mockImplementationOnce(() => job.promise);
  await button(page, "Retry the wave").click();
  await page.getByText("Rewinding the wave").waitFor();
  await until(() => run.mock.calls.length > 0);
  job.reject(new JobError("No worker is free."));
  await expectToast(page, "The server is busy");
  await button(page, "Retry the wave").click();
  await page.getByRole("region", { name: "Result" }).waitFor({ state: "detached" });
});
