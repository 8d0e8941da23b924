import type { Pack } from "#shared/content/schema/pack.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { hashOf } from "#shared/math/hash.ts";
import type { Recording } from "#shared/protocol/history.ts";
import { PATCHES_PER_SECOND } from "#shared/protocol/limits.ts";
import { altered, readRecord, tooLarge } from "#shared/record/read.ts";
import { MAX_RECORD_BYTES } from "#shared/record/record.ts";
import type { Match } from "#shared/sim/match.ts";
import { type Frame, FrameWriter } from "./frames.ts";
import { type Marks, SeekableRecording } from "./seekable-recording.ts";

/** Plays a recording off the page's thread. A negative `from` counts back from the end. */
export type Instruction =
  | { open: Recording | File; from: number }
  | { seek: number }
  | { pace: { paused: boolean; speed: number } };

export interface Report {
  opened?: { pack: Pack; ticks: number };
  marks?: Marks;
  frame?: Frame;
  /** Of the world, whenever it stands still. */
  hash?: string;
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

async function open(source: Recording | File, from: number): Promise<void> {
  recording = source instanceof File ? await recordingIn(source) : source;
  seekable = new SeekableRecording(recording);
  report({ opened: { pack: recording.pack, ticks: recording.ticks } });
  seek(from < 0 ? recording.ticks + from : from);
  setInterval(advance, 1000 / PATCHES_PER_SECOND);
  while (seekable.scout()) {
    report({ marks: seekable.marks });
    await new Promise((resolve) => setTimeout(resolve));
  }
  report({ marks: seekable.marks });
}

async function recordingIn(file: File): Promise<Recording> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const bytes =
    first === 0x1f && second === 0x8b ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file.stream();
  const reader = bytes.pipeThrough(new TextDecoderStream()).getReader();
  const next = (): Promise<string | undefined> =>
    reader.read().then(
      ({ value }) => value,
      () => Promise.reject(altered("it cannot be unpacked")),
    );
  let text = "";
  for (let part = await next(); part !== undefined; part = await next()) {
    if ((text += part).length > MAX_RECORD_BYTES) throw tooLarge();
  }
  const { record, intact } = readRecord(text);
  if (!intact) throw altered("its seal does not match its content");
  return { ...record, ticks: record.result.ticks };
}

function seek(tick: number): void {
  match = seekable.at(Math.max(0, tick));
  writer = new FrameWriter(match, recording.names);
  show();
}

function advance(): void {
  if (pace.paused || isAtEnd()) return;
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
  report({ frame: writer.frame({ paused, speed: pace.speed }), hash: paused ? hashOf(match.world) : "" });
}

addEventListener("message", ({ data }: MessageEvent<Instruction>) => {
  if ("open" in data) return void open(data.open, data.from).catch(fail);
  if ("seek" in data) return seek(data.seek);
  pace = data.pace;
  show();
});
addEventListener("error", (event) => {
  event.preventDefault();
  pace.paused = true;
  fail(event.error);
});
