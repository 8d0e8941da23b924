import type { JSX } from "preact";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Point } from "#shared/math/geometry.ts";

/** A cell to mark on the board: where creeps got through, or where they fell. `weight` is from 0 to 1. */
export interface TestMark extends Point {
  kind: "leak" | "fell";
  weight: number;
}

interface TestPanelProps {
  pack: Pack;
  map: MapRow;
  /** One edit that can be undone. */
  onChange(map: MapRow): void;
  onMarks(marks: TestMark[]): void;
}

export function TestPanel({ map }: TestPanelProps): JSX.Element {
  return <div class="test-panel">{map.waves.length} waves to test</div>;
}
