import type { JSX } from "preact";
import { type Makers, revealersOf } from "#shared/content/describe-combinations.ts";
import { figure } from "#shared/content/describe-numbers.ts";
import { creepTraits, crowdingTraits, towerFigures, towerTraits, type Trait } from "#shared/content/describe.ts";
import { countersOf } from "#shared/content/matchups.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { type CreepSpec, tablesOf, type TowerSpec } from "#shared/content/tables.ts";
import { CELL, wholeCoins } from "#shared/content/units.ts";
import { CreepPicture, HeroPicture, Icon, PowerPicture, TowerPicture } from "./art.tsx";

/** The parts of tooltips, panels and the codex. All that they say comes from the pack. */

export function Price({ pack, coins }: { pack: Pack; coins: number }): JSX.Element {
  return (
    <span class="price">
      <Icon name={pack.currency === "energy" ? "energy" : "coin"} />
      {coins}
    </span>
  );
}

export function Traits({ traits }: { traits: Trait[] }): JSX.Element {
  return (
    <ul class="traits">
      {traits.map(({ name, text }) => (
        <li key={name + text}>
          <b>{name}</b> {text}
        </li>
      ))}
    </ul>
  );
}

/** Powers, heroes and tower families under a title, each with its picture. */
export function Lineup({
  pack,
  title,
  powers = [],
  heroes = [],
  towers = [],
}: { pack: Pack; title: string } & Partial<Makers>): JSX.Element | null {
  const families = towers.map((id) => tablesOf(pack).towers.get(id)!);
  const entries = [
    ...powers.map((id) => pack.powers[id]!).map((power) => [<PowerPicture power={power} />, power.name]),
    ...heroes.map((id) => pack.heroes[id]!).map((hero) => [<HeroPicture hero={hero} />, hero.name]),
    ...families.map((spec) => [<TowerPicture spec={spec} />, spec.name]),
  ];
  if (entries.length === 0) return null;
  return (
    <p class="counters">
      <b>{title}</b>
      {entries.map(([picture, name], i) => (
        <span key={i}>
          {picture} {name}
        </span>
      ))}
    </p>
  );
}

/** Figures by name, each beside what it would become. `changes` says how far one is from its table's. */
export function Figures({
  now,
  next = {},
  changes = {},
}: {
  now: Record<string, string>;
  next?: Record<string, string>;
  changes?: Record<string, string>;
}): JSX.Element {
  return (
    <dl class="figure-list">
      {Object.keys({ ...now, ...next }).map((name) => (
        <div key={name}>
          <dt>
            {name}
            {changes[name] && <mark> {changes[name]}</mark>}
          </dt>
          <dd>
            {now[name]}
            {next[name] !== undefined && next[name] !== now[name] && <ins> ▸ {next[name]}</ins>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

interface TowerDetailsProps {
  pack: Pack;
  spec: TowerSpec;
  note?: string;
  /** Its price as the board stands. */
  coins?: number;
}

export function TowerDetails({ pack, spec, note, coins = wholeCoins(spec.cost) }: TowerDetailsProps): JSX.Element {
  return (
    <>
      <header class="heading">
        <TowerPicture spec={spec} />
        <h2>
          {spec.name}
          <small>{note}</small>
        </h2>
        <Price pack={pack} coins={coins} />
      </header>
      {(spec.level === 1 || spec.description !== pack.towers[spec.kind]!.description) && (
        <p class="blurb">{spec.description}</p>
      )}
      <Figures now={towerFigures(spec)} />
      <Traits traits={[...crowdingTraits(pack, spec, coins), ...towerTraits(pack, spec)]} />
    </>
  );
}

export function CreepDetails({ pack, spec, health }: { pack: Pack; spec: CreepSpec; health?: string }): JSX.Element {
  return (
    <>
      <header class="heading">
        <CreepPicture spec={spec} />
        <h2>
          {spec.name}
          <small>{[spec.size === "normal" ? "" : spec.size, spec.category].filter(Boolean).join(" · ")}</small>
        </h2>
      </header>
      <p class="blurb">{spec.description}</p>
      <Figures
        now={{
          [health ? "Health" : "Base health"]: health ?? figure(spec.hp),
          Speed: `${(spec.speed / CELL).toFixed(1)} cells / s`,
          Bounty: figure(spec.bounty),
          "Lives lost": String(spec.lives),
        }}
      />
      <Traits traits={creepTraits(pack, spec)} />
      {spec.hidden && <Lineup pack={pack} title="Revealed by" {...revealersOf(pack)} />}
      {Object.keys(pack.towers).length > 3 && (
        <Lineup pack={pack} title="Countered by" towers={countersOf(pack, spec).map(({ kind }) => kind)} />
      )}
    </>
  );
}
