import { expect, onTestFinished, test } from "vitest";
import { JobError, JobPool } from "../../server/jobs/pool.ts";
import { classic, newMatch } from "../support/sim.ts";

function poolWith(limits) {
  const pool = new JobPool(limits);
  onTestFinished(() => pool.close());
  return pool;
}

const { settings, rules, world } = newMatch(classic);
const terms = { pack: classic, settings, rules: rules.version };
const short = { terms, world: JSON.stringify(world), log: [], tick: 10 };
/** No one calls the first wave, so this plays all twelve hours. */
const endless = { terms, logPages: [], wave: 1 };
const tickOf = (snapshot) => JSON.parse(snapshot.world).tick;

test("a job that outlasts its time is stopped with the cause, and the pool goes on", async () => {
  const pool = poolWith({ threads: 1, seconds: 0.02 });
  await expect(pool.run("replayToWave", endless)).rejects.toThrow(
    new JobError("That takes longer than the limit of 0.02 s."),
  );
  await expect(pool.run("replayToWave", endless)).rejects.toThrow(JobError);
});

test("a job that outgrows its memory is stopped with the cause, and the next one runs", async () => {
  const pool = poolWith({ threads: 1, megabytes: 64 });
  const entry = JSON.stringify({ tick: 0, seat: 0, order: { type: "upgrade", id: 1, targeting: "last" } });
  const long = { terms, logPages: Array(500).fill(Array(2000).fill(entry).join()), wave: 1 };
  await expect(pool.run("replayToWave", long)).rejects.toThrow(/more memory than the limit of 64 MB/);
  expect(tickOf(await pool.run("playOn", short))).toBe(10);
});

test("retries leave a thread for recoveries, and a full queue turns work away", async () => {
  const pool = poolWith({ threads: 2, waiting: 2 });
  const finished: string[] = [];
  const retry = () => pool.run("replayToWave", endless).then(() => finished.push("retry"));
  const jobs = [retry(), retry(), pool.run("playOn", short).then(() => finished.push("recovery")), retry()];
  await expect(pool.run("playOn", short)).rejects.toThrow(/busy/);
  await Promise.all(jobs);
  expect(finished.indexOf("recovery")).toBeLessThan(2);
});
