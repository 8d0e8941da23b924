/** Runs work one piece at a time, in the order given. */
export class Turns {
  /** Pieces that are running or waiting. */
  size = 0;
  #last: Promise<unknown> = Promise.resolve();

  take<T>(work: () => Promise<T>): Promise<T> {
    this.size++;
    const done = this.#last.then(work).finally(() => this.size--);
    this.#last = done.catch(() => {});
    return done;
  }
}
