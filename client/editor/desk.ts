import { effect, signal } from "@preact/signals";
import type { Pack } from "#shared/content/schema/pack.ts";
import { fetchPack } from "../net/api.ts";
import { stored } from "../storage.ts";
import { Editing, newDraftId } from "./editing.ts";
import { deleteDraft, type Draft, storedDrafts, watchDrafts } from "./files/drafts.ts";
import type { Sketch } from "./sketch/sketch.ts";

/** The drafts that this tab has opened. They outlive the editor's page, so that undo still works after a match. */

const opened = new Set<Editing>();
const packs = new Map<string, Pack>();

export const current = signal<Editing>();
/** The id of the draft that a reload comes back to. */
const lastOpen = stored("editing", "", "sessionStorage");
/** Goes up whenever a draft comes or goes. */
const listVersion = signal(0);

effect(() => void (current.value && (lastOpen.value = current.value.id.value)));
watchDrafts((id) => {
  openedAs(id)?.catchUp();
  listVersion.value++;
});
addEventListener("beforeunload", (event) => unsaved().length > 0 && event.preventDefault());

function openedAs(id: string): Editing | undefined {
  return [...opened].find((editing) => editing.id.peek() === id);
}

function unsaved(): Editing[] {
  return [...opened].filter(({ saved }) => saved.peek() !== "saved");
}

export async function packNamed(id: string): Promise<Pack> {
  if (!packs.has(id)) packs.set(id, await fetchPack(id));
  return packs.get(id)!;
}

/** With those that the browser would not store. */
export function allDrafts(): Draft[] {
  void listVersion.value;
  const inMemory = unsaved().map(({ draft }) => draft);
  return [...inMemory, ...storedDrafts().filter(({ id }) => !inMemory.some((draft) => draft.id === id))];
}

export function startDraft(pack: Pack, sketch: Sketch, parent?: string): void {
  const editing = new Editing(pack, { id: newDraftId(), pack: pack.id, parent, savedAt: Date.now(), sketch });
  editing.save();
  show(editing);
}

export async function openDraft(draft: Draft): Promise<void> {
  show(openedAs(draft.id) ?? new Editing(await packNamed(draft.pack), draft));
}

export async function reopenLastDraft(): Promise<void> {
  const draft = allDrafts().find(({ id }) => id === lastOpen.peek());
  if (draft) await openDraft(draft);
}

function show(editing: Editing): void {
  opened.add(editing);
  editing.catchUp();
  current.value = editing;
}

export function closeDraft(): void {
  current.value = undefined;
  lastOpen.value = "";
}

export function discardDraft(id: string): void {
  deleteDraft(id);
  opened.delete(openedAs(id)!);
  // There may be room for them now.
  for (const editing of unsaved()) editing.save();
  listVersion.value++;
}
