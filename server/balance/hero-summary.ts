import type { Pack } from "#shared/content/schema/pack.ts";
import { mean, sum } from "#shared/math/averages.ts";
import type { Finding } from "./trial.ts";

export interface HeroSummary {
  /** `damage` is one hero's share of its match's, with its powers. */
  heroes: { hero: string; matches: number; won: number; damage: number }[];
  /** `won` counts the times that it was taken in a match that was won. */
  boons: { boon: string; offered: number; taken: number; won: number }[];
  combinations: { combination: string; perMatch: number }[];
}

export function heroSummaryOf(pack: Pack, findings: Finding[]): HeroSummary {
  const won = findings.filter(({ outcome }) => outcome === "won");
  const seatsIn = (some: Finding[]): Finding["heroes"] => some.flatMap(({ heroes }) => heroes);
  const times = (id: string, list: string[]): number => list.filter((other) => other === id).length;
  const [taken, takenAndWon] = [findings, won].map((some) => seatsIn(some).flatMap(({ boons }) => boons));
  const offered = findings.flatMap((finding) => finding.offered);
  const names = Object.values(pack.buffs).flatMap(({ abilities }) =>
    abilities.filter(({ combination }) => combination).map(({ name }) => name),
  );
  return {
    heroes: Object.keys(pack.heroes).flatMap((hero) => {
      const has = ({ heroes }: Finding): boolean => heroes.some((seat) => seat.hero === hero);
      const damage = mean(seatsIn(findings).map((seat) => (seat.hero === hero ? seat.damage : undefined)));
      return damage === undefined
        ? []
        : [{ hero, matches: findings.filter(has).length, won: won.filter(has).length, damage }];
    }),
    boons: Object.keys(pack.boons).map((boon) => ({
      boon,
      offered: times(boon, offered),
      taken: times(boon, taken!),
      won: times(boon, takenAndWon!),
    })),
    combinations: [...new Set(names)].map((combination) => ({
      combination,
      perMatch:
        sum(
          findings.map(({ combinations }) =>
            Object.hasOwn(combinations, combination) ? combinations[combination]! : 0,
          ),
        ) / findings.length,
    })),
  };
}
