import type { Pack } from "#shared/content/schema/pack.ts";
import type { StageRow } from "#shared/content/schema/stage.ts";
import { MAX_STARS } from "#shared/content/stars.ts";
import type { Earnings, StageBest } from "./earnings.ts";

/** Where a player stands in a pack's campaign. */

export interface Stage extends StageBest {
  id: string;
  /** From 1. */
  number: number;
  row: StageRow;
  isOpen: boolean;
  /** What keeps it shut: the stage before it, if that is not won, and the stars that are lacking. */
  needs: { stage?: Stage; stars: number };
}

export interface Campaign {
  stages: Stage[];
  /** Earned, and all that there are. */
  stars: number;
  allStars: number;
  /**
   * The stage to play: the first open one that is not won or, failing that, the first open one with stars left to
   * earn, or else the last. A pack with no stages has none.
   */
  next?: Stage;
}

/** `pack` is the one that the server offers: a variant has only its own stage. */
export function campaignIn(pack: Pack, earnings: Earnings): Campaign {
  const earned = Object.entries(pack.stages).map(([id, row], index) => {
    const { stars = 0, badge = false } = earnings.stages[`${pack.id}/${id}`] ?? {};
    const carried = earnings.carried[`${pack.id}/${row.map}`] ?? 0;
    return { id, number: index + 1, row, stars: Math.max(stars, carried), badge };
  });
  const stars = earned.reduce((sum, stage) => sum + stage.stars, 0);

  const stages: Stage[] = [];
  for (const stage of earned) {
    const before = stages.at(-1);
    const needs = { stage: before?.stars === 0 ? before : undefined, stars: Math.max(0, stage.row.stars - stars) };
    // A guest may have won it far ahead of their own way.
    stages.push({ ...stage, needs, isOpen: stage.stars > 0 || (!needs.stage && needs.stars === 0) });
  }
  const openWithUnder = (most: number): Stage | undefined => stages.find((stage) => stage.isOpen && stage.stars < most);
  const next = openWithUnder(1) ?? openWithUnder(MAX_STARS) ?? stages.at(-1);
  return { stages, stars, allStars: stages.length * MAX_STARS, next };
}

/** What a shut stage needs, as a sentence. */
export function describeNeeds({ needs: { stage, stars } }: Stage): string {
  const more = `${stars} more ${stars === 1 ? "star" : "stars"}`;
  if (!stage) return `Earn ${more}.`;
  return `Win ${stage.row.name}${stars > 0 ? `, and earn ${more}` : ""}.`;
}
