import { mix } from "./random.ts";

const float = new DataView(new ArrayBuffer(8));

/**
 * A 64-bit hash of any plain data, as 16 hex digits. It walks whatever it is given, so a new field of the world
 * cannot escape it. The order of keys does not count, and a trip through JSON keeps the hash.
 */
export function hashOf(data: unknown): string {
  // In a typed array, as plain variables of 32 bits would be boxed at each step.
  const halves = Uint32Array.of(0x811c9dc5, 0x1b873593);
  /** By the first key. Entities come in long lists of one shape, whose keys need sorting only once. */
  const shapes = new Map<string | undefined, { keys: string[]; sorted: string[] }>();

  function word(bits: number): void {
    halves[0] = mix(halves[0]! ^ bits) + 1;
    halves[1] = mix((halves[1]! + bits + halves[0]) | 0);
  }

  function sortedKeys(object: object): string[] {
    const keys = Object.keys(object);
    const known = shapes.get(keys[0]);
    if (known?.keys.length === keys.length && keys.every((key, i) => key === known.keys[i])) return known.sorted;
    const sorted = [...keys].sort();
    shapes.set(keys[0], { keys, sorted });
    return sorted;
  }

  /** As a list of `[key, field]` pairs. */
  function walkFields(object: Record<string, unknown>): void {
    const keys = sortedKeys(object);
    const fields = keys.map((key) => object[key]);
    word(fields.reduce((count: number, field) => count + Number(field !== undefined), 0));
    for (let i = 0; i < keys.length; i++) {
      if (fields[i] === undefined) continue;
      word(2);
      walk(keys[i]);
      walk(fields[i]);
    }
  }

  function walk(value: unknown): void {
    if (typeof value === "number") {
      if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be stored, so it cannot be hashed.`);
      float.setFloat64(0, value + 0); // Adding 0 turns -0 into 0, as JSON does.
      word(float.getInt32(0));
      word(float.getInt32(4));
    } else if (typeof value === "string") {
      word(-1 - value.length);
      for (let i = 0; i < value.length; i++) word(value.charCodeAt(i));
    } else if (typeof value === "boolean" || value === null) {
      word(value === null ? 2 : Number(value));
    } else if (Array.isArray(value)) {
      word(value.length);
      value.forEach(walk);
    } else if (typeof value === "object" && Object.getPrototypeOf(value) === Object.prototype) {
      walkFields(value as Record<string, unknown>);
    } else {
      throw new TypeError(`${String(value)} is not plain data, so it cannot be hashed.`);
    }
  }

  walk(data);
  return Array.from(halves, (bits) => bits.toString(16).padStart(8, "0")).join("");
}
