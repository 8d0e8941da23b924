import type { MatchSummary } from "#shared/protocol/history.ts";
import { earn } from "../progress.ts";
import { earningsFromAll } from "../progress/earnings.ts";
import { fetchApi } from "./api.ts";
import { otherTokens, token } from "./identity.ts";

let underWay: Promise<MatchSummary[]> | undefined;

/** This player's latest matches, from any of their devices. It also takes in the stars that those have earned. */
export function fetchMyMatches(): Promise<MatchSummary[]> {
  return (underWay ??= fetchAndEarn().finally(() => (underWay = undefined)));
}

async function fetchAndEarn(): Promise<MatchSummary[]> {
  const tokens = { token: token.value, otherTokens: otherTokens.value };
  const matches = await fetchApi<MatchSummary[]>("matches/mine", tokens);
  earn(earningsFromAll(matches));
  return matches;
}
