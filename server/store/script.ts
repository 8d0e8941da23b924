import { type Compilable, CompiledQuery, SqliteAdapter } from "kysely";
import { type ScriptLine, SCRIPT } from "./sqlite-thread.ts";
import type { Database } from "./tables.ts";

/**
 * A script is a transaction whose statements are all known before it begins. So it goes to SQLite's thread as one
 * message, and waits for one turn of a busy event loop, not for one each statement.
 */

export interface Step {
  query: CompiledQuery;
  /** If it changes any other number of rows, the whole script is rolled back. */
  mustChange?: number;
}

export function step(query: Compilable, mustChange?: number): Step {
  return { query: query.compile(), mustChange };
}

const ROLLED_BACK = Symbol("rolled back");

/** Returns whether it was committed. */
export async function runScript(db: Database, steps: Step[]): Promise<boolean> {
  if (db.getExecutor().adapter instanceof SqliteAdapter) {
    const lines = steps.map(({ query: { sql, parameters }, mustChange }): ScriptLine => ({
      sql,
      parameters,
      mustChange,
    }));
    return (await db.executeQuery(CompiledQuery.raw(SCRIPT, lines))).numAffectedRows === 1n;
  }
  try {
    await db.transaction().execute(async (trx) => {
      for (const { query, mustChange } of steps) {
        const { numAffectedRows } = await trx.executeQuery(query);
        if (mustChange !== undefined && Number(numAffectedRows) !== mustChange) throw ROLLED_BACK;
      }
    });
    return true;
  } catch (error) {
    if (error === ROLLED_BACK) return false;
    throw error;
  }
}

export function* pagesOf<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let first = 0; first < items.length; first += size) yield items.slice(first, first + size);
}
