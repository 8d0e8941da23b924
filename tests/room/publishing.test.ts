import { inflateSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { mapIds } from "#shared/content/choices.ts";
import { beyondLimits, MAP_LIMITS } from "#shared/protocol/map-limits.ts";
import { parseMapId } from "#shared/protocol/shared-maps.ts";
import { PALETTES } from "../../server/preview/palettes.ts";
import { EDGE_MAPS, HEAVY_MAPS } from "../support/heavy-maps.ts";
import { BROOK, mapsApi, mapText, newAuthor } from "../support/maps.ts";
import { useServer } from "../support/server.ts";
import { PACKS } from "../support/sim.ts";

const server = useServer();
const { services } = server;
const maps = mapsApi(() => server.url);
const times = (count: number, make: (i: number) => unknown) => Array.from({ length: count }, (_, i) => make(i));

test("a map with faults is refused with the line, the field and the cause of each", async () => {
  const lines = ["name: Brook", 'rows: ["###", "..."]', "routes: [[[0, 0], [2, 1]]]", "waves: [[{ creep: kobolt }]]"];
  const { status, body } = await maps.send({ map: [...lines, "creeps: { rat: { hp: 1 } }"].join("\n") });
  expect([status, body.error]).toEqual([400, expect.stringMatching(/line 3: routes.*\(and 2 more\)/)]);
  expect(body.faults).toEqual([
    { line: 3, path: ["routes", 0, 1], cause: expect.stringMatching(/creeps walk on "#"/) },
    { line: 4, path: ["waves", 0, 0, "creep"], cause: expect.stringMatching(/did you mean "kobold"/) },
    { line: 5, path: ["creeps"], cause: expect.stringMatching(/unknown key "creeps"/) },
  ]);
});

const bomb = times(12, (i) => `a${i + 1}: &a${i + 1} [${times(9, () => `*a${i}`)}]`).join("\n");

test.each([
  ["no token", { token: undefined }, /^token: a token is/],
  ["an unknown pack", { pack: "frontear" }, /did you mean "frontier"/],
  ["fields in place of text", { map: BROOK }, /^map: it is the text/],
  ["an empty text", { map: "" }, /empty/],
  ["a list", { map: "- 1" }, /must hold fields/],
  ["broken YAML", { map: 'name: "Brook' }, /quot/],
  ["aliases that multiply", { map: `a0: &a0 x\n${bomb}` }, /aliases/],
  ["a key that would reach the prototype", { map: `${mapText()}__proto__: { a: 1 }` }, /not a plain name/],
  ["a built-in map as its parent", { parent: "meadow" }, /^parent: /],
  ["an author's name that is too long", { author: "a".repeat(25) }, /^author: a name is 1 to 24/],
  ["a note after its last wave", { map: mapText({ notes: [{ wave: 2 }] }) }, /no wave 2/],
  ["a byte too many", { map: mapText().padEnd(MAP_LIMITS.bytes, "#").replace(/#$/, "é") }, /64 kB/],
  ["a megabyte", { map: "#".repeat(2 ** 20) }, /64 kB/],
])("an upload with %s gets 400 and its fault", async (_, upload, cause) => {
  const { status, body } = await maps.send(upload);
  expect([status, `${body.faults[0].path.join(".")}: ${body.faults[0].cause}`]).toEqual([
    400,
    expect.stringMatching(cause),
  ]);
});

test("each limit takes a map at its very edge, and names the field of one that is past it", () => {
  const plain = { ...PACKS.get("frontier")!.maps.meadow, ...BROOK, notes: [] };
  const group = { creep: "rat", count: 1 };
  const sized = {
    width: (n) => ({ rows: ["#".repeat(n)] }),
    height: (n) => ({ rows: times(n, () => "#") }),
    routes: (n) => ({ routes: times(n, () => BROOK.routes[0]) }),
    waves: (n) => ({ waves: times(n, () => [group]) }),
    groups: (n) => ({ waves: [times(250, () => group), times(n - 250, () => group)] }),
    creepsInWave: (n) => ({ waves: [[group, { ...group, upTo: n - 1 }]] }),
    notes: (n) => ({ notes: times(n, (wave) => ({ wave })) }),
    towers: (n) => ({ towers: times(n, () => ({})) }),
  };
  const found = Object.entries(sized).map(([limit, make]) =>
    [0, 1].map((more) =>
      beyondLimits({ ...plain, ...make(MAP_LIMITS[limit] + more) } as never).map(({ path }) => path),
    ),
  );
  const fields = [["rows"], ["rows"], ["routes"], ["waves"], ["waves"], ["waves", 0], ["notes"], ["towers"]];
  expect(found).toEqual(fields.map((path) => [[], [path]]));
});

test("every built-in map is within the limits, so that it can be remixed", () => {
  const all = [...PACKS.values()].flatMap((pack) => mapIds(pack).map((id) => pack.maps[id]));
  expect(all.flatMap(beyondLimits)).toEqual([]);
});

test("routes that are too winding or too slow to lay out are refused", async () => {
  const { rows } = JSON.parse(EDGE_MAPS.road);
  const stops = [0, 62, 30].map((y) => [0, y]);
  const causeWith = async (waypoints) =>
    (await maps.send({ map: mapText({ rows, routes: times(4, () => times(waypoints, (i) => stops[i % 3])) }) })).body
      .error;
  expect(await causeWith(20)).toMatch(/at most 2000 corners/);
  expect(await causeWith(200)).toMatch(/too long to lay out/);
});

test("the heavy packs' maps are refused, unless only their pack made them heavy", async () => {
  const taken: string[] = [];
  for (const [name, map] of Object.entries(HEAVY_MAPS)) {
    const { status, body } = await maps.send({ map });
    expect([status, body.faults?.length > 0], name).toEqual(body.id ? [200, false] : [400, true]);
    if (body.id) taken.push(name);
  }
  expect(taken).toEqual(["spawn-periodic", "waves-pile-up"]);
});

test("the same shapes, cut to just inside the limits, are taken", async () => {
  const answers = await Promise.all(Object.values(EDGE_MAPS).map((map) => maps.send({ map })));
  expect(answers.flatMap(({ body }) => body.error ?? [])).toEqual([]);
});

test("the same upload again gives the same id with no second check, and any change a new one", async () => {
  const token = newAuthor();
  const id = await maps.publish({ token });
  const run = vi.spyOn(services.jobs, "run");
  onTestFinished(() => run.mockRestore());
  expect([await maps.publish({ token }), run.mock.calls.length]).toEqual([id, 0]);
  const edit = await maps.publish({ token, map: mapText({ name: "Beck" }), parent: id });
  expect([(await maps.get(id)).body.name, (await maps.get(edit)).body.parent]).toEqual([
    "Brook",
    { id, name: "Brook", author: "" },
  ]);
});

test("a preview is a PNG of that map, drawn once", async () => {
  const id = await maps.publish({
    map: mapText({ biome: "desert", rows: ["..........", "##########", "....~~...."] }),
  });
  const run = vi.spyOn(services.jobs, "run");
  onTestFinished(() => run.mockRestore());
  const [first] = await Promise.all(
    times(3, () => fetch(`${server.url}/api/maps/${id}/preview.png`)) as Promise<Response>[],
  );
  expect([first.headers.get("content-type"), run.mock.calls.length]).toEqual(["image/png", 1]);
  const png = Buffer.from(await first.arrayBuffer());
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  expect([png.toString("latin1", 1, 4), width, height]).toEqual(["PNG", 1200, 630]);
  const rows = inflateSync(png.subarray(png.indexOf("IDAT") + 4));
  const colourAt = (y: number) => `#${rows.subarray(y * (1 + 3 * width) + 1 + 3 * 600).toString("hex", 0, 3)}`;
  // Its middle is on the road, and a cell is about 95 pixels high.
  const { outside, road, water } = PALETTES.desert;
  expect([colourAt(315), colourAt(410)]).toEqual([road, water]);
  expect(rows.toString("hex")).toContain(outside.slice(1).repeat(20));
});

test("with sharing off no map is taken, found or played, and with links there is no gallery", async () => {
  const token = newAuthor();
  const id = await maps.publish({ token });
  expect([(await maps.ask("")).status, (await maps.list(id, token)).status]).toEqual([403, 403]);
  services.sharing = "off";
  onTestFinished(() => void (services.sharing = "links"));
  for (const { status, body } of [await maps.send({ draft: true }), await maps.get(id)])
    expect([status >= 403, body.error]).toEqual([true, expect.stringContaining("does not share maps")]);
  expect(await maps.mine(token)).toEqual([]);
  await expect(server.host({ pack: undefined, sharedMap: id })).rejects.toThrow("does not share maps");
});

test("a map's id is found in a link, a sentence or its own letters, and nothing else is taken for one", () => {
  const id = "bcdfgh2345";
  const typed = [
    ` ${id.toUpperCase()} `,
    `https://example.org/m/td/m/${id}?from=chat`,
    `Try http://[::1]:2567/m/${id}.`,
  ];
  expect(typed.map(parseMapId)).toEqual([id, id, id]);
  expect(["meadow", `/m/${id}x`, "/r/ACDEFG", ""].map(parseMapId)).toEqual(Array(4).fill(undefined));
});
