import { formatFault, Findings } from "./check/faults.ts";
import { readFormat } from "./check/pack.ts";
import type { Pack } from "./schema/pack.ts";

/**
 * A pack out of the store, with the defaults of any fields that are newer than it. It passed its checks before it was
 * stored, so only the format is asked of it, whose limits never tighten. Throws if it is damaged or from a newer format.
 */
export function readStoredPack(data: unknown): Pack {
  const found = new Findings();
  const pack = readFormat(data, found);
  const [fault] = found.faults;
  if (fault) throw new Error(`The stored pack is damaged, or from a newer Holdline: ${formatFault(fault)}.`);
  return pack;
}
