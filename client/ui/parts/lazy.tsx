import type { ComponentType, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { ROOT } from "../../net/address.ts";
import { isFromHoldline, unreachable } from "../../net/http.ts";
import { reloadIfNewBuild } from "../../net/new-build.ts";
import { tryForAWhile } from "../../net/retrying.ts";
import { showToast } from "../../toast.ts";
import { type Loaded, useLoaded } from "../hooks.ts";
import { Loading, Notice } from "./notice.tsx";

/** Components whose code is fetched only when they are shown, so that they add nothing to the opening of a match. */

type Load<Props> = () => Promise<ComponentType<Props>>;

export function lazyPage<Props extends object>(load: Load<Props>): ComponentType<Props> {
  const useCode = codeHook(load);
  return function LazyPage(props: Props): JSX.Element {
    const { value, error } = useCode();
    if (value) return <value.Part {...props} />;
    if (!error) return <Loading text="Loading…" />;
    return (
      <Notice title="This page did not load" text="The server cannot be reached.">
        <button class="primary large" onClick={() => location.reload()}>
          Try again
        </button>
      </Notice>
    );
  };
}

/** A part of a screen, which is left out until its code has come. */
export function lazyPart<Props extends object>(load: Load<Props>): ComponentType<Props> {
  const useCode = codeHook(load);
  return function LazyPart(props: Props): JSX.Element | null {
    const { value } = useCode();
    return value ? <value.Part {...props} /> : null;
  };
}

/** A dialog, which closes with a word if its code does not come. */
export function lazyDialog<Props extends { onClose(): void }>(load: Load<Props>): ComponentType<Props> {
  const useCode = codeHook(load, () => showToast("The server cannot be reached. This opens as soon as it is back."));
  return function LazyDialog(props: Props): JSX.Element | null {
    const { value, error } = useCode();
    useEffect(() => {
      if (!error) return;
      showToast("That did not load. Reload the page to try again: your seat is held.");
      props.onClose();
    }, [error]);
    return value ? <value.Part {...props} /> : null;
  };
}

/** Returns a hook that loads the code when it is first used, and has it at once from then on. */
function codeHook<Props>(load: Load<Props>, onWait?: () => void): () => Loaded<{ Part: ComponentType<Props> }> {
  let value: { Part: ComponentType<Props> } | undefined;
  async function fetchCode(signal: AbortSignal): Promise<typeof value> {
    if (value) return value;
    // A browser never repeats an import that has failed, so none is risked on a server that is restarting.
    await tryForAWhile(reachServer, signal, onWait);
    // After an upgrade, the server no longer has this build's files.
    const Part = await load().catch((failure) => reloadIfNewBuild().then(() => Promise.reject(failure)));
    return (value = { Part });
  }
  return () => {
    const { error } = useLoaded("code", fetchCode);
    return { value, error };
  };
}

async function reachServer(): Promise<void> {
  const response = await fetch(ROOT, { method: "HEAD", cache: "no-store" }).catch(() => undefined);
  if (!response?.ok || !isFromHoldline(response)) throw unreachable();
}
