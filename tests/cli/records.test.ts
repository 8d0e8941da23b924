import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readRecord } from "#shared/record/read.ts";
import { MAX_RECORD_BYTES, sealed } from "#shared/record/record.ts";
import { verify } from "#shared/record/verify.ts";
import { holdline, scratch } from "../support/cli.ts";
import { PACKS } from "../support/sim.ts";

const storedAt = (id: string) => `tests/fixtures/records/${id}.json.gz`;
const stored = (id: string) => gunzipSync(readFileSync(storedAt(id))).toString();
const cookie = stored("cookie");

function edited(edit: (record) => unknown) {
  const record = JSON.parse(cookie);
  edit(record);
  return record;
}

function fileOf(content: string | Buffer) {
  const file = join(scratch(), "match.json");
  writeFileSync(file, content);
  return file;
}

// If one of these fails, the simulation's behaviour has changed: that takes a new rules version, not a new record.
test.each([...PACKS.keys()])("the stored match of %s still plays as recorded", (id) => {
  const { record, intact } = readRecord(stored(id));
  expect([record.pack.id, intact]).toEqual([id, true]);
  expect(verify(record)).toEqual({ result: record.result });
});

test("`verify` prints what `simulate` printed for the record that it wrote", async () => {
  const out = join(scratch(), "match.json");
  const played = await holdline([
    "simulate",
    "--pack",
    "shared/packs/cookie",
    "--players",
    "2",
    "--json",
    "--out",
    out,
  ]);
  expect(Object.keys(JSON.parse(played.stdout))).toEqual(["outcome", "wave", "lives", "score", "ticks", "hash"]);
  expect(await holdline(["verify", out, "--json"])).toEqual({ code: 0, stdout: played.stdout, stderr: "" });
});

test("`verify` reads a gzipped record", async () => {
  const { code, stdout } = await holdline(["verify", storedAt("cookie")]);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^Verified: won at wave 6/)]);
});

test.each(
  Object.entries<[() => string | Buffer, RegExp]>({
    "is cut": [() => cookie.slice(0, cookie.length / 2), /cut short/],
    "is gzipped and cut": [() => gzipSync(cookie).subarray(0, 500), /cut short/],
    "has an altered log": [
      () => JSON.stringify(edited(({ log }) => log.shift())),
      /altered or damaged: checkpoint 1 \(tick 900\) differs/,
    ],
    "has two wrong checkpoints under a fresh seal": [
      () => JSON.stringify(sealed(edited(({ checkpoints }) => (checkpoints[2].hash = checkpoints[4].hash = "0")))),
      /does not play as recorded: checkpoint 3 \(tick 2700\) differs/,
    ],
    "unpacks to more than the limit": [() => gzipSync(Buffer.alloc(MAX_RECORD_BYTES + 1, " ")), /too large.*16 MB/],
    "has newer rules": [() => JSON.stringify(edited((record) => (record.rules = 1000))), /newer Holdline/],
    "is no record": [() => readFileSync("package.json"), /not a Holdline record/],
  }),
)("`verify` exits with 1 and one line for a file that %s", async (_, [content, message]) => {
  const { code, stdout, stderr } = await holdline(["verify", fileOf(content())]);
  expect([code, stdout, ...stderr.trim().split("\n")]).toEqual([1, "", expect.stringMatching(message)]);
});

test("`verify` refuses a file that is larger than the limit", async () => {
  const file = fileOf(cookie);
  truncateSync(file, MAX_RECORD_BYTES + 1);
  expect(await holdline(["verify", file])).toMatchObject({ code: 1, stderr: expect.stringMatching(/too large/) });
});

test.each([
  [["verify", "nowhere.json"], /no file at/],
  [["simulate", "--pack", "cookie", "--map", "moon"], /no map "moon". Choose from: picnic/],
])("%j is a wrong call", async (args, message) => {
  expect(await holdline(args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

test.each(
  Object.entries<[(record) => unknown, RegExp]>({
    "a newer format": [(record) => record.version++, /newer Holdline/],
    "a missing log": [(record) => delete record.log, /altered or damaged: log/],
    "a broken pack": [({ pack }) => (pack.creeps.ant.hp = -1), /its pack is broken/],
    "a map that its pack lacks": [({ settings }) => (settings.map = "constructor"), /lacks its map/],
    "more than 12 hours of play": [({ result }) => (result.ticks = 1e9), /too long/],
  }),
)("a record with %s is refused before it is played", (_, [edit, message]) => {
  expect(() => readRecord(JSON.stringify(edited(edit)))).toThrow(message);
});

test("an edit that play cannot show still breaks the seal", () => {
  expect(readRecord(JSON.stringify(edited(({ names }) => (names[0] = "Someone else")))).intact).toBe(false);
});

test("a claim of a better result differs at the final checkpoint", () => {
  expect(verify(edited(({ result }) => result.score++)).difference).toMatch(/^the final checkpoint/);
});
