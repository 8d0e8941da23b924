import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";
import { beforeAll, expect, test } from "vitest";
import { verify } from "#shared/record/verify.ts";
import { findProgram } from "../../scripts/chromium.ts";
import { scratch } from "../support/cli.ts";
import { PACKS } from "../support/sim.ts";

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

test.each([...PACKS.keys()])("a whole match of %s has the same hashes in SpiderMonkey as in Node", async (id) => {
  const text = gunzipSync(readFileSync(`tests/fixtures/records/${id}.json.gz`)).toString();
  const script = join(scratch(), "match.js");
  writeFileSync(script, `${bundle}\nprint(JSON.stringify(playback.verify(JSON.parse(${JSON.stringify(text)}))));`);
  const { stdout } = await promisify(execFile)(findProgram(["js102"], "SPIDERMONKEY"), [script]);

  // A verdict with no difference means that every checkpoint on the way matched too.
  const record = JSON.parse(text);
  expect(verify(record)).toEqual({ result: record.result });
  expect(JSON.parse(stdout)).toEqual({ result: record.result });
});
