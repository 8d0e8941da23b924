import { computed, signal } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import type { Balanced } from "#shared/authoring/balance.ts";
import type { CellCount, Trial } from "#shared/authoring/trial.ts";
import type { Skill } from "#shared/bots/bot.ts";
import { defaultMode } from "#shared/content/choices.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Point } from "#shared/math/geometry.ts";
import { reloadIfNewBuild } from "../../net/new-build.ts";
import { newSeed } from "../random/random-map.ts";
import type { Progress, Report, Task } from "./worker.ts";

/** A cell to mark on the board: on the way of creeps that got through, or where creeps fell. `weight` is from 0 to 1. */
export interface TestMark extends Point {
  kind: "leak" | "fell";
  weight: number;
}

/** `mixed` is an expert with novices. */
export type Bots = "expert" | "novice" | "mixed";

export interface Finding {
  /** The map that was played. */
  map: MapRow;
  trial: Trial;
  /** After Balance: what it did, and to which map. */
  balanced?: Balanced & { before: MapRow };
}

/** Runs Test and Balance in a worker. What it is doing, and what it found, last for as long as the map plays the same. */
export class Tester {
  readonly pack: Pack;
  readonly choice;
  readonly running = signal<Progress & { kind: Task["kind"] }>();
  readonly finding = signal<Finding>();
  readonly error = signal<string>();
  readonly showsMarks = signal(true);
  readonly marks = computed((): TestMark[] => {
    const trial = this.showsMarks.value ? this.finding.value?.trial : undefined;
    return trial ? [...marksOf(trial.escapes, "leak"), ...marksOf(trial.deaths, "fell")] : [];
  });
  #map: MapRow;
  #onChange: (map: MapRow) => void = () => {};
  #worker?: Worker;

  constructor(pack: Pack, map: MapRow) {
    this.pack = pack;
    this.#map = map;
    this.choice = signal<{ mode: string; bots: Bots; seats: number }>({
      mode: defaultMode(pack),
      bots: "expert",
      seats: 1,
    });
  }

  /** Is told of the map as it is now, and of how to change it. */
  follow(map: MapRow, onChange: (map: MapRow) => void): void {
    const played = this.finding.peek()?.map;
    if (this.#worker && !playsAlike(map, this.#map)) this.stop();
    if (played && !playsAlike(map, played)) this.finding.value = undefined;
    [this.#map, this.#onChange] = [map, onChange];
  }

  test(): void {
    const { mode, bots, seats } = this.choice.peek();
    const skillOf = (seat: number): Skill => (bots !== "mixed" ? bots : seat === 0 ? "expert" : "novice");
    const team = Array.from({ length: seats }, (_, seat) => skillOf(seat));
    this.#start({ kind: "test", settings: { mode, team, seed: newSeed() } });
  }

  balance(): void {
    this.#start({ kind: "balance", seed: newSeed() });
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.running.value = undefined;
  }

  #start(task: Task): void {
    this.stop();
    this.finding.value = this.error.value = undefined;
    this.running.value = { kind: task.kind, match: 1, wave: 0 };
    const worker = (this.#worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
    worker.onmessage = ({ data }: MessageEvent<Report>) => worker === this.#worker && this.#hear(data, task);
    worker.onerror = ({ message }) => {
      this.stop();
      // A worker that did not load has no message. After an upgrade, the server no longer has this build's files.
      this.error.value = message ? `The bots could not play this map: ${message}` : "The bots did not load. Try again.";
      if (!message) void reloadIfNewBuild();
    };
    worker.postMessage({ pack: this.pack, map: this.#map, task });
  }

  #hear(report: Report, { kind }: Task): void {
    if ("progress" in report) return void (this.running.value = { kind, ...report.progress });
    this.stop();
    const before = this.#map;
    if ("trial" in report) return void (this.finding.value = { map: before, trial: report.trial });
    const { balanced } = report;
    const map = { ...before, growth: balanced.map.growth, waves: balanced.map.waves };
    if (!playsAlike(map, before)) this.#onChange(map);
    this.finding.value = { map, trial: balanced.trial, balanced: { ...balanced, before } };
  }
}

/** One for as long as the editor is open, so that a run goes on while another of its panels shows. */
export function useTester(
  pack: Pack,
  map: MapRow,
  onChange: (map: MapRow) => void,
  onMarks: (marks: TestMark[]) => void,
): Tester {
  const tester = useMemo(() => new Tester(pack, map), [pack]);
  useLayoutEffect(() => tester.follow(map, onChange), [tester, map]);
  useEffect(() => tester.marks.subscribe(onMarks), [tester]);
  useEffect(() => () => tester.stop(), [tester]);
  return tester;
}

const FOR_SHOW = ["name", "description", "biome"];

function playsAlike(a: MapRow, b: MapRow): boolean {
  const fields = Object.keys({ ...a, ...b }).filter((field) => !FOR_SHOW.includes(field)) as (keyof MapRow)[];
  return fields.every((field) => a[field] === b[field] || JSON.stringify(a[field]) === JSON.stringify(b[field]));
}

function marksOf(cells: CellCount[], kind: TestMark["kind"]): TestMark[] {
  const most = Math.max(...cells.map(({ count }) => count));
  return cells.map(({ x, y, count }) => ({ x, y, kind, weight: Math.sqrt(count / most) }));
}
