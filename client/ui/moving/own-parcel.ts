import { otherTokens, playerName, token } from "../../net/identity.ts";
import { earn, earnings, outfit } from "../../progress.ts";
import { joined } from "../../progress/moving.ts";
import type { Parcel } from "../../progress/parcel.ts";

/** All that this browser would move to another. */
export function ownParcel(): Parcel {
  const tokens = [token.value, ...otherTokens.value];
  return { name: playerName.value, tokens, outfit: outfit.value, earnings: earnings.value };
}

export function takeIn(parcel: Parcel): void {
  const both = joined(ownParcel(), parcel);
  [playerName.value, otherTokens.value, outfit.value] = [both.name, both.tokens.slice(1), both.outfit];
  earn(both.earnings);
}
