import type { JSX } from "preact";
import { describeBoon, forReader } from "#shared/content/describe-boons.ts";
import {
  describePower,
  favouredFamilies,
  heroFigures,
  heroTraits,
  powerFigures,
} from "#shared/content/describe-heroes.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { HeroSpec, PowerSpec } from "#shared/content/tables.ts";
import { HeroPicture, PowerPicture } from "./art.tsx";
import { Figures, Lineup, Traits } from "./details.tsx";

/** The parts of tooltips, panels and the codex for heroes, powers and boons. `rank` is the hero's. */

export function HeroDetails({ pack, spec, rank = 0 }: { pack: Pack; spec: HeroSpec; rank?: number }): JSX.Element {
  return (
    <>
      <header class="heading">
        <HeroPicture hero={spec} />
        <h2>
          {spec.name}
          <small>
            {spec.job}
            {rank > 0 && ` · Rank ${rank}`}
          </small>
        </h2>
      </header>
      <p class="blurb">{spec.description}</p>
      <Figures now={heroFigures(spec, rank)} />
      <Traits traits={heroTraits(pack, spec, rank)} />
      <Lineup pack={pack} title="Favours" towers={favouredFamilies(spec)} />
    </>
  );
}

export function PowerDetails({ pack, spec, rank }: { pack: Pack; spec: PowerSpec; rank?: number }): JSX.Element {
  return (
    <>
      <header class="heading">
        <PowerPicture power={spec} />
        <h2>
          {spec.name}
          <small>Recharges only during waves</small>
        </h2>
      </header>
      <p class="blurb">{spec.description}</p>
      <Figures now={powerFigures(spec, rank)} />
      <Traits traits={[{ name: "Effect", text: describePower(pack, spec, rank) }]} />
    </>
  );
}

interface BoonTextProps {
  pack: Pack;
  id: string;
  rank?: number;
  /** Whether someone other than the reader has taken it. */
  isTheirs?: boolean;
}

export function BoonText({ pack, id, rank, isTheirs = false }: BoonTextProps): JSX.Element {
  const boon = pack.boons[id]!;
  return (
    <span class="boon-text">
      <b>{boon.name}</b>
      {boon.description && <strong>{forReader(boon.description, isTheirs)}</strong>}
      <span>{forReader(describeBoon(pack, boon, rank), isTheirs)}</span>
    </span>
  );
}
