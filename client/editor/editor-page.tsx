import "./no-eval.ts";
import "./style/start.css";
import "./style/workbench.css";
import "./style/panels.css";
import "./style/narrow.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { linkTo } from "../net/address.ts";
import { fetchPackList } from "../net/api.ts";
import { showToast } from "../toast.ts";
import { useLoaded } from "../ui/hooks.ts";
import { Dialog } from "../ui/parts/dialog.tsx";
import { Loading, NotLoaded } from "../ui/parts/notice.tsx";
import { sentenceOf } from "./checks/problems.ts";
import { closeDraft, current, packNamed, reopenLastDraft } from "./desk.ts";
import { acceptDroppedMaps, fileReport, remixSharedMap } from "./files/transfer.ts";
import { StartScreen } from "./ui/start-screen.tsx";
import { Workbench } from "./ui/workbench.tsx";

type PackList = Awaited<ReturnType<typeof fetchPackList>>;

export function EditorPage(): JSX.Element {
  const { value, error, retry } = useLoaded("editor", async () => {
    const packs = await fetchPackList();
    const pack = await packNamed(packs[0]!.id);
    await openAsked().catch((failure) => showToast(failure.message));
    return { packs, pack };
  });
  if (value) return <Editor packs={value.packs} firstPack={value.pack} />;
  if (!error) return <Loading text="Loading…" />;
  return <NotLoaded title="The editor did not load" text={error.message} onRetry={retry} />;
}

/** A copy of the shared map that the address names, or else the draft that this tab had open. */
async function openAsked(): Promise<void> {
  const from = new URLSearchParams(location.search).get("from");
  if (!from) return reopenLastDraft();
  closeDraft();
  await remixSharedMap(from);
  // A reload then comes back to this copy, and does not make another.
  history.replaceState(null, "", linkTo({ page: "edit" }));
}

function Editor({ packs, firstPack }: { packs: PackList; firstPack: Pack }): JSX.Element {
  const [pack, setPack] = useState(firstPack);
  const editing = current.value;
  useEffect(() => {
    const stop = new AbortController();
    acceptDroppedMaps(() => current.peek()?.pack ?? pack, stop.signal);
    return () => stop.abort();
  }, [pack]);
  const choosePack = (id: string): void => void packNamed(id).then(setPack, (error) => showToast(error.message));
  return (
    <>
      {editing ? (
        <Workbench key={editing} editing={editing} />
      ) : (
        <StartScreen pack={pack} packs={packs} choosePack={choosePack} />
      )}
      <FileReport />
    </>
  );
}

function FileReport(): JSX.Element | null {
  if (!fileReport.value) return null;
  const { name, faults, isOpen } = fileReport.value;
  return (
    <Dialog
      title={isOpen ? "Opened, with faults" : "This file did not open"}
      onClose={() => (fileReport.value = undefined)}
    >
      <p class="editor-report">
        <b>{name}</b>
        {isOpen && " is open as far as it could be read. The file itself is unchanged."}
      </p>
      <ul class="editor-report" tabIndex={0}>
        {faults.map((fault, i) => (
          <li key={i}>
            {fault.line && <b>Line {fault.line}. </b>}
            {sentenceOf(fault)}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
