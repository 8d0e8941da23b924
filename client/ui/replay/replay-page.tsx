import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import type { Recording } from "#shared/protocol/history.ts";
import { go } from "../../net/address.ts";
import { fetchApi } from "../../net/api.ts";
import { reloadIfNewBuild } from "../../net/new-build.ts";
import { tryForAWhile } from "../../net/retrying.ts";
import { useLoaded } from "../hooks.ts";
import { Loading, Notice } from "../parts/notice.tsx";
import { droppedFiles, FILE_PREFIX } from "./dropped.ts";

/** How far behind the present a rewind starts, in ticks. */
const REWIND = 30 * TICKS_PER_SECOND;

/** A replay or, with `onLive`, a live match rewound. The code that plays it is loaded only now. */
export function ReplayPage({ id, onLive }: { id: string; onLive?(): void }): JSX.Element {
  const isFile = id.startsWith(FILE_PREFIX);
  const { value, error } = useLoaded(
    id,
    async (signal) => {
      const [{ Replay, ReplayScreen }, source] = await Promise.all([
        import("./replay-screen.tsx").catch((failure) => reloadIfNewBuild().then(() => Promise.reject(failure))),
        isFile ? droppedFiles.get(id) : tryForAWhile(() => fetchApi<Recording>(`matches/${id}/recording`), signal),
      ]);
      if (!source) throw new Error("Drop the record on this page again.");
      return { replay: new Replay(source, onLive ? -REWIND : 0), ReplayScreen };
    },
    (late) => late.replay.close(),
  );
  useEffect(() => () => value?.replay.close(), [value]);

  const exit = { label: onLive ? "Back to live" : "Leave", act: onLive ?? (() => go({ page: "home" })) };
  const problem = error?.message ?? value?.replay.error.value;
  if (problem) {
    return (
      <Notice title="No replay" text={problem}>
        <button onClick={exit.act}>{exit.label}</button>
      </Notice>
    );
  }
  if (!value?.replay.showing.value) return <Loading text="Loading the replay…" />;
  return <value.ReplayScreen replay={value.replay} exit={exit} matchId={isFile || onLive ? undefined : id} />;
}
