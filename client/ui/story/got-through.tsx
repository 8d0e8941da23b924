import type { JSX } from "preact";
import { answersTo } from "#shared/content/answers.ts";
import { listed, percent } from "#shared/content/describe-numbers.ts";
import { creepTraits } from "#shared/content/describe.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import type { LeakStory } from "#shared/protocol/story.ts";
import { CreepPicture, HeroPicture, Icon, TowerPicture } from "../parts/art.tsx";
import { round, short } from "./wording.ts";

/** So many kinds get their answers, and the rest only a mention. */
const ANSWERED = 2;
const MOST_TRAITS = 3;

interface GotThroughProps {
  pack: Pack;
  leaks: LeakStory[];
  /** The family of each tower that stands. */
  standing: string[];
}

/** The creeps that cost the lives, and what to bring against them. */
export function GotThrough({ pack, leaks, standing }: GotThroughProps): JSX.Element {
  const others = leaks.slice(ANSWERED).map(({ kind, count }) => `${pack.creeps[kind]!.name} ×${short(count)}`);
  return (
    <>
      <ul class="got-through">
        {leaks.slice(0, ANSWERED).map((leak) => (
          <Culprit key={leak.kind} pack={pack} leak={leak} standing={standing} />
        ))}
      </ul>
      {others.length > 0 && <p class="blurb">Also {listed(others)}.</p>}
    </>
  );
}

function Culprit({ pack, leak, standing }: Omit<GotThroughProps, "leaks"> & { leak: LeakStory }): JSX.Element {
  const { kind, count, livesLost, health, lastWave } = leak;
  const spec = tablesOf(pack).creeps.get(kind)!;
  const { towers, heroes } = answersTo(pack, spec);
  const traits = creepTraits(pack, spec).slice(0, MOST_TRAITS);
  return (
    <li>
      <header>
        <CreepPicture spec={spec} />
        <p>
          <b>
            {spec.name} ×{short(count)}
          </b>
          <small>
            Wave {lastWave} · {percent(Math.max(0.01, round(health)))} health left
          </small>
        </p>
        <b class="cost">
          −{short(livesLost)} <Icon name="heart" label="lives" />
        </b>
      </header>
      {traits.map(({ name, text }) => (
        <p key={name} class="blurb">
          <b>{name}</b> {text}
        </p>
      ))}
      <ul class="answers" aria-label={`Answers to ${spec.name}`}>
        {towers.map((tower) => (
          <li key={tower.index}>
            <TowerPicture spec={tower} />
            {tower.name}
            <small>had {standing.filter((family) => family === tower.kind).length || "none"}</small>
          </li>
        ))}
        {heroes.map((hero) => (
          <li key={hero.index}>
            <HeroPicture hero={hero} />
            {hero.name}
            <small>hero</small>
          </li>
        ))}
      </ul>
    </li>
  );
}
