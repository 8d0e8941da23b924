import { z } from "zod";
import { MAX_MAP_CELLS, type MapRow, map as mapSchema } from "#shared/content/schema/map.ts";
import type { Sketch } from "../sketch/sketch.ts";

/** The drafts that this browser keeps. Each has a key of its own, so two tabs never write over one another's. */

export interface Draft {
  id: string;
  /** The id of the pack whose towers and creeps it is for. */
  pack: string;
  /** The shared map that it was copied from, or last published as. */
  parent?: string;
  /** In milliseconds since 1970. */
  savedAt: number;
  sketch: Sketch;
}

export type SaveResult = "saved" | "full" | "blocked";

const PREFIX = "holdline.draft.";

const point = z.object({ x: z.int(), y: z.int() });
const { shape } = mapSchema;
/** A draft may break the limits of a finished map: the checks then say so. */
const storedDraft = z.object({
  pack: z.string(),
  parent: z.string().optional(),
  savedAt: z.number(),
  sketch: z.object({
    map: mapSchema.extend({
      name: z.string(),
      description: z.string(),
      rows: shape.rows.refine((rows) =>
        rows.every(({ length }) => length === rows[0]!.length && length <= MAX_MAP_CELLS),
      ),
      routes: z.array(z.array(z.tuple([z.int(), z.int()])).min(2)),
      ...Object.fromEntries(["waves", "notes", "fronts", "gates"].map((key) => [key, z.array(z.any()).default([])])),
    }),
    lairs: z.array(point),
    keeps: z.array(point),
    written: z.array(z.object({ waypoints: z.array(point).min(2), length: z.int() })),
    waveSeed: z.number().optional(),
  }),
});

/** The last changed first. */
export function storedDrafts(): Draft[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  const drafts = keys
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => loadDraft(key.slice(PREFIX.length)) ?? []);
  return drafts.sort((a, b) => b.savedAt - a.savedAt);
}

/** One that cannot be read is left where it is. */
export function loadDraft(id: string): Draft | undefined {
  const { data } = storedDraft.safeParse(attempt(() => JSON.parse(localStorage.getItem(PREFIX + id)!)));
  return data && { ...data, id, sketch: { ...data.sketch, map: data.sketch.map as MapRow } };
}

export function saveDraft({ id, ...draft }: Draft): SaveResult {
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify(draft));
    return "saved";
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
  }
}

export function deleteDraft(id: string): void {
  attempt(() => localStorage.removeItem(PREFIX + id));
}

/** Calls `changed` with the id of each draft that another tab saves or deletes. */
export function watchDrafts(changed: (id: string) => void): void {
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && changed(key.slice(PREFIX.length)));
}

/** Where storage is blocked, even to look at it throws. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
