import { stored } from "../../storage.ts";

/** This browser's best try at a day's challenge. */
export interface DailyResult {
  won: boolean;
  score: number;
  /** As it is copied into a chat. */
  text: string;
}

const DAYS_KEPT = 7;

/** By date. */
export const dailyResults = stored<Record<string, DailyResult>>("dailyResults", {});

export function noteDailyResult(date: string, result: DailyResult): void {
  const best = dailyResults.value[date];
  if (best && (best.won === result.won ? best.score >= result.score : best.won)) return;
  const days = Object.entries({ ...dailyResults.value, [date]: result }).sort(([a], [b]) => (a < b ? -1 : 1));
  dailyResults.value = Object.fromEntries(days.slice(-DAYS_KEPT));
}
