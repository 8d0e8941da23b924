import { mix } from "./random.ts";

const float = new DataView(new ArrayBuffer(8));

/**
 * A 64-bit hash of any plain data, as 16 hex digits. It walks whatever it is given, so a new field of the world
 * cannot escape it. The order of keys does not count, and a trip through JSON keeps the hash.
 */
export function hashOf(data: unknown): string {
  let high = 0x811c9dc5;
  let low = 0x1b873593;

  function word(bits: number): void {
    high = mix(high ^ bits) + 1;
    low = mix(low + bits + high);
  }

  function walk(value: unknown): void {
    if (typeof value === "number") {
      if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be stored, so it cannot be hashed.`);
      float.setFloat64(0, value + 0); // Adding 0 turns -0 into 0, as JSON does.
      word(float.getUint32(0));
      word(float.getUint32(4));
    } else if (typeof value === "string") {
      word(-1 - value.length);
      for (let i = 0; i < value.length; i++) word(value.charCodeAt(i));
    } else if (typeof value === "boolean" || value === null) {
      word(value === null ? 2 : Number(value));
    } else if (Array.isArray(value)) {
      word(value.length);
      value.forEach(walk);
    } else if (typeof value === "object" && Object.getPrototypeOf(value) === Object.prototype) {
      const entries = Object.entries(value).filter(([, field]) => field !== undefined);
      walk(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
    } else {
      throw new TypeError(`${String(value)} is not plain data, so it cannot be hashed.`);
    }
  }

  walk(data);
  return [high, low].map((bits) => (bits >>> 0).toString(16).padStart(8, "0")).join("");
}
