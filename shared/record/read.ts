import { z } from "zod";
import { formatFault } from "../content/check/faults.ts";
import { checkPack } from "../content/check/pack.ts";
import { rowOf } from "../content/choices.ts";
import { MAX_SEATS, MAX_TICKS } from "../content/units.ts";
import { LIMITS } from "../sim/budget.ts";
import { loggedOrder } from "../sim/orders/forms.ts";
import type { LogEntry } from "../sim/orders/order.ts";
import { CURRENT_RULES, rulesOf } from "../sim/rules.ts";
import { MAX_RECORD_BYTES, type MatchRecord, RECORD_FORMAT, RECORD_VERSION, sealed } from "./record.ts";

/** Its message says, in words for a player, what is wrong with a record. */
export class RecordError extends Error {}

const tick = z.int().min(0);
const hash = z.string().max(64);

const logEntry: z.ZodType<LogEntry> = z.object({
  tick,
  seat: z
    .int()
    .min(0)
    .max(MAX_SEATS - 1),
  order: loggedOrder,
});

const head = z.looseObject({ format: z.literal(RECORD_FORMAT), version: z.int().min(1), rules: z.int().min(1) });

const body = head.extend({
  settings: z.object({
    map: z.string(),
    mode: z.string(),
    seed: z.int().min(0).max(0xffff_ffff),
    seats: z.int().min(1).max(MAX_SEATS),
    wallets: z.enum(["separate", "shared"]),
    firstTower: z.int().min(1).max(1e9),
  }),
  names: z.array(z.string().max(400)).max(MAX_SEATS),
  log: z.array(logEntry),
  checkpoints: z.array(z.object({ tick, hash })),
  result: z.object({
    outcome: z.enum(["won", "lost", "ended"]),
    wave: tick,
    lives: tick,
    score: z.number(),
    ticks: tick,
    hash,
    limit: z.enum(LIMITS).optional(),
  }),
  seal: hash,
});

export function tooLarge(): RecordError {
  return new RecordError(`The record is too large: the limit is ${MAX_RECORD_BYTES / 1024 / 1024} MB unpacked.`);
}

/** `intact` is whether the seal holds. A record whose seal is broken can still be played, to find where it differs. */
export function readRecord(text: string): { record: MatchRecord; intact: boolean } {
  if (text.length > MAX_RECORD_BYTES) throw tooLarge();
  const data = parseJson(text.replace(/^\ufeff/, ""));
  const { data: versions } = head.safeParse(data);
  if (!versions) throw new RecordError("This is not a Holdline record.");
  if (versions.version > RECORD_VERSION || !rulesOf(versions.rules)) {
    throw new RecordError(
      `The record is from a newer Holdline (format ${versions.version}, rules ${versions.rules}). ` +
        `This one reads format ${RECORD_VERSION} and rules ${CURRENT_RULES.version}: upgrade to open it.`,
    );
  }

  const shaped = body.safeParse(data);
  if (!shaped.success) throw altered(`${shaped.error.issues[0]!.path.join(".")}: ${shaped.error.issues[0]!.message}`);
  const { settings, result } = shaped.data;
  if (result.ticks > MAX_TICKS) throw new RecordError("The record is too long: the limit is 12 hours of play.");
  const checked = checkPack(versions.pack);
  if ("faults" in checked) throw altered(`its pack is broken (${formatFault(checked.faults[0]!)})`);
  const { pack } = checked;
  if (!rowOf(pack.maps, settings.map) || !rowOf(pack.modes, settings.mode))
    throw altered("its pack lacks its map or mode");
  return { record: { ...shaped.data, pack }, intact: sealHolds(versions, shaped.data.seal) };
}

function sealHolds(data: object, seal: string): boolean {
  try {
    return sealed(data).seal === seal;
  } catch {
    // Only what no record holds cannot be hashed: a number out of range, or nesting too deep.
    return false;
  }
}

export function altered(how: string): RecordError {
  return new RecordError(`The record has been altered or damaged: ${how}.`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const start = `{"format":"${RECORD_FORMAT}"`;
    if (!start.startsWith(text.slice(0, 200).replace(/\s/g, "").slice(0, start.length))) {
      throw new RecordError("This is not a Holdline record.");
    }
    if (/"seal":\s*"\w*"\s*}\s*$/.test(text.slice(-200))) throw altered("it is no longer valid JSON");
    throw new RecordError("The record is cut short. Copy or download it again.");
  }
}
