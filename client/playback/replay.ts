import { signal } from "@preact/signals";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Recording } from "#shared/protocol/history.ts";
import type { Story } from "#shared/protocol/story.ts";
import { Feed } from "../view/feed.ts";
import { frameReader } from "./frames.ts";
import type { Instruction, Report } from "./replay-worker.ts";
import type { Marks } from "./seekable-recording.ts";

/** The page's handle on a recording that a worker plays. */
export class Replay {
  readonly showing = signal<{ feed: Feed; pack: Pack; ticks: number }>();
  readonly marks = signal<Marks>({ waves: [], leaks: [] });
  readonly hash = signal("");
  readonly error = signal<string>();
  readonly #worker = new Worker(new URL("./replay-worker.ts", import.meta.url), { type: "module" });
  readonly #read = frameReader();
  #opened?: Report["opened"];
  /** While the worker is at one seek, only the latest of those that follow is kept. */
  #seeking?: { next?: number };
  /** Those who wait for a story, in the order that they asked. */
  readonly #listeners: ((story: Story) => void)[] = [];

  constructor(source: Recording | File, from: number) {
    this.#worker.onmessage = ({ data }: MessageEvent<Report>) => this.#hear(data);
    this.#worker.onerror = () => (this.error.value ??= "The replay could not be started.");
    this.#tell({ open: source, from });
  }

  seek(tick: number): void {
    if (this.#seeking) this.#seeking.next = tick;
    else this.#tell({ seek: tick });
    this.#seeking ??= {};
  }

  setPace(paused: boolean, speed: number): void {
    this.#tell({ pace: { paused, speed } });
  }

  /** Up to the moment being shown. */
  story(): Promise<Story> {
    this.#tell({ story: true });
    return new Promise((resolve) => this.#listeners.push(resolve));
  }

  close(): void {
    this.#worker.terminate();
  }

  #tell(instruction: Instruction): void {
    this.#worker.postMessage(instruction);
  }

  #hear({ opened, marks, frame, hash = "", story, error }: Report): void {
    if (opened) this.#opened = opened;
    if (marks) this.marks.value = marks;
    if (story) this.#listeners.shift()!(story);
    if (error) this.error.value = error;
    if (!frame) return;

    const state = this.#read(frame);
    const { feed } = (this.showing.value ??= { ...this.#opened!, feed: new Feed(state) });
    feed.patched(state);
    feed.happened(frame.events);
    this.hash.value = hash;
    if (!frame.whole) return;
    const next = this.#seeking?.next;
    this.#seeking = undefined;
    if (next !== undefined) this.seek(next);
  }
}
