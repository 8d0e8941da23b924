/** How many voices may sound for one of each priority to start. The lower ones leave room for the higher. */
export const CAPS = { din: 8, event: 14, alert: 20 };

export interface VoiceRule {
  priority: keyof typeof CAPS;
  /** The least time between two starts, in seconds. */
  gap: number;
}

/** Decides which sounds are heard. Times are in seconds, on any one clock. */
export class VoiceLimiter {
  readonly #nextAt = new Map<string, number>();
  /** When each voice falls silent. */
  readonly #ends: number[] = Array.from({ length: CAPS.alert }, () => -Infinity);

  /** Takes a voice for the sound, if it may start now. */
  admit(name: string, { priority, gap }: VoiceRule, now: number, seconds: number): boolean {
    if (now < (this.#nextAt.get(name) ?? -Infinity)) return false;
    let [busy, free] = [0, 0];
    for (let i = 0; i < this.#ends.length; i++) {
      if (this.#ends[i]! > now) busy++;
      else free = i;
    }
    if (busy >= CAPS[priority]) return false;
    this.#ends[free] = now + seconds;
    this.#nextAt.set(name, now + gap);
    return true;
  }
}
