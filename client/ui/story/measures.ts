import type { Pack } from "#shared/content/schema/pack.ts";
import type { WaveStory } from "#shared/protocol/story.ts";
import { seatColour } from "../../art/icons.ts";
import type { Character } from "./cast.ts";
import { describePressure, short, some } from "./wording.ts";

/** One of the figures that can be charted by wave. */
export interface Measure<Wave = WaveStory> {
  name: string;
  /** The parts of a wave's bar, from the bottom up. */
  parts(wave: Wave): { value: number; colour: string }[];
  describe(wave: Wave): string;
  /** The value at the top of the chart and its label, if that is not just above the highest bar. */
  top?: { value: number; half: string; label: string };
}

const LEAK = "#d8372a";

/** From green, through gold, to orange. Red is kept for a leak. */
export function heat(pressure: number): string {
  return `hsl(${Math.round(105 - 80 * pressure)} ${Math.round(55 + 35 * pressure)}% ${Math.round(45 + 8 * pressure)}%)`;
}

export function totalOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** The first is pressure. With `chosen`, that player's damage lies at the foot of the bars. */
export function measuresFor({ currency }: Pack, cast: Character[], chosen?: Character): Measure[] {
  const colourOf = (seat: number): string => {
    const player = cast.find((each) => each.seat === seat);
    return player ? seatColour(player.colour) : "#9c8f80";
  };

  return [
    {
      name: "Pressure",
      parts: ({ pressure, leaks }) =>
        pressure === null ? [] : [{ value: pressure, colour: leaks > 0 ? LEAK : heat(pressure) }],
      describe: describePressure,
      top: { value: 1, half: "50%", label: "100%" },
    },
    {
      name: "Lives",
      parts: ({ lives }) => [{ value: lives, colour: "#ee6a72" }],
      describe: ({ lives }) => `left ${some(lives, "life", "lives")}`,
    },
    {
      name: "Damage",
      parts: ({ damage }) =>
        damage
          .map((value, seat) => ({ value, seat, colour: colourOf(seat) }))
          .sort((a, b) => Number(b.seat === chosen?.seat) - Number(a.seat === chosen?.seat)),
      describe: ({ damage }) => `took ${short(totalOf(damage))} damage`,
    },
    {
      name: "Towers",
      parts: ({ invested }) => [{ value: invested, colour: "#5d9be0" }],
      describe: ({ towers, invested }) => `met ${some(towers, "tower")}, worth ${short(invested)} ${currency}`,
    },
    {
      name: "Score",
      parts: ({ score }) => [{ value: score, colour: "#f2b92e" }],
      describe: ({ score }) => `brought the score to ${short(score)}`,
    },
  ];
}
