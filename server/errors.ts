/** A failure that the person at the keyboard can mend. It is printed as its message alone, with no stack trace. */
export class UserError extends Error {
  /** 1 for a failed check or run, 2 for a wrong call. */
  readonly exitCode: 1 | 2;

  constructor(message: string, exitCode: 1 | 2 = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}
