import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { holdline, scratch, serve } from "../support/cli.ts";
import { mapsApi, mapText } from "../support/maps.ts";
import { reasonOf, useServer } from "../support/server.ts";

const server = useServer();
const maps = mapsApi(() => server.url);

test("a host lists maps as plain text and removes one while the server runs, and its match goes on", async () => {
  const id = await maps.publish({
    map: mapText().replace("Brook", String.raw`"\e[2J|\x9b0m\u200f\nBrook"`),
    author: "\u0007Ada",
  });
  const draft = await maps.publish({ draft: true });
  const host = await server.started({ pack: undefined, sharedMap: id });

  const { stdout } = await holdline(["maps", "list", "--data", server.data]);
  expect(stdout.trimEnd().split("\n").slice(2)).toEqual([
    expect.stringMatching(new RegExp(`^\\| ${id} \\| frontier .* Ada +\\| \\[2J\\\\\\| 0m<U\\+200f> Brook \\|$`)),
  ]);
  expect(stdout).not.toContain(draft);

  const removal = await holdline(["maps", "remove", `${server.url}/m/${id}`, "meadow"], { HOLDLINE_DATA: server.data });
  expect(removal).toEqual({
    code: 1,
    stdout: `Removed ${id}.\n`,
    stderr: `There is no shared map "meadow" in ${server.data}.\n`,
  });
  expect((await maps.get(id)).status).toBe(404);
  expect(await reasonOf(host, "next-wave", { wave: 1 })).toBeUndefined();
  expect(server.logged.join("")).not.toMatch(/Brook|Ada/);
});

test("the flags of serve open the gallery, and limit what one address may send in a minute", async () => {
  const { url } = await serve(["--max-uploads", "2"], { HOLDLINE_SHARING: "gallery" });
  const other = mapsApi(() => url);
  expect(await other.ask("")).toEqual({ status: 200, body: [] });
  const answers = [await other.send({ token: "" }), await other.send({ token: "" }), await other.send({ draft: true })];
  expect(answers.map(({ status }) => status)).toEqual([400, 400, 429]);
  expect(answers[2].body.error).toContain("2 maps sent a minute");
});

test("to look for maps makes no store, and upgrades none", async () => {
  const [empty, older] = [scratch(), scratch()];
  const before = gunzipSync(readFileSync("tests/fixtures/store-3/holdline.db.gz"));
  writeFileSync(join(older, "holdline.db"), before);
  const runs = await Promise.all([empty, older].map((data) => holdline(["maps", "list", "--json", "--data", data])));
  expect(runs).toEqual([empty, older].map(() => ({ code: 0, stdout: "[]\n", stderr: "" })));
  expect(existsSync(join(empty, "holdline.db"))).toBe(false);
  expect(readFileSync(join(older, "holdline.db")).equals(before)).toBe(true);
});
