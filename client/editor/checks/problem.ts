import type { Path } from "#shared/content/check/faults.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Edit } from "../sketch/sketch.ts";

/** Something that is wrong with a sketch, in an author's words. */
export interface Problem {
  text: string;
  /** A fault keeps the map from being played, and a warning does not. */
  isFault: boolean;
  /** For a fault that is only the next step with a new map. */
  isNextStep?: boolean;
  /** The field of the map that it is about. */
  path: Path;
  /** Where it is on the board. */
  cells?: Point[];
  fix?: { label: string; edit: Edit };
}
