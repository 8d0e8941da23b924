import { expect, test } from "vitest";
import { BIOMES } from "#shared/content/looks.ts";
import { voiceOf } from "../../client/audio/band.ts";
import { CueSounds } from "../../client/audio/cue-sounds.ts";
import { CAPS, VoiceLimiter } from "../../client/audio/limiter.ts";
import { RECIPES } from "../../client/audio/recipes.ts";
import { notesAt } from "../../client/audio/score.ts";
import { render } from "../../client/audio/synth.ts";
import { tuneFor } from "../../client/audio/tunes.ts";
import type { Cue } from "../../client/view/cues.ts";

test("a sound waits out its gap, and does not hold up another", () => {
  const limiter = new VoiceLimiter();
  const admit = (name: string, now: number) => limiter.admit(name, { priority: "din", gap: 0.1 }, now, 0.05);
  expect([admit("a", 0), admit("a", 0.09), admit("b", 0.09), admit("a", 0.1)]).toEqual([true, false, true, true]);
});

test("a hundred towers leave voices for events and alerts, and give theirs back", () => {
  const limiter = new VoiceLimiter();
  const flood = (priority: keyof typeof CAPS, now: number) =>
    Array.from({ length: 100 }, (_, i) => limiter.admit(priority + i, { priority, gap: 0 }, now, 1)).filter(Boolean)
      .length;
  expect(flood("din", 0)).toBe(CAPS.din);
  expect(flood("event", 0)).toBe(CAPS.event - CAPS.din);
  expect(flood("alert", 0)).toBe(CAPS.alert - CAPS.event);
  expect(flood("din", 0.9)).toBe(0);
  expect(flood("din", 1)).toBe(CAPS.din);
});

test("a tower that goes was sold, unless it is destroyed a moment later", () => {
  const heard = (...frames: object[][]) => {
    const names: string[] = [];
    const cueSounds = new CueSounds((name) => names.push(name));
    frames.forEach((cues, i) => cueSounds.hear(cues as Cue[], i / 4));
    return names;
  };
  const removed = (hp = 0) => ({ type: "removed", tower: { x: 5, y: 5, spec: { hp, abilities: [] } } });
  expect(heard([removed()])).toEqual(["sold"]);
  expect(heard([removed(9)], [], [], [])).toEqual(["sold"]);
  expect(heard([removed(9)], [{ type: "destroyed", x: 5, y: 5 }], [], [])).toEqual(["destroyed"]);
});

test("no sound clips, or clicks at an end", () => {
  for (const [name, { layers, level }] of Object.entries(RECIPES)) {
    const samples = render(layers, level).map(Math.abs);
    expect(
      samples.reduce((a, b) => Math.max(a, b)),
      name,
    ).toBeLessThan(1);
    expect(samples[0]! + samples.at(-3)!, name).toBeLessThan(0.002);
  }
});

const TUNES = new Set(BIOMES.flatMap((biome) => [tuneFor("calm", biome), tuneFor("battle", biome)]));

test("every bar of the music is whole, and every note is in D major", () => {
  for (const tune of TUNES) {
    expect(tune.bars).toHaveLength(16);
    for (const bar of tune.bars) expect(bar).toMatch(new RegExp(`^[A-G]:[A-Gabd-g.-]{${tune.bass.length}}$`));
    const patterns = [...tune.figures, ...(tune.drums ? [tune.drums.beat, tune.drums.fill] : [])];
    for (const pattern of patterns) expect(pattern).toHaveLength(tune.bass.length);
    for (let quaver = 0; quaver < 32 * tune.bass.length; quaver++)
      for (const { pitch = 62 } of notesAt(tune, quaver)) expect([2, 4, 6, 7, 9, 11, 1]).toContain(pitch % 12);
  }
});

test("each region has a calm tune and one for battle, which its biomes share and no other has", () => {
  const regions = [["meadow"], ["desert", "coast"], ["swamp", "autumn"], ["snow", "volcano"], [undefined]] as const;
  const melodies = regions.flatMap((biomes) =>
    (["calm", "battle"] as const).map((mood) => new Set(biomes.map((biome) => tuneFor(mood, biome).bars.join()))),
  );
  expect(melodies.map(({ size }) => size)).toEqual(Array(10).fill(1));
  expect(new Set(melodies.flatMap((each) => [...each])).size).toBe(10);
});

test("the notes that start a tune leave room for the effects, even if they peak together", () => {
  for (const tune of TUNES) {
    const peaks = notesAt(tune, 0).map(({ instrument, pitch = 0, length, gain }) => {
      const { layers, level } = voiceOf(instrument, pitch, length * tune.quaver);
      return gain * render(layers(), level).reduce((most, sample) => Math.max(most, Math.abs(sample)));
    });
    expect(peaks.reduce((a, b) => a + b)).toBeLessThan(1);
  }
});
