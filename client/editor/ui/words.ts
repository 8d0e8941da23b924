import type { MapKind } from "#shared/content/words.ts";
import type { Paint, Tool } from "../hand.ts";

export const PAINT_WORDS: Record<Paint, { name: string; hint: string }> = {
  road: {
    name: "Road",
    hint: "Draw roads the way that creeps walk. They split at a fork, and go straight over a crossing.",
  },
  lane: { name: "Lane", hint: "A lane is one straight row, with a lair at one end and a keep at the other." },
  lair: { name: "Lair", hint: "Creeps come from lairs. Press a cell to add one, press one to remove it, or drag it." },
  keep: {
    name: "Keep",
    hint: "Creeps march on the keep. Press a cell to add one, press one to remove it, or drag it.",
  },
  pad: { name: "Pad", hint: "Towers stand only on pads and high ground. Put them near the road." },
  grass: { name: "Ground", hint: "Open ground. It rubs out whatever it is painted over." },
  water: { name: "Water", hint: "Nothing stands in water. Where a river meets a road, it gets a bridge." },
  tree: { name: "Tree", hint: "Nothing is built among trees, and no one walks through them." },
  rock: { name: "Rock", hint: "Nothing is built on rocks, and no one walks over them." },
  high: { name: "Hill", hint: "High ground: towers on it reach further, and creeps never climb it." },
  bridge: { name: "Bridge", hint: "Creeps slow down and bunch up on a bridge." },
  ford: {
    name: "Ford",
    hint: "Creeps wade slowly through a ford while it is in flood. Choose the floods under Routes.",
  },
};

export const TOOL_NAMES: Record<Tool, string> = {
  brush: "Brush",
  line: "Line",
  rectangle: "Box",
  fill: "Fill",
  select: "Select",
};

export const KIND_WORDS: Record<MapKind, { name: string; hint: string }> = {
  road: { name: "Road", hint: "Creeps follow your road, and towers go on any open ground." },
  pads: { name: "Pads", hint: "Creeps follow your road, and towers go only on the pads that you place." },
  maze: { name: "Maze", hint: "There is no road. Creeps cross the open field, and towers make the maze." },
  random: { name: "Random road", hint: "Each match lays a new road over your ground. This is one of them." },
  lanes: { name: "Lanes", hint: "Creeps walk straight down their lanes, and towers stand in their way." },
};

export function capitalised(word: string): string {
  return word[0]!.toUpperCase() + word.slice(1);
}
