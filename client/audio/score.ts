import type { Instrument } from "./band.ts";

/** How a tune is written down, and the notes that it comes to. */

export interface Note {
  instrument: Instrument;
  /** A MIDI number. Drums have none. */
  pitch?: number;
  /** In quavers. */
  length: number;
  gain: number;
}

export interface Tune {
  /** In seconds. */
  quaver: number;
  /** Which plays the melody, and which the figures under it. */
  lead: Instrument;
  backing: Instrument;
  /** Each bar is the root of its chord, a colon, and the melody by the quaver: `-` holds and `.` rests. */
  bars: string[];
  /** In steps of the scale above the root. */
  figures: number[][];
  /** By the quaver: `x` is the root or the open drum, and `o` the fifth or a tap on the rim. */
  bass: string;
  drums?: { open: Instrument; rim: Instrument; beat: string; fill: string };
}

/** D major from D4 upwards, which the tunes name without its sharps. Each is in a mode of it, as the effects' chimes are. */
const LETTERS = "DEFGABCdefgab";
const SEMITONES = [0, 2, 4, 5, 7, 9, 11];

/** The notes that start on a quaver. In every second verse the lead rests for half, and the backing takes the melody. */
export function notesAt({ lead, backing, bars, figures, bass, drums }: Tune, quaver: number): Note[] {
  const beat = quaver % bass.length;
  const bar = Math.floor(quaver / bass.length);
  const verse = Math.floor(bar / bars.length);
  const half = Math.floor((2 * bar) / bars.length) % 2;
  const [chord, melody] = bars[bar % bars.length]!.split(":") as [string, string];
  // From G2 to F3, so that the backing stays under the melody.
  const root = ((LETTERS.indexOf(chord) + 4) % 7) - 11;
  const figure = figures[(verse + half) % figures.length]!;

  const notes: Note[] = [
    { instrument: backing, pitch: pitchOf(root + figure[beat]!), length: 4, gain: beat ? 0.65 : 0.9 },
  ];
  const sung = LETTERS.indexOf(melody[beat]!);
  if (sung >= 0) {
    const pitch = pitchOf(sung);
    const length = melody.slice(beat + 1).search(/[^-]|$/) + 1;
    if (verse % 2 && !half) notes.push({ instrument: backing, pitch, length: 4, gain: 1.3 });
    else notes.push({ instrument: lead, pitch, length, gain: 1 });
  }
  if (bass[beat] !== ".")
    notes.push({
      instrument: "bass",
      pitch: pitchOf(root - (bass[beat] === "o" ? 3 : 0)),
      length: drums ? 3 : 6,
      gain: 1,
    });
  const stroke = drums?.[bar % 4 === 3 ? "fill" : "beat"][beat] ?? ".";
  if (stroke !== ".")
    notes.push({ instrument: stroke === "x" ? drums!.open : drums!.rim, length: 1, gain: beat ? 0.7 : 1 });
  return notes;
}

/** From steps of the scale above D4 to a MIDI number. */
function pitchOf(step: number): number {
  return 62 + 12 * Math.floor(step / 7) + SEMITONES.at(step % 7)!;
}
