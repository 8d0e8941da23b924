import { readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect } from "vitest";
import { parse, stringify } from "yaml";
import { formatFault } from "#shared/content/check/faults.ts";
import { checkPack } from "#shared/content/check/pack.ts";
import { playKeyOf } from "#shared/content/play-key.ts";
import { verifyRecordFile } from "#shared/record/file.ts";
import { sealed } from "#shared/record/record.ts";
import { type Files, read } from "./files.ts";
import { tooltipsOf } from "./tooltips.ts";

/** Properties over damaged copies of the project's own files. Each reader must give a result or a cause. */

const dice = fc.noBias(fc.nat(1e9));
const rolls = fc.array(fc.tuple(dice, dice, dice), { minLength: 1, maxLength: 3 });
const pick = <T>(items: readonly T[], roll: number) => items[roll % items.length];

const SCRAPS = [
  ..."[]{}:,-?#&*!|>'\"%@`\\\n\t\0 ~.0“\u202e\ufeff",
  ..."!!omap ;!!set ;!!pairs ;!!merge ;! ;&a ;*a ;<<: ;? ;: ;- ;\n  ;\n---\n;\n...\n;%YAML 1.1\n---\n".split(";"),
  ...'1e999;.nan;-0;0x10;1.500;null;[a: 1];{[]};__proto__;constructor;"\\ud800"'.split(";"),
];
const JUNK = [undefined, null, true, "", "constructor", "\u202e", "1", 0, -1, 0.5, 7, 1e6, 1e308, [], [[]], {}];
const ODD_KEYS = ["__proto__", "constructor", "toString", "name", "length", "0", ""];

function damageBytes(bytes: Buffer, [way, place, choice]: number[]) {
  const at = place % (bytes.length + 1);
  const splice = (count: number, added: Uint8Array) =>
    Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + count)]);
  const scrap = Buffer.from(pick(SCRAPS, choice));
  const afterColon = bytes.indexOf(": ", at) + 2;
  const ways = [
    () => splice(1, Buffer.of(choice)),
    () => splice(choice % 40, Buffer.of()),
    () => splice(0, bytes.subarray(choice % (bytes.length + 1)).subarray(0, 60)),
    () => splice(0, scrap),
    () => splice(1, scrap),
    () => Buffer.concat([bytes.subarray(0, afterColon), scrap, bytes.subarray(afterColon)]),
    () => bytes.subarray(0, at),
  ];
  return pick(ways, way)();
}

function slotsIn(holder: object): [holder: object, key: string][] {
  return Object.entries(holder).flatMap(([key, value]): [object, string][] => [
    [holder, key],
    ...(typeof value === "object" && value ? slotsIn(value) : []),
  ]);
}

/** Picks a field's name first, so that rare fields change as often as common ones. */
function damageStructure(root: object, [way, place, choice]: number[]) {
  const slots = slotsIn(root);
  if (slots.length === 0) return;
  const nameOf = (key: string) => key.replace(/^\d+$/, "#");
  const name = pick([...new Set(slots.map(([, key]) => nameOf(key)))], place);
  const [holder, key] = pick(
    slots.filter(([, key]) => nameOf(key) === name),
    place >> 8,
  );
  const [other, otherKey] = pick(slots, choice);
  const old = holder[key];
  const ways = [
    () => (holder[key] = structuredClone(pick(JUNK, choice))),
    () => (holder[key] = structuredClone(other[otherKey])),
    () => (holder[key] = typeof old === "number" ? old + pick([-1, 1, 30, 900], choice) : [old]),
    () => (Array.isArray(holder) ? holder.splice(Number(key), 1) : delete holder[key]),
    () => {
      if (Array.isArray(holder)) holder.push(structuredClone(old));
      else
        Object.defineProperty(holder, pick(ODD_KEYS, choice), {
          value: structuredClone(old),
          enumerable: true,
          writable: true,
          configurable: true,
        });
    },
  ];
  pick(ways, way)();
}

/** One line, in words, with nothing in it that could drive a terminal. */
function expectCause(cause: string) {
  expect(cause).toMatch(/^\P{Cc}{8,2000}$/u);
  expect(cause).not.toMatch(/\[object |Cannot read|is not a function|is not iterable/);
}

function expectPackOrFaults(files: Files) {
  const report = read(files);
  const faults = "faults" in report ? report.faults : [];
  for (const fault of [...faults, ...report.warnings]) expectCause(formatFault(fault));
  if ("faults" in report) return void expect(faults).not.toEqual([]);
  const { pack } = report;
  expect(JSON.stringify(tooltipsOf(pack))).not.toMatch(/NaN|Infinity|\[object /);
  const copy = checkPack(JSON.parse(JSON.stringify(pack)));
  const keyOf = (one) => playKeyOf(one, Object.keys(pack.maps)[0], Object.keys(pack.modes)[0]);
  expect("pack" in copy ? keyOf(copy.pack) : copy.faults).toBe(keyOf(pack));
}

export function damagedPacks(files: Record<string, string>) {
  return fc.property(fc.constantFrom(...Object.keys(files)), fc.boolean(), rolls, (file, byBytes, damages) => {
    if (byBytes) return expectPackOrFaults({ ...files, [file]: damages.reduce(damageBytes, Buffer.from(files[file])) });
    const content = parse(files[file]);
    for (const damage of damages) damageStructure(content, damage);
    expectPackOrFaults({ ...files, [file]: stringify(content) });
  });
}

export function damagedRecords(id: string) {
  const text = gunzipSync(readFileSync(`tests/fixtures/records/${id}.json.gz`));
  const forms = {
    text: (damages: number[][]) => damages.reduce(damageBytes, text),
    gzip: (damages: number[][]) => damages.reduce(damageBytes, gzipSync(text)),
    // Sealed anew, so that it gets as far as being played.
    structure(damages: number[][]) {
      const record = JSON.parse(text.toString());
      for (const damage of damages) damageStructure(record, damage);
      return Buffer.from(JSON.stringify(sealed(JSON.parse(JSON.stringify(record)))));
    },
  };
  const form = fc.constantFrom("text", "gzip", "structure", "structure");
  return fc.asyncProperty(form, rolls, async (form, damages) => {
    const verified = await verifyRecordFile(forms[form](damages));
    if ("refusal" in verified) expectCause(verified.refusal);
    else expect(verified.result).toEqual(JSON.parse(text.toString()).result);
  });
}
