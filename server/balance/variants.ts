import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { chooseVariant } from "../variants.ts";
import { marginOf } from "./margin.ts";
import { type Finding, runTrial, type Trial } from "./trial.ts";

/** What a trial is played on. */
export type Ground = Pick<Trial, "map" | "mode" | "stage" | "challenge" | "twists">;

/** Throws a `UserError` if it cannot be played. */
export function packFor(offered: Pack, { map, mode, stage, challenge, twists }: Ground): Pack {
  return chooseVariant(new Map([[offered.id, offered]]), { pack: offered.id, map, mode, stage, challenge, twists })
    .pack;
}

/** A variant may lack some towers, so the figures for each are put in the order of the offered pack. */
export function runOnVariant(offered: Pack, trial: Trial, findsMargin: boolean): Finding {
  const pack = packFor(offered, trial);
  const finding = runTrial(pack, trial);
  const own = tablesOf(pack).specs;
  const places = tablesOf(offered).specs.map(({ kind, level, branch }) =>
    own.findIndex((spec) => spec.kind === kind && spec.level === level && spec.branch === branch),
  );
  const inOrder = (figures: number[]): number[] => places.map((place) => figures[place] ?? 0);
  return {
    ...finding,
    gold: inOrder(finding.gold),
    damage: inOrder(finding.damage),
    ...(findsMargin && { margin: marginOf(pack, trial, finding.outcome === "won") }),
  };
}
