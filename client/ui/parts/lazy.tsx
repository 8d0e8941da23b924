import type { ComponentType, FunctionComponent, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ROOT } from "../../net/address.ts";
import { isFromHoldline, unreachable } from "../../net/http.ts";
import { reloadIfNewBuild } from "../../net/new-build.ts";
import { tryForAWhile } from "../../net/retrying.ts";
import { showToast } from "../../toast.ts";
import { useLoaded } from "../hooks.ts";
import { Loading, NotLoaded } from "./notice.tsx";

/** Components whose code is fetched only when they are shown, so that they add nothing to the opening of a match. */

const DID_NOT_LOAD = "A part of the game did not load. Reload the page to try again.";

type Load<Props> = () => Promise<ComponentType<Props>>;

/** `preload` fetches its code ahead of time, and is silent if that fails. */
type Lazy<Props> = FunctionComponent<Props> & { preload(): void };

export function lazyPage<Props extends object>(load: Load<Props>): Lazy<Props> {
  return lazy(load, ({ failed }) => {
    if (!failed) return <Loading text="Loading…" />;
    return (
      <NotLoaded
        title="This page did not load"
        text="The server cannot be reached."
        onRetry={() => location.reload()}
      />
    );
  });
}

/** A part of a screen, which is left out until its code has come. */
export function lazyPart<Props extends object>(load: Load<Props>): Lazy<Props> {
  return lazy(load, ({ failed }) => {
    useEffect(() => void (failed && showToast(DID_NOT_LOAD)), [failed]);
    return null;
  });
}

/** A dialog, which says so while it waits for the server, and closes if its code does not come. */
export function lazyDialog<Props extends { onClose(): void }>(load: Load<Props>): Lazy<Props> {
  return lazy(load, ({ props, waits, failed }) => {
    useEffect(() => {
      if (failed) props.onClose();
      if (failed || waits) showToast(failed ? DID_NOT_LOAD : "This opens as soon as the server is back.");
    }, [waits, failed]);
    return null;
  });
}

/** `Meanwhile` stands in for the component. `waits` is whether the server has been found away. */
function lazy<Props extends object>(
  load: Load<Props>,
  Meanwhile: ComponentType<{ props: Props; waits: boolean; failed: boolean }>,
): Lazy<Props> {
  let Loaded: ComponentType<Props> | undefined;
  async function fetchCode(signal: AbortSignal, onWait?: () => void): Promise<void> {
    if (Loaded) return;
    // A browser never repeats an import that has failed, so none is risked on a server that is restarting.
    await tryForAWhile(reachServer, signal, onWait);
    // After an upgrade, the server no longer has this build's files.
    Loaded = await load().catch((failure) => reloadIfNewBuild().then(() => Promise.reject(failure)));
  }
  function LazyComponent(props: Props): JSX.Element {
    const [waits, setWaits] = useState(false);
    const { error } = useLoaded("code", (signal) => fetchCode(signal, () => setWaits(true)));
    return Loaded ? <Loaded {...props} /> : <Meanwhile props={props} waits={waits} failed={!!error} />;
  }
  return Object.assign(LazyComponent, { preload: () => void fetchCode(new AbortController().signal).catch(() => {}) });
}

async function reachServer(): Promise<void> {
  const response = await fetch(ROOT, { method: "HEAD", cache: "no-store" }).catch(() => undefined);
  if (!response?.ok || !isFromHoldline(response)) throw unreachable();
}
