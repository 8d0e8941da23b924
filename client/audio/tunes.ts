import type { Biome } from "#shared/content/looks.ts";
import type { Tune } from "./score.ts";

export type Mood = "calm" | "battle";
type Theme = Record<Mood, Tune>;

const bars = (text: string): string[] => text.split(/\s+/);

/** Flute and lute: a lilt in D major, and a march in B minor. */
const title: Theme = {
  calm: {
    quaver: 0.34,
    lead: "flute",
    backing: "lute",
    bars: bars(`D:A--d-e A:e--C-. B:d-CB-F G:B----. D:A--d-f G:g-fe-d E:e--B-d A:C----.
                G:B-dg-- D:f-ed-A E:G-Be-d F:C--A-. G:B-dg-a D:f--d-A A:e-dC-e D:d----.`),
    figures: [
      [0, 4, 7, 9, 7, 4],
      [0, 7, 4, 9, 4, 7],
    ],
    bass: "x.....",
  },
  battle: {
    quaver: 0.27,
    lead: "flute",
    backing: "lute",
    bars: bars(`B:B--Cd-f- B:e-dCB--. G:B--dg-f- A:e---C--. B:B--Cd-f- D:a-gff--. E:g-e-B-e- F:C-----..
                G:d-B-d-g- D:f--ed-A- E:B-G-B-e- B:d--CB--. G:g--fg-b- D:a-f-d-f- A:e-deC-A- B:B-----..`),
    figures: [
      [0, 4, 7, 4, 9, 4, 7, 4],
      [0, 7, 4, 7, 0, 9, 7, 4],
    ],
    bass: "x..xo...",
    drums: { open: "drum", rim: "tap", beat: "x..ox.o.", fill: "x.oox.xo" },
  },
};

/** A village band with a fiddle: a stroll in A Mixolydian, and a jig in D major. */
const farmland: Theme = {
  calm: {
    quaver: 0.31,
    lead: "fiddle",
    backing: "lute",
    bars: bars(`A:A-C-e-Ce G:d-B-G--. D:A-d-f-ed A:e-----.. A:A-C-e-fg D:a-f-d-ef G:g-d-B-GB A:A-----..
                D:f--ed-A- G:B-d-g--f E:e--dB-G- A:A-C-e--. D:f-a-f-ed G:B-dBG-B- E:e-d-B-G- A:A-----..`),
    figures: [
      [0, 4, 7, 4, 2, 4, 7, 4],
      [0, 2, 4, 7, 9, 7, 4, 2],
    ],
    bass: "x...o...",
  },
  battle: {
    quaver: 0.21,
    lead: "fiddle",
    backing: "lute",
    bars: bars(`D:d-AF-A G:BdBg-e D:f-da-f A:eCAe-. D:d-AF-A G:BdBg-b A:a-geCe D:d-Ad-.
                B:f-dB-f F:a-fC-. G:g-dB-g A:eCAe-g D:f-adfa G:g-dB-d A:Ceagfe D:d--d-.`),
    figures: [
      [0, 4, 7, 4, 7, 4],
      [0, 7, 9, 4, 7, 2],
    ],
    bass: "x..o..",
    drums: { open: "drum", rim: "tap", beat: "x.ox.o", fill: "x.oxoo" },
  },
};

/** A reed pipe and an oud in F sharp Phrygian: a caravan, and a dance in three, three and two. */
const sands: Theme = {
  calm: {
    quaver: 0.33,
    lead: "shawm",
    backing: "oud",
    bars: bars(`F:F--GA-GF G:G--AB-AG F:A-C---BA F:GF----.. F:C--dC-BA G:B--dB-AG E:G-B-A-G- F:F-----..
                B:f--ed-CB F:C--dC-A- G:d-g-f-ed F:C-----.. B:B-d-f-gf E:e--dB-AG G:B-AG-AG- F:F-----..`),
    figures: [
      [0, 0, 4, 0, 7, 4, 0, 4],
      [0, 4, 7, 0, 4, 7, 4, 2],
    ],
    bass: "x.....o.",
  },
  battle: {
    quaver: 0.23,
    lead: "shawm",
    backing: "oud",
    bars: bars(`F:f-Cf-Cgf G:g-dB-dg- F:f-CA-Cfe F:fgf---.. F:a-gf-gaf G:b-ag-fg- E:e-gf-ede F:f--C--..
                F:C-dC-BA- G:B-dB-AG- E:G-Be-dB- F:C--A--F- B:B-df-gf- G:g-ab-ag- E:e-fg-fge F:f--f--..`),
    figures: [
      [0, 4, 7, 0, 4, 7, 0, 4],
      [7, 4, 0, 7, 4, 0, 2, 4],
    ],
    bass: "x..x..o.",
    drums: { open: "drum", rim: "jingle", beat: "x.ox.oxo", fill: "xooxoooo" },
  },
};

/** A low pipe over wooden bars, in E Dorian and five to the bar: a prowl, and a chase. */
const marsh: Theme = {
  calm: {
    quaver: 0.29,
    lead: "clarinet",
    backing: "marimba",
    bars: bars(`E:E---G-B--- A:C---B-A--. E:G---F-E-G- B:F-------.. E:E---G-B-d- A:e---C-A--. D:A---F-D-F- E:E-------..
                G:B---d-g--- D:f---e-d--. A:C---e-C-A- B:B-------.. G:d---B-G-B- A:A---C-e--. B:d---B-F-D- E:E-------..`),
    figures: [
      [0, 4, 7, 4, 2, 4, 0, 4, 7, 4],
      [0, 7, 4, 2, 4, 0, 7, 4, 2, 4],
    ],
    bass: "x.....o...",
  },
  battle: {
    quaver: 0.2,
    lead: "clarinet",
    backing: "marimba",
    bars: bars(`E:e--B--e-f- E:g--f--e-B- A:C--e--a-e- E:g-fe----.. E:e--B--e-g- D:a--f--d-f- A:e--C--A-C- B:B--d--f-..
                G:g--d--B-d- A:a--e--C-e- E:b--g--e-g- B:f-ed--B-.. G:B--d--g-b- A:a--g--e-C- D:d--f--a-f- E:e--e----..`),
    figures: [
      [0, 7, 4, 0, 7, 4, 9, 7, 4, 2],
      [0, 4, 7, 9, 7, 4, 0, 7, 2, 7],
    ],
    bass: "x..x..o.o.",
    drums: { open: "drum", rim: "tap", beat: "x..o..x.o.", fill: "x.ox.oxoxo" },
  },
};

/** A horn: under bells in G Lydian, and over war drums in B minor and seven to the bar. */
const peaks: Theme = {
  calm: {
    quaver: 0.42,
    lead: "horn",
    backing: "bell",
    bars: bars(`G:G---d- A:C---A- G:B-d-g- A:e----. G:d---B- A:C-e-C- B:B---F- G:G----.
                E:E-G-B- B:d---B- A:C---e- D:f----. E:g-f-e- B:d---F- A:A-B-C- G:B----.`),
    figures: [
      [7, 11, 14, 16, 14, 11],
      [14, 11, 7, 16, 11, 14],
    ],
    bass: "x.....",
  },
  battle: {
    quaver: 0.22,
    lead: "horn",
    backing: "oud",
    bars: bars(`B:B-F-B-C B:d-C-B-- G:G-B-d-e F:C-A-F-- B:B-F-B-d E:e-g-f-e G:d-B-G-B F:C-----.
                E:e-B-e-f G:g---f-e B:f-d-B-d A:e---C-A G:B-d-g-f E:g-e-B-e F:f-e-C-A B:B-----.`),
    figures: [
      [0, 0, 4, 0, 7, 4, 0],
      [0, 4, 0, 4, 7, 4, 2],
    ],
    bass: "x.x.o..",
    drums: { open: "warDrum", rim: "tap", beat: "x.o.x.o", fill: "x.x.xox" },
  },
};

const THEMES: Record<Biome, Theme> = {
  meadow: farmland,
  desert: sands,
  coast: sands,
  swamp: marsh,
  autumn: marsh,
  snow: peaks,
  volcano: peaks,
  lawn: title,
  picnic: title,
};

/** With no biome, the title screen's. */
export function tuneFor(mood: Mood, biome?: Biome): Tune {
  return (biome ? THEMES[biome] : title)[mood];
}
