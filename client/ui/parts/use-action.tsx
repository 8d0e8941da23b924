import type { JSX } from "preact";
import { useState } from "preact/hooks";

export interface Action {
  busy: boolean;
  /** Why the last try failed, if it did. */
  problem: JSX.Element | null;
  attempt(work: () => Promise<unknown>): Promise<void>;
}

/** For a button that asks something of the server. */
export function useAction(): Action {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<Error>();
  async function attempt(work: () => Promise<unknown>): Promise<void> {
    setBusy(true);
    setFailure(undefined);
    await work().catch(setFailure);
    setBusy(false);
  }
  const problem = failure ? (
    <p class="problem" role="alert">
      {failure.message}
    </p>
  ) : null;
  return { busy, problem, attempt };
}
