import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";
import { beforeAll, expect, test } from "vitest";
import { type Checkpoint, stepAndMark } from "#shared/record/checkpoints.ts";
import { readRecord } from "#shared/record/read.ts";
import { type MatchRecord, recordOf } from "#shared/record/record.ts";
import { verify } from "#shared/record/verify.ts";
import { apply } from "#shared/sim/apply.ts";
import { findProgram } from "../../scripts/chromium.ts";
import { scratch } from "../support/cli.ts";
import { medley } from "../support/medley.ts";
import { BUSY_MOVES, play } from "../support/random-play.ts";
import { newMatch, PACKS, withGold } from "../support/sim.ts";

let bundle: string;

beforeAll(async () => {
  const built = await build({
    configFile: false,
    logLevel: "warn",
    build: {
      write: false,
      target: "firefox102",
      lib: { entry: resolve("shared/record/verify.ts"), name: "playback", formats: ["iife"] },
    },
  });
  bundle = (built as Rolldown.RolldownOutput[])[0].output[0].code;
});

/** A verdict with no difference means that every checkpoint on the way matched too. */
async function expectBothToVerify(record: MatchRecord) {
  const script = join(scratch(), "match.js");
  const text = JSON.stringify(JSON.stringify(record));
  writeFileSync(script, `${bundle}\nprint(JSON.stringify(playback.verify(JSON.parse(${text}))));`);
  const { stdout } = await promisify(execFile)(findProgram(["js102"], "SPIDERMONKEY"), [script]);
  expect(verify(record)).toEqual({ result: record.result });
  expect(JSON.parse(stdout)).toEqual({ result: record.result });
}

test.each([...PACKS.keys(), "over-budget", "medley", "undo"])(
  "the stored match %s has the same hashes in SpiderMonkey as in Node",
  (id) => {
    const text = gunzipSync(readFileSync(`tests/fixtures/records/${id}.json.gz`)).toString();
    return expectBothToVerify(readRecord(text).record);
  },
);

test.each([
  [medley, "field"],
  [medley, "maze"],
  [withGold(PACKS.get("frontier")!, 2000), "meadow"],
])("so has a new match of $0.id on $1, with heroes, powers and boons", (pack, map) => {
  const match = newMatch(pack, { map, seats: 3 });
  const checkpoints: Checkpoint[] = [];
  // Frontier's waves are longer, and its first boon comes later.
  for (let round = 0; round < (pack === medley ? 1 : 3); round++)
    play(match, BUSY_MOVES, () => stepAndMark(match, checkpoints));
  apply(match, 0, { type: "end" });
  const fields = match.log.flatMap(({ order }) => Object.keys(order));
  expect(fields).toEqual(expect.arrayContaining(["hero", "power", "boon"]));
  return expectBothToVerify(recordOf(match, checkpoints, []));
});
