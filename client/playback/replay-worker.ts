import type { Pack } from "#shared/content/schema/pack.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { hashOf } from "#shared/math/hash.ts";
import type { Recording } from "#shared/protocol/history.ts";
import { PATCHES_PER_SECOND } from "#shared/protocol/limits.ts";
import type { Story } from "#shared/protocol/story.ts";
import { readRecordFile, vouchFor } from "#shared/record/file.ts";
import { altered } from "#shared/record/read.ts";
import { MAX_RECORD_BYTES } from "#shared/record/record.ts";
import type { Match } from "#shared/sim/match.ts";
import { storyOf } from "#shared/story/story.ts";
import { type Frame, FrameWriter } from "./frames.ts";
import { type Marks, SeekableRecording } from "./seekable-recording.ts";

/** Plays a recording off the page's thread. A negative `from` counts back from the end. */
export type Instruction =
  | { open: Recording | File; from: number }
  | { seek: number }
  | { story: true }
  | { pace: { paused: boolean; speed: number } };

export interface Report {
  opened?: { pack: Pack; ticks: number };
  marks?: Marks;
  frame?: Frame;
  /** Of the world, whenever it stands still. */
  hash?: string;
  story?: Story;
  error?: string;
}

const report = (message: Report): void => postMessage(message);
const fail = (error: unknown): void => report({ error: (error as Error).message });

let recording: Recording;
let seekable: SeekableRecording;
let match: Match;
let writer: FrameWriter;
let pace = { paused: false, speed: 1 };
/** The tick that the clock has reached, with its fraction, and when. */
let clock = { tick: 0, at: 0 };
let timer: ReturnType<typeof setInterval> | undefined;

async function open(source: Recording | File, from: number): Promise<void> {
  const file = source instanceof File ? await openFile(source) : { recording: source, checks: [].values() };
  // Ahead of the play, so that a false record is refused with its cause.
  let isChecked = file.checks.next().done;
  recording = file.recording;
  seekable = new SeekableRecording(recording);
  report({ opened: { pack: recording.pack, ticks: recording.ticks } });
  seek(from < 0 ? recording.ticks + from : from);
  while (seekable.scout() || !isChecked) {
    isChecked = file.checks.next().done;
    report({ marks: seekable.marks });
    await new Promise((resolve) => setTimeout(resolve));
  }
  report({ marks: seekable.marks });
}

/** Each step of `checks` verifies the file up to its next checkpoint, and throws if it differs. */
async function openFile(file: File): Promise<{ recording: Recording; checks: Iterator<void> }> {
  // One byte more than the limit is enough to be refused for it.
  const read = await readRecordFile(new Uint8Array(await file.slice(0, MAX_RECORD_BYTES + 1).arrayBuffer()));
  if (!read.intact) throw altered("its seal does not match its content");
  return { recording: { ...read.record, ticks: read.record.result.ticks }, checks: vouchFor(read) };
}

function seek(tick: number): void {
  match = seekable.at(Math.max(0, tick));
  writer = new FrameWriter(match, recording.names);
  show();
}

function advance(): void {
  if (pace.paused) return;
  const now = performance.now();
  clock = { tick: clock.tick + (Math.min(500, now - clock.at) / 1000) * TICKS_PER_SECOND * pace.speed, at: now };
  seekable.play(match, Math.floor(clock.tick));
  show(clock.tick);
}

function isAtEnd(): boolean {
  return match.world.tick >= recording.ticks || match.world.phase !== "playing";
}

function show(tick = match.world.tick): void {
  const paused = pace.paused || isAtEnd();
  clock = { tick, at: performance.now() };
  if (paused) clearInterval(timer);
  timer = paused ? undefined : (timer ?? setInterval(advance, 1000 / PATCHES_PER_SECOND));
  report({ frame: writer.frame({ paused, speed: pace.speed }), hash: paused ? hashOf(match.world) : "" });
}

addEventListener("message", ({ data }: MessageEvent<Instruction>) => {
  if ("open" in data) return void open(data.open, data.from).catch(fail);
  if ("seek" in data) return seek(data.seek);
  if ("story" in data) return report({ story: storyOf(match, [...match.world.seats.keys()]) });
  pace = data.pace;
  show();
});
addEventListener("error", (event) => {
  event.preventDefault();
  pace.paused = true;
  fail(event.error);
});
