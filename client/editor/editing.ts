import { computed, signal } from "@preact/signals";
import type { Pack } from "#shared/content/schema/pack.ts";
import { newToken } from "../net/identity.ts";
import { SHARING } from "../net/maps.ts";
import { showToast } from "../toast.ts";
import { problemsOf } from "./checks/problems.ts";
import { type Draft, loadDraft, saveDraft, type SaveResult } from "./files/drafts.ts";
import { advanced, type History, redone, undone } from "./sketch/history.ts";
import { type Edit, finishedMap, type Sketch } from "./sketch/sketch.ts";

export function newDraftId(): string {
  return newToken().slice(0, 12);
}

/** A draft that is open: its history, what follows from its present state, and its saving. */
export class Editing {
  readonly pack: Pack;
  readonly id = signal("");
  readonly saved = signal<SaveResult>("saved");
  readonly #history;
  readonly sketch = computed((): Sketch => this.#history.value.present);
  readonly canUndo = computed((): boolean => !!this.#history.value.past);
  readonly canRedo = computed((): boolean => !!this.#history.value.future);
  /** It may have to generate waves, so nothing reads it while the author only draws. */
  readonly map = computed(() => finishedMap(this.pack, this.sketch.value));
  readonly problems = computed(() => problemsOf(this.pack, this.sketch.value, SHARING !== "off"));
  readonly hasFaults = computed(() => this.problems.value.some(({ isFault }) => isFault));
  #parent?: string;
  /** That of the stored draft that this tab last read or wrote. */
  #savedAt: number;

  constructor(pack: Pack, { id, parent, savedAt, sketch }: Draft) {
    this.pack = pack;
    this.id.value = id;
    this.#history = signal<History<Sketch>>({ present: sketch });
    this.#parent = parent;
    this.#savedAt = savedAt;
  }

  get draft(): Draft {
    const [id, sketch] = [this.id.peek(), this.sketch.peek()];
    return { id, pack: this.pack.id, parent: this.#parent, savedAt: this.#savedAt, sketch };
  }

  /** Edits in a row that name the same `run` are undone together. */
  apply(edit: Edit, run?: string): void {
    this.#go(advanced(this.#history.peek(), edit(this.sketch.peek()), run));
  }

  undo(): void {
    this.#go(undone(this.#history.peek()));
  }

  redo(): void {
    this.#go(redone(this.#history.peek()));
  }

  notePublished(id: string): void {
    this.#parent = id;
    this.save();
  }

  save(): void {
    // A tab that was asleep can miss another's change, and must not write over it.
    if ((loadDraft(this.id.peek())?.savedAt ?? this.#savedAt) !== this.#savedAt) {
      this.id.value = newDraftId();
      showToast("Another tab has changed this map, so yours goes on as a draft of its own.");
    }
    const savedAt = Math.max(Date.now(), this.#savedAt + 1);
    this.saved.value = saveDraft({ ...this.draft, savedAt });
    if (this.saved.peek() === "saved") this.#savedAt = savedAt;
  }

  /** Takes in what another tab has saved, as an edit that can be undone. */
  catchUp(): void {
    const stored = loadDraft(this.id.peek());
    if (!stored || stored.savedAt === this.#savedAt) return;
    [this.#savedAt, this.#parent] = [stored.savedAt, stored.parent];
    this.#history.value = advanced(this.#history.peek(), stored.sketch);
    this.saved.value = "saved";
  }

  #go(history: History<Sketch>): void {
    if (history === this.#history.peek()) return;
    this.#history.value = history;
    this.save();
  }
}
