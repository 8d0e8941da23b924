import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Combination, combinationsOf, type Makers } from "#shared/content/describe-combinations.ts";
import { listed } from "#shared/content/describe-numbers.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { HeroSpec } from "#shared/content/tables.ts";

export interface Mate {
  name: string;
  colour: number;
  /** The id of their hero. */
  kind: string;
  isMe: boolean;
}

/** The combinations that a hero makes with its team-mates' heroes or, failing that, with any others. */
export function TeamCombinations({
  pack,
  hero,
  mates,
}: {
  pack: Pack;
  hero: HeroSpec;
  mates: Mate[];
}): JSX.Element | null {
  const all = useMemo(() => combinationsOf(pack), [pack]);

  /** The name of the power with which a hero does its part, or its own name if its blows do. */
  function partOf(kind: string, { powers, heroes }: Makers): string | undefined {
    const row = pack.heroes[kind];
    const power = row?.powers.find((id) => powers.includes(id));
    return power ? pack.powers[power]!.name : heroes.includes(kind) ? row!.name : undefined;
  }

  function describe({ leftBy, setOffBy }: Combination, partners: Pick<Mate, "name" | "kind">[]): string | undefined {
    const theirs = (makers: Makers): string =>
      listed(
        partners
          .flatMap(({ name, kind }) => {
            const part = partOf(kind, makers);
            return part ? [part === name ? name : `${name}'s ${part}`] : [];
          })
          .slice(0, 2),
        "or",
      );
    const [opens, closes] = [partOf(hero.kind, leftBy), partOf(hero.kind, setOffBy)];
    if (opens && theirs(setOffBy)) return `${opens}, then ${theirs(setOffBy)}.`;
    return closes && theirs(leftBy) ? `${theirs(leftBy)}, then ${closes}.` : undefined;
  }

  const madeWith = (partners: Pick<Mate, "name" | "kind">[]): { name: string; text?: string }[] =>
    all.map((each) => ({ name: each.name, text: describe(each, partners) })).filter(({ text }) => text);
  const others = Object.entries(pack.heroes).flatMap(([kind, { name }]) =>
    kind === hero.kind ? [] : [{ name, kind }],
  );
  const withTeam = madeWith(mates);
  const shown = withTeam.length > 0 ? withTeam : madeWith(others);
  if (shown.length === 0) return null;
  return (
    <>
      <b>{withTeam.length > 0 ? "Combinations with your team" : "Combinations with other heroes"}</b>
      <ul class={withTeam.length > 0 ? "traits made" : "traits"} aria-label="Combinations">
        {shown.map(({ name, text }, i) => (
          <li key={i}>
            <b>{name}</b> <bdi>{text}</bdi>
          </li>
        ))}
      </ul>
    </>
  );
}
