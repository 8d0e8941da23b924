import { EVENT_FIELDS, type EventType, type GameEvent } from "../sim/events.ts";

/**
 * The events of one patch as a flat list of whole numbers, which MessagePack stores in a byte or three each:
 * the first event's tick, then for each event `type + 16 × (ticks since the one before)` and its fields.
 */
export type PackedEvents = number[];

const TYPES = Object.keys(EVENT_FIELDS) as EventType[];
const TYPE_CODES = 16;

export function packEvents(events: readonly GameEvent[]): PackedEvents {
  let tick = events[0]?.tick ?? 0;
  const packed = [tick];
  for (const event of events) {
    packed.push(TYPES.indexOf(event.type) + TYPE_CODES * (event.tick - tick));
    for (const field of EVENT_FIELDS[event.type]) packed.push(event[field as keyof GameEvent] as number);
    tick = event.tick;
  }
  return packed;
}

export function unpackEvents(packed: PackedEvents): GameEvent[] {
  const events: GameEvent[] = [];
  for (let i = 1, tick = packed[0]!; i < packed.length;) {
    const code = packed[i++]!;
    const type = TYPES[code % TYPE_CODES]!;
    tick += Math.floor(code / TYPE_CODES);
    const fields = Object.fromEntries(EVENT_FIELDS[type].map((field) => [field, packed[i++]]));
    events.push({ type, tick, ...fields } as GameEvent);
  }
  return events;
}
