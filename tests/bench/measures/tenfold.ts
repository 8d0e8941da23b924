import { type Figure, liveBytes, rounded } from "../figure.ts";
import { Pipeline } from "../pipeline.ts";
import type { Scene } from "../scenes.ts";
import { compare } from "./cpu.ts";

function weigh(scene: Scene, copies: number): { bytes: number; creeps: number } {
  // The first is not counted. It takes the place of whatever the libraries still hold of the last scene.
  const kept = [new Pipeline(scene)];
  const before = liveBytes();
  for (let i = 0; i < copies; i++) kept.push(new Pipeline(scene));
  return { bytes: (liveBytes() - before) / copies, creeps: kept[0]!.match.creeps.size };
}

export function measure(brief: boolean): Figure[] {
  const [one, ten] = compare([() => new Pipeline("heavy"), () => new Pipeline("tenfold")], brief ? 1 : 7);
  const [light, heavy] = [weigh("heavy", 10), weigh("tenfold", 2)];
  return [
    {
      name: "Ten times the scene: CPU",
      value: ten!.cpu / one!.cpu,
      unit: "×",
      most: 12,
      note: `${rounded(ten!.cpu)} ms a second, ${rounded(heavy.creeps)} creeps`,
    },
    {
      name: "Ten times the scene: memory",
      value: heavy.bytes / light.bytes,
      unit: "×",
      most: 12,
      note: `${rounded(heavy.bytes / 1e6)} MB against ${rounded(light.bytes / 1e6)}`,
    },
    {
      name: "Ten times the scene: bytes",
      value: ten!.bytes / one!.bytes,
      unit: "×",
      most: 12,
      isCount: true,
      note: `${rounded(ten!.bytes / 1000)} kB/s before framing`,
    },
  ];
}
