export type Mood = "menu" | "battle";
export type Instrument = "lute" | "flute" | "bass" | "drum" | "tap";

export interface Note {
  instrument: Instrument;
  /** A MIDI number. Drums have none. */
  pitch?: number;
  /** In quavers. */
  length: number;
  gain: number;
}

interface Tune {
  /** In seconds. */
  quaver: number;
  /** Each bar is the root of its chord, a colon, and the melody by the quaver: `-` holds and `.` rests. */
  bars: string[];
  /** The lute's figures, in steps of the scale above the root. */
  figures: number[][];
  /** By the quaver: `x` is the root or the open drum, and `o` the fifth or a tap on the rim. */
  bass: string;
  drums?: { beat: string; fill: string };
}

/** D major from D4 upwards, which the tunes name without its sharps. The battle takes it as B minor. */
const LETTERS = "DEFGABCdefgab";
const SEMITONES = [0, 2, 4, 5, 7, 9, 11];

export const TUNES: Record<Mood, Tune> = {
  menu: {
    quaver: 0.34,
    bars: `D:A--d-e A:e--C-. B:d-CB-F G:B----. D:A--d-f G:g-fe-d E:e--B-d A:C----.
           G:B-dg-- D:f-ed-A E:G-Be-d F:C--A-. G:B-dg-a D:f--d-A A:e-dC-e D:d----.`.split(/\s+/),
    figures: [
      [0, 4, 7, 9, 7, 4],
      [0, 7, 4, 9, 4, 7],
    ],
    bass: "x.....",
  },
  battle: {
    quaver: 0.27,
    bars: `B:B--Cd-f- B:e-dCB--. G:B--dg-f- A:e---C--. B:B--Cd-f- D:a-gff--. E:g-e-B-e- F:C-----..
           G:d-B-d-g- D:f--ed-A- E:B-G-B-e- B:d--CB--. G:g--fg-b- D:a-f-d-f- A:e-deC-A- B:B-----..`.split(/\s+/),
    figures: [
      [0, 4, 7, 4, 9, 4, 7, 4],
      [0, 7, 4, 7, 0, 9, 7, 4],
    ],
    bass: "x..xo...",
    drums: { beat: "x..ox.o.", fill: "x.oox.xo" },
  },
};

/** The notes that start on a quaver. In every second verse the flute rests for half, and the lute takes the melody. */
export function notesAt({ bars, figures, bass, drums }: Tune, quaver: number): Note[] {
  const beat = quaver % bass.length;
  const bar = Math.floor(quaver / bass.length);
  const verse = Math.floor(bar / bars.length);
  const half = Math.floor((2 * bar) / bars.length) % 2;
  const [chord, melody] = bars[bar % bars.length]!.split(":") as [string, string];
  // From G2 to F3, so that the lute stays under the melody.
  const root = ((LETTERS.indexOf(chord) + 4) % 7) - 11;
  const figure = figures[(verse + half) % figures.length]!;

  const notes: Note[] = [
    { instrument: "lute", pitch: pitchOf(root + figure[beat]!), length: 4, gain: beat ? 0.65 : 0.9 },
  ];
  const sung = LETTERS.indexOf(melody[beat]!);
  if (sung >= 0) {
    const pitch = pitchOf(sung);
    const length = melody.slice(beat + 1).search(/[^-]|$/) + 1;
    if (verse % 2 && !half) notes.push({ instrument: "lute", pitch, length: 4, gain: 1.3 });
    else notes.push({ instrument: "flute", pitch, length, gain: 1 });
  }
  if (bass[beat] !== ".")
    notes.push({
      instrument: "bass",
      pitch: pitchOf(root - (bass[beat] === "o" ? 3 : 0)),
      length: drums ? 3 : 6,
      gain: 1,
    });
  const stroke = drums?.[bar % 4 === 3 ? "fill" : "beat"][beat] ?? ".";
  if (stroke !== ".") notes.push({ instrument: stroke === "x" ? "drum" : "tap", length: 1, gain: beat ? 0.7 : 1 });
  return notes;
}

/** From steps of the scale above D4 to a MIDI number. */
function pitchOf(step: number): number {
  return 62 + 12 * Math.floor(step / 7) + SEMITONES.at(step % 7)!;
}
