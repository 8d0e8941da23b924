import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { combinationsOf } from "#shared/content/describe-combinations.ts";
import { listed } from "#shared/content/describe-numbers.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { BoonPicture, BuffPicture, HeroPicture } from "../parts/art.tsx";
import { Lineup } from "../parts/details.tsx";
import { BoonText, HeroDetails, PowerDetails } from "../parts/hero-details.tsx";

/** The codex's chapters on heroes and what goes with them. */

export function Heroes({ pack }: { pack: Pack }): JSX.Element {
  const { heroes, powers } = tablesOf(pack);
  const [shown, setShown] = useState([...heroes.values()][0]!);
  return (
    <>
      <div class="index" role="group" aria-label="Hero">
        {Array.from(heroes.values(), (hero) => (
          <button
            key={hero.kind}
            class="card"
            aria-label={hero.name}
            aria-pressed={hero === shown}
            onClick={() => setShown(hero)}
          >
            <HeroPicture hero={hero} />
          </button>
        ))}
      </div>
      <div class="pages">
        <article class="details">
          <HeroDetails pack={pack} spec={shown} />
        </article>
        {shown.powers.map((id) => (
          <article key={id} class="details">
            <PowerDetails pack={pack} spec={powers.get(id)!} />
          </article>
        ))}
      </div>
      <p class="blurb">These are the numbers in wave 1. Heroes and their powers grow with the creeps.</p>
    </>
  );
}

export function Combinations({ pack }: { pack: Pack }): JSX.Element {
  return (
    <div class="pages">
      {combinationsOf(pack).map(({ name, buff, slot, condition, elements, effect, leftBy, setOffBy }) => (
        <article key={`${buff} ${slot}`} class="details">
          <header class="heading">
            <BuffPicture buff={pack.buffs[buff]!} />
            <h2>
              {name}
              <small>
                {condition}, then {listed(elements, "or") || "any blow"}
              </small>
            </h2>
          </header>
          <p>{effect}</p>
          <Lineup pack={pack} title="Prepared by" {...leftBy} />
          <Lineup pack={pack} title="Set off by" {...setOffBy} />
        </article>
      ))}
    </div>
  );
}

export function Boons({ pack }: { pack: Pack }): JSX.Element {
  return (
    <div class="pages">
      {Object.entries(pack.boons).map(([id, boon]) => (
        <article key={id} class="entry">
          <BoonPicture boon={boon} />
          <BoonText pack={pack} id={id} />
        </article>
      ))}
    </div>
  );
}
