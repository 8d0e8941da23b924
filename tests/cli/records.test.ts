import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { type Checkpoint, stepAndMark } from "#shared/record/checkpoints.ts";
import { readRecordFile, verifyRecordFile } from "#shared/record/file.ts";
import { readRecord } from "#shared/record/read.ts";
import { MAX_RECORD_BYTES, recordOf, sealed } from "#shared/record/record.ts";
import { verify } from "#shared/record/verify.ts";
import { formatResult, simulateCommand } from "../../server/cli/simulate.ts";
import { verifyCommand } from "../../server/cli/verify.ts";
import { loadPack } from "../../server/packs.ts";
import { holdline, scratch } from "../support/cli.ts";
import { must, newMatch } from "../support/sim.ts";

const storedAt = (id: string) => `tests/fixtures/records/${id}.json.gz`;
const stored = (id: string) => gunzipSync(readFileSync(storedAt(id))).toString();
const cookie = stored("cookie");
const caseOf = (name: string) => readFileSync(`tests/cases/files/${name}/record.json.gz`);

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
test.each(readdirSync("tests/fixtures/records"))("the stored record %s still plays as recorded", async (file) => {
  const bytes = readFileSync(`tests/fixtures/records/${file}`);
  expect(await verifyRecordFile(bytes)).toEqual({ result: JSON.parse(gunzipSync(bytes).toString()).result });
});

test.each([
  ["frontier", "maze"],
  ["frontier", "seats"],
  ["garden", "garden"],
])("the files of %s in format 1 still play the stored record %s", (id, name) => {
  const { record } = readRecord(stored(name));
  expect(record.rules).toBe(1);
  expect(verify({ ...record, pack: loadPack(`tests/fixtures/packs-1/${id}`) })).toEqual({ result: record.result });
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
  expect(Object.keys(JSON.parse(played.stdout))).toEqual([
    "outcome",
    "wave",
    "lives",
    "score",
    "ticks",
    "hash",
    "towers",
    "earners",
    "cells",
  ]);
  expect(await holdline(["verify", out, "--json"])).toEqual({ code: 0, stdout: played.stdout, stderr: "" });
});

test("`verify` reads a gzipped record", async () => {
  const { code, stdout } = await holdline(["verify", storedAt("cookie")]);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^Verified: won at wave 6/)]);
});

test.each(
  Object.entries<() => Buffer[]>({
    "in several members": () => [gzipSync(cookie.slice(0, 999)), gzipSync(cookie.slice(999))],
    "padded with zeros": () => [gzipSync(cookie), Buffer.alloc(10_240)],
  }),
)("`verify` reads a gzipped record %s", async (_, parts) => {
  const { code, stdout } = await holdline(["verify", fileOf(Buffer.concat(parts()))]);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^Verified: won at wave 6/)]);
});

test.each(
  Object.entries<[() => Buffer, RegExp]>({
    "is cut": [() => gzipSync(cookie).subarray(0, 500), /cut short/],
    "adds up to more than the limit": [
      () => Buffer.concat(Array(17).fill(gzipSync(Buffer.alloc(2 ** 20, " ")))),
      /too large/,
    ],
  }),
)("`verify` refuses a gzipped record whose content %s", async (_, [content, cause]) => {
  await expect(verifyCommand().parseAsync([fileOf(content())], { from: "user" })).rejects.toThrow(cause);
});

test("`verify` exits with 1 and one line for a file that it refuses", async () => {
  const file = fileOf(cookie.slice(0, 999));
  const stderr = `${file}: The record is cut short. Copy or download it again.\n`;
  expect(await holdline(["verify", file])).toEqual({ code: 1, stdout: "", stderr });
});

test.each(
  Object.entries<() => string | Buffer>({
    "a byte-order mark": () => `\ufeff${cookie}`,
    "UTF-16LE and a mark": () => gunzipSync(caseOf("record-utf16")),
    "UTF-16BE and no mark": () => Buffer.from(cookie, "utf16le").swap16(),
    "gzipped UTF-16": () => caseOf("record-utf16"),
    "indentation and CRLF": () => JSON.stringify(JSON.parse(cookie), null, 2).replaceAll("\n", "\r\n"),
    "moved keys, where no order matters": () => JSON.stringify({ seal: "", ...JSON.parse(cookie) }),
  }),
)("a record saved with %s verifies", async (_, content) => {
  expect(await verifyRecordFile(Buffer.from(content()))).toMatchObject({ result: { outcome: "won" } });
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
    "is empty": [() => "", /is empty/],
    "is zipped": [() => "PK\x03\x04", /zip file/],
    "was saved in a code page": [
      () => Buffer.from(JSON.stringify(sealed(edited(({ names }) => (names[0] = "Zoë")))), "latin1"),
      /Windows code page/,
    ],
    "has had its keys sorted": [
      () => caseOf("record-sorted-keys"),
      /sorted or moved the file's keys.*use the original/,
    ],
    "has millions of bad commands": [() => caseOf("record-bad-log"), /altered or damaged: log\.0/],
    "has millions of bad values in its pack": [
      () => cookie.replace('"teamHp":[', `$&${"0,".repeat(4e6)}`),
      /its pack is broken \(teamHp/,
    ],
    "has millions of lists": [() => cookie.replace('"log":[', `$&${"[],".repeat(4e6)}`), /far more lists/],
    "claims hours with no checkpoints": [
      () =>
        JSON.stringify(
          sealed(
            edited((record) =>
              Object.assign(record, { log: [], checkpoints: [] }, { result: { ...record.result, ticks: 1e6 } }),
            ),
          ),
        ),
      /one checkpoint for every 30 s/,
    ],
    "puts a checkpoint hours ahead": [
      () => JSON.stringify(sealed(edited(({ checkpoints }) => (checkpoints[0].tick = 1e6)))),
      /one checkpoint for every 30 s/,
    ],
  }),
)("a file that %s is refused with the cause", async (_, [content, message]) => {
  expect(await verifyRecordFile(Buffer.from(content()))).toEqual({ refusal: expect.stringMatching(message) });
});

test("a record's names and its pack's text are cleaned, and its seal still holds", async () => {
  const marked = sealed(edited(({ names, pack }) => (names[0] = pack.creeps.ant.name = "A\u202e\x1bnt")));
  const { record, intact } = await readRecordFile(Buffer.from(JSON.stringify(marked)));
  expect([record.names[0], record.pack.creeps.ant.name, intact]).toEqual(["A  nt", "A  nt", true]);
});

test("`verify` refuses a file that is larger than the limit", async () => {
  const file = fileOf(cookie);
  truncateSync(file, MAX_RECORD_BYTES + 1);
  await expect(verifyCommand().parseAsync([file], { from: "user" })).rejects.toMatchObject({
    exitCode: 1,
    message: expect.stringMatching(/too large/),
  });
});

test.each([
  [["nowhere.json"], verifyCommand, /no file at/],
  [["--pack", "cookie", "--map", "moon"], simulateCommand, /no map "moon". Choose from: picnic/],
])("%j is a wrong call", async (args, command, message) => {
  await expect(command().parseAsync(args, { from: "user" })).rejects.toMatchObject({
    exitCode: 2,
    message: expect.stringMatching(message),
  });
});

test.each(
  Object.entries<[(record) => unknown, RegExp]>({
    "a newer format": [(record) => record.version++, /newer Holdline/],
    "its version as text": [(record) => (record.version = "1"), /altered or damaged: version/],
    "an unknown order": [({ log }) => (log[2].order.type = "PLACE"), /log.2.order: it is of no known form/],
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
  const { record } = readRecord(JSON.stringify(edited(({ result }) => result.score++)));
  expect(verify(record).difference).toMatch(/^the final checkpoint/);
});

test("a record that ends on a limit verifies and names it, and one that plays on past it is refused", async () => {
  const match = newMatch(loadPack("tests/cases/heavy/trigger-queue-oom"));
  const checkpoints: Checkpoint[] = [];
  must(match, { type: "next-wave", wave: 1 });
  while (match.world.phase === "playing") stepAndMark(match, checkpoints);
  const record = recordOf(match, checkpoints, ["Ada"]);
  const verified = (content: object) => verifyRecordFile(Buffer.from(JSON.stringify(sealed(content))));
  const named = /passed the limit on abilities set off in one tick/;

  expect(await verified(record)).toEqual({ result: { ...record.result, limit: "triggers" } });
  expect(formatResult(record.result)).toMatch(named);
  const result = { ...record.result, limit: undefined, ticks: record.result.ticks + 9 };
  expect(await verified({ ...record, result })).toEqual({ refusal: expect.stringMatching(named) });
});
