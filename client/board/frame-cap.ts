/** Milliseconds by which a display's frame may come early and still be drawn, as its clock jitters. */
const SLACK = 2;

/** Picks, from the display's frames, those to draw so as to keep to a rate. */
export class FrameCap {
  #due = 0;

  /** `now` is in milliseconds, and `rate` in frames a second, where 0 is all that the display shows. */
  allows(now: number, rate: number): boolean {
    if (rate <= 0) return true;
    if (now < this.#due - SLACK) return false;
    const interval = 1000 / rate;
    this.#due = now - this.#due > interval ? now + interval : this.#due + interval;
    return true;
  }
}
