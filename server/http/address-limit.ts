import { isIPv6 } from "node:net";
import { ServerError } from "@colyseus/core";
import { JoinError } from "#shared/protocol/closing.ts";
import { TokenBucket } from "../token-bucket.ts";

const MINUTE = 60_000;

/** So many a minute for each address. */
export class AddressLimit {
  readonly #perMinute: number;
  readonly #what: string;
  readonly #buckets = new Map<string, TokenBucket>();
  #sweptAt = performance.now();

  /** `what` names what is counted, for the refusal. */
  constructor(perMinute: number, what: string) {
    this.#perMinute = perMinute;
    this.#what = what;
  }

  /** Counts one for an address, or throws the refusal. */
  charge(address?: string): void {
    if (!this.of(address).take()) throw this.refusal();
  }

  refusal(): ServerError {
    const limit = `${this.#perMinute} ${this.#what} a minute from one address`;
    return new ServerError(JoinError.tooMany, `The limit is ${limit}. Wait a moment and try again.`);
  }

  of(address = ""): TokenBucket {
    this.#sweep();
    const key = networkOf(address);
    let bucket = this.#buckets.get(key);
    if (!bucket) this.#buckets.set(key, (bucket = new TokenBucket(this.#perMinute, this.#perMinute / 60)));
    return bucket;
  }

  #sweep(): void {
    if (performance.now() - this.#sweptAt < MINUTE) return;
    this.#sweptAt = performance.now();
    for (const [key, { left }] of this.#buckets) if (left >= this.#perMinute) this.#buckets.delete(key);
  }
}

/** One home has a whole /64 of IPv6 addresses, so they count as one. */
export function networkOf(address: string): string {
  if (!isIPv6(address) || address.includes(".")) return address.replace(/^::ffff:/, "");
  const [head = [], tail = []] = address.split("::").map((part) => part.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(":");
}
