import { EVENT_FIELDS, type GameEvent } from "../sim/events.ts";

/** The events of one patch as a flat list of whole numbers, which MessagePack stores in a byte or three each. */
export type PackedEvents = number[];

/** The fields of each kind of event. A kind's number is its place here. */
type Kinds = Readonly<Record<string, readonly string[]>>;

/**
 * The message `events` holds the first event's tick, then for each event `kind + 16 × (ticks since the one before)` and
 * its fields. A reader of it cannot skip what it does not know, so it keeps to the first nine kinds, as they are.
 */
const FIRST_KINDS = Object.entries<readonly string[]>(EVENT_FIELDS).slice(0, 9);
const FIRST_NUMBERS = new Map(FIRST_KINDS.map(([type], number) => [type, number]));
const TICK_FACTOR = 16;

/** The messages that carry these events. */
export function eventMessages(events: readonly GameEvent[], kinds: Kinds = EVENT_FIELDS): [string, PackedEvents][] {
  const first = events.filter(({ type }) => FIRST_NUMBERS.has(type));
  const messages: [string, PackedEvents][] = first.length > 0 ? [["events", packEvents(first)]] : [];
  if (first.length === events.length) return messages;
  const others = events.filter(({ type }) => !FIRST_NUMBERS.has(type));
  return [...messages, ["more-events", packMoreEvents(others, kinds)]];
}

function packEvents(events: readonly GameEvent[]): PackedEvents {
  let { tick } = events[0]!;
  const packed = [tick];
  for (const event of events) {
    const kind = FIRST_NUMBERS.get(event.type)!;
    packed.push(kind + TICK_FACTOR * (event.tick - tick));
    for (const field of FIRST_KINDS[kind]![1]) packed.push(event[field as keyof GameEvent] as number);
    tick = event.tick;
  }
  return packed;
}

export function unpackEvents(packed: PackedEvents): GameEvent[] {
  const events: GameEvent[] = [];
  for (let i = 1, tick = packed[0]!; i < packed.length;) {
    const code = packed[i++]!;
    const [type, fields] = FIRST_KINDS[code % TICK_FACTOR]!;
    tick += Math.floor(code / TICK_FACTOR);
    events.push(eventOf(type, tick, fields, packed, i));
    i += fields.length;
  }
  return events;
}

/** `more-events` holds the first tick, then for each event its kind, the ticks since, a count and so many fields. */
function packMoreEvents(events: readonly GameEvent[], kinds: Kinds): PackedEvents {
  const types = Object.keys(kinds);
  let { tick } = events[0]!;
  const packed = [tick];
  for (const event of events) {
    const fields = kinds[event.type]!;
    packed.push(types.indexOf(event.type), event.tick - tick, fields.length);
    for (const field of fields) packed.push(event[field as keyof GameEvent] as number);
    tick = event.tick;
  }
  return packed;
}

/** Passes over the kinds, and the fields at the end of a kind, that are newer than `kinds`. */
export function unpackMoreEvents(packed: PackedEvents, kinds: Kinds = EVENT_FIELDS): GameEvent[] {
  const known = Object.entries(kinds);
  const events: GameEvent[] = [];
  for (let i = 1, tick = packed[0]!; i < packed.length; i += 3 + packed[i + 2]!) {
    tick += packed[i + 1]!;
    const kind = known[packed[i]!];
    if (kind) events.push(eventOf(kind[0], tick, kind[1], packed, i + 3));
  }
  return events;
}

function eventOf(type: string, tick: number, fields: readonly string[], packed: PackedEvents, at: number): GameEvent {
  return { type, tick, ...Object.fromEntries(fields.map((field, i) => [field, packed[at + i]])) } as GameEvent;
}
