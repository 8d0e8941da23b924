import { ServerError } from "@colyseus/core";
import type { z } from "zod";

/** A request's body or query in the given shape, or a 400 that names each field at fault. */
export function checked<T extends z.ZodType>(shape: T, value: unknown): z.output<T> {
  const result = shape.safeParse(value ?? {});
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => `${path.join(".") || "options"}: ${message}`);
  throw new ServerError(400, faults.join("; "));
}
