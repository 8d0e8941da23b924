import { signal } from "@preact/signals";
import type { Fault } from "#shared/content/check/faults.ts";
import { rowOf } from "#shared/content/choices.ts";
import { MAX_PACK_BYTES } from "#shared/content/read.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { fetchPackList } from "../../net/api.ts";
import { fetchSharedMap } from "../../net/maps.ts";
import { packNamed, startDraft } from "../desk.ts";
import { type Opened, openMap } from "./open-map.ts";
import { fileNameOf, writeMap } from "./write-map.ts";

/** Maps on their way in and out of the editor, as files and as shared maps. */

/** What was wrong with the last map that came in, until the author has read it. */
export const fileReport = signal<{ name: string; faults: Fault[]; isOpen: boolean }>();

export function downloadMap(map: MapRow): void {
  const href = URL.createObjectURL(new Blob([writeMap(map)], { type: "application/yaml" }));
  Object.assign(document.createElement("a"), { href, download: fileNameOf(map) }).click();
  // Safari reads it only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** It asks for no type of file, as a phone greys out those whose type it does not know. */
export function pickMapFile(pack: Pack): void {
  const picker = Object.assign(document.createElement("input"), { type: "file" });
  picker.onchange = () => picker.files?.[0] && void openMapFile(pack, picker.files[0]);
  picker.click();
}

/** Until `signal` aborts, a file that is dropped on the page is taken for a map, unless it is a match's record. */
export function acceptDroppedMaps(pack: () => Pack, signal: AbortSignal): void {
  function onDrop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file || file.name.endsWith(".gz")) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    void openMapFile(pack(), file);
  }
  addEventListener("drop", onDrop, { capture: true, signal });
}

async function openMapFile(likeliest: Pack, file: File): Promise<void> {
  const content = await file
    .slice(0, MAX_PACK_BYTES + 1)
    .arrayBuffer()
    .catch(() => undefined);
  if (!content)
    return start(likeliest, file.name, { faults: [{ path: [], cause: "it is a folder, or cannot be read" }] });
  const bytes = new Uint8Array(content);
  const { sketch } = openMap(likeliest, bytes);
  const pack = sketch ? await packFor(sketch.map, likeliest).catch(() => likeliest) : likeliest;
  start(pack, file.name, openMap(pack, bytes));
}

/** A file does not name its pack, but its creeps tell. */
async function packFor({ waves }: MapRow, likeliest: Pack): Promise<Pack> {
  const known = ({ creeps }: Pack): number => waves.flat().filter(({ creep }) => rowOf(creeps, creep)).length;
  if (known(likeliest) === waves.flat().length) return likeliest;
  const packs = await Promise.all((await fetchPackList()).map(({ id }) => packNamed(id)));
  return packs.reduce((best, pack) => (known(pack) > known(best) ? pack : best), likeliest);
}

export async function remixSharedMap(id: string): Promise<void> {
  const shared = await fetchSharedMap(id);
  const pack = await packNamed(shared.pack);
  start(pack, shared.name, openMap(pack, new TextEncoder().encode(shared.map)), shared.draft ? shared.parent?.id : id);
}

function start(pack: Pack, name: string, { sketch, faults }: Opened, parent?: string): void {
  if (sketch) startDraft(pack, sketch, parent);
  fileReport.value = faults.length > 0 ? { name, faults, isOpen: !!sketch } : undefined;
}
