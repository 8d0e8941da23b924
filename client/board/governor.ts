/** Times are in milliseconds, of frames that were drawn one after another. */

/** Frames are judged in spells of at least so long and so many, by the middle one, so that a hitch counts for nothing. */
const SPELL = { time: 1500, frames: 7 };
/** Slow is under 25 frames a second, since a phone that saves power shows 30 however little they cost. */
const SLOW = { interval: 40, ofCap: 1.4, spells: 2 };
const SMOOTH = { interval: 20, ofCap: 1.1 };
/** How long frames must be smooth before a step up is tried, and how many times longer after each that failed. */
const PATIENCE = { first: 30_000, growth: 4 };

/** Decides how many steps below the best graphics a device plays. */
export class Governor {
  steps = 0;
  readonly #mostSteps: number;
  #spell: number[] = [];
  #spellTime = 0;
  #slowSpells = 0;
  #smoothTime = 0;
  #patience = PATIENCE.first;
  #hasSteppedUp = false;

  constructor(mostSteps: number) {
    this.#mostSteps = mostSteps;
  }

  /** `cap` is the player's limit in frames a second, or 0. */
  timed(interval: number, cap: number): void {
    this.#spell.push(interval);
    this.#spellTime += interval;
    if (this.#spellTime < SPELL.time || this.#spell.length < SPELL.frames) return;
    const usual = this.#spell.sort((a, b) => a - b)[this.#spell.length >> 1]!;
    const wanted = cap > 0 ? 1000 / cap : 0;
    this.#slowSpells = usual > Math.max(SLOW.interval, wanted * SLOW.ofCap) ? this.#slowSpells + 1 : 0;
    const isSmooth = usual <= Math.max(SMOOTH.interval, wanted * SMOOTH.ofCap);
    this.#smoothTime = isSmooth ? this.#smoothTime + usual * this.#spell.length : 0;
    [this.#spell, this.#spellTime] = [[], 0];

    if (this.#slowSpells >= SLOW.spells && this.steps < this.#mostSteps) this.#step(1);
    else if (this.#smoothTime >= this.#patience && this.steps > 0) this.#step(-1);
  }

  #step(down: 1 | -1): void {
    if (down > 0 && this.#hasSteppedUp) this.#patience *= PATIENCE.growth;
    this.#hasSteppedUp = down < 0;
    this.steps += down;
    this.#slowSpells = this.#smoothTime = 0;
  }
}
