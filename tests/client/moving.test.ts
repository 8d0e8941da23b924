import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { encode } from "uqr";
import { expect, test } from "vitest";
import { NO_EARNINGS } from "../../client/progress/earnings.ts";
import { joined, linksFor, QR_CAPACITY } from "../../client/progress/moving.ts";
import { packParcel, type Parcel, unpackParcel } from "../../client/progress/parcel.ts";
import { PACKS } from "../support/sim.ts";

const PAGE = "https://holdline.some-long-name.example.org/games/move";
const hash = (text: string) => createHash("sha256").update(text).digest("hex");
const tokenOf = (who: string) => hash(who).slice(0, 36);
/** Figures with no pattern, which deflate badly. */
const roll = (key: string, below: number) => parseInt(hash(key).slice(0, 8), 16) % below;
const table = (keys: string[], row) => Object.fromEntries(keys.map((key) => [key, row(key)]));

const frontier = PACKS.get("frontier")!;
const grounds = [...PACKS.values()].flatMap(({ id, maps, modes }) =>
  Object.keys(maps).flatMap((map) => Object.keys(modes).map((mode) => `${id}/${map}/${mode}`)),
);
const veteran: Parcel = {
  name: "Ada 塔",
  tokens: ["laptop", "phone"].map(tokenOf),
  outfit: "dragon stardust drake",
  earnings: {
    stages: table(
      Object.keys(frontier.stages).map((id) => `frontier/${id}`),
      (key) => ({ stars: 1 + roll(key, 3), badge: roll(key, 2) > 0 }),
    ),
    carried: { "frontier/meadow": 3, "frontier/fen": 1, "garden/lawn": 2 },
    bests: table(grounds, (key) => ({ stars: 1 + roll(key, 3), wave: 10 + roll(key, 50), score: roll(key, 90_000) })),
  },
};
const newcomer: Parcel = { name: "", tokens: [tokenOf("new")], outfit: "", earnings: NO_EARNINGS };

test.each([veteran, newcomer])("a link gives back all that went into it (%#)", async (parcel) => {
  expect(await unpackParcel(await packParcel(parcel))).toEqual(parcel);
});

test("a link of version 1 is read as it was written", async () => {
  const columns = [
    ["p/a b", [3, 1], [1, 0]],
    ["p/m", [2]],
    ["p/m/x y q/n/x", [1, 0, 3], [5, 6, 7], [10, 20, 30]],
  ];
  const text = deflateSync(JSON.stringify(["Bo", [tokenOf("Bo")], "robin", ...columns])).toString("base64url");
  expect((await unpackParcel(`1.${text}`)).earnings).toEqual({
    stages: { "p/a": { stars: 3, badge: true }, "p/b": { stars: 1, badge: false } },
    carried: { "p/m": 2 },
    bests: {
      "p/m/x": { stars: 1, wave: 5, score: 10 },
      "p/m/y": { stars: 0, wave: 6, score: 20 },
      "q/n/x": { stars: 3, wave: 7, score: 30 },
    },
  });
});

test("with every stage and every map won, the QR code is at most 97 squares a side and has every star", async () => {
  const { link, forQr } = await linksFor(veteran, PAGE);
  expect(encode("x".repeat(QR_CAPACITY), { border: 0 }).size).toBe(97);
  expect(forQr!.length).toBeLessThanOrEqual(QR_CAPACITY);
  const { stages, carried, bests } = (await unpackParcel(new URL(forQr!).hash.slice(1))).earnings;
  expect({ stages, carried }).toEqual({ stages: veteran.earnings.stages, carried: veteran.earnings.carried });
  for (const key of grounds) expect(bests[key].stars).toBe(veteran.earnings.bests[key].stars);
  expect(await unpackParcel(new URL(link).hash.slice(1))).toEqual(veteran);
});

test("a link that is cut short, altered or malformed is refused as damaged, and a later version as newer", async () => {
  const whole = await packParcel(veteran);
  const altered = [20, 200, whole.length - 4].map(
    (at) => whole.slice(0, at) + (whole[at] === "A" ? "B" : "A") + whole.slice(at + 1),
  );
  const sound = ["Bo", [tokenOf("Bo")], "", [""], [""], [""]];
  const malformed = [
    null,
    sound.with(0, 7 as never),
    sound.with(1, ["short"]),
    sound.with(1, []),
    sound.with(3, ["p/a", [4], [0]] as never),
    sound.with(3, ["p/a", [1]] as never),
    sound.with(4, ["__proto__", [1]] as never),
    sound.with(5, ["p/m/x", [1], [-1], [0]] as never),
  ].map((json) => `1.${deflateSync(JSON.stringify(json)).toString("base64url")}`);
  for (const text of ["hello", "1.", "0.abc", whole.slice(0, -3), whole.slice(0, 100), ...altered, ...malformed])
    await expect(unpackParcel(text), text).rejects.toThrow("damaged or cut short");
  await expect(unpackParcel(whole.replace("1.", "2."))).rejects.toThrow("from a newer Holdline");
});

test("a browser that takes a link in keeps its own token, name and outfit, and gains what it lacks", () => {
  const own = { ...newcomer, name: "Bo", tokens: ["new", "phone"].map(tokenOf), outfit: "robin" };
  expect(joined(own, veteran)).toEqual({
    ...own,
    tokens: ["new", "laptop", "phone"].map(tokenOf),
    earnings: veteran.earnings,
  });
  expect(joined(newcomer, veteran)).toMatchObject({ name: veteran.name, outfit: veteran.outfit });
  expect(joined(veteran, veteran)).toEqual(veteran);
});
