/** `burst` uses at once, regained at `perSecond`. */
export class TokenBucket {
  readonly #burst: number;
  readonly #perSecond: number;
  #left: number;
  #at = performance.now();

  constructor(burst: number, perSecond: number) {
    this.#burst = this.#left = burst;
    this.#perSecond = perSecond;
  }

  get left(): number {
    const now = performance.now();
    this.#left = Math.min(this.#burst, this.#left + ((now - this.#at) / 1000) * this.#perSecond);
    this.#at = now;
    return this.#left;
  }

  /** Uses one, if there is one. */
  take(): boolean {
    if (this.left < 1) return false;
    this.#left--;
    return true;
  }

  /** For what is known only afterwards. It can run into debt. */
  spend(amount: number): void {
    this.#left = this.left - amount;
  }
}
