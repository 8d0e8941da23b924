import type { ComponentType, JSX } from "preact";
import { reloadIfNewBuild } from "../../net/new-build.ts";
import { useLoaded } from "../hooks.ts";
import { Loading, Notice } from "./notice.tsx";

/** A page whose code is fetched only when it is opened, so that it adds nothing to the opening of a match. */
export function lazyPage<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return function LazyPage(props: Props): JSX.Element {
    const { value, error } = useLoaded("page", async () => {
      // After an upgrade, the server no longer has this build's files.
      const Page = await load().catch((failure) => reloadIfNewBuild().then(() => Promise.reject(failure)));
      return { Page };
    });
    if (value) return <value.Page {...props} />;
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
