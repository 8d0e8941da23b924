import type { ToJSON } from "@colyseus/schema";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { changesFamily } from "#shared/content/boons.ts";
import { describeBuff } from "#shared/content/describe-abilities.ts";
import { describeBoon, forReader } from "#shared/content/describe-boons.ts";
import {
  describeModifier,
  figure,
  listed,
  percent,
  sentence,
  signedPercent,
} from "#shared/content/describe-numbers.ts";
import { towerFigures } from "#shared/content/describe.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf, type TowerSpec } from "#shared/content/tables.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { FULL_HEALTH, type MatchState, type TowerState } from "#shared/protocol/state.ts";
import { type BuffReading, liveStats, type LiveStats, type TowerReading } from "#shared/sim/combat/readings.ts";
import { heightBonus } from "#shared/sim/terrain/high-ground.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { boonsFor, tablesFor } from "../../view/kits.ts";
import { layoutFor } from "../../view/layouts.ts";
import { useSynced } from "../hooks.ts";
import { BoonPicture, BuffPicture } from "../parts/art.tsx";
import { Figures } from "../parts/details.tsx";

interface TowerNumbersProps {
  link: RoomLink;
  pack: Pack;
  id: string;
  tower: ToJSON<TowerState>;
  /** From its owner's tables: as it is, and as an upgrade would make it. */
  spec: TowerSpec;
  next?: TowerSpec;
}

/** A tower's numbers as the simulation has them now, and all that raises or lowers them. */
export function TowerNumbers({ link, pack, id, tower, spec, next }: TowerNumbersProps): JSX.Element {
  const { state } = link.feed;
  const { dealt, buffs } = useReading(link, id, tower);
  const tables = tablesFor(pack, state, tower.owner);
  const height = heightBonus(pack, layoutFor(pack, state), tower);
  const statsAt = (stage: TowerSpec): LiveStats => liveStats(tables, stage, tower.rank, buffs, height);
  const figuresAt = (stage: TowerSpec): Record<string, string> => liveFigures(stage, statsAt(stage));
  const health =
    spec.hp > 0 && tower.health < FULL_HEALTH && percent(Math.ceil((100 * tower.health) / FULL_HEALTH) / 100);
  const ranks = tower.rank > 0 && spec.weapon ? (pack.ranks?.modifiers ?? []) : [];
  const boons = boonsFor(pack, state, tower.owner).filter((boon) => changesFamily(pack.boons[boon]!, spec.kind));
  const grade = { level: spec.level, rank: tower.rank };

  return (
    <>
      <Figures
        now={{
          ...figuresAt(spec),
          ...(health && { "Health left": health }),
          ...(dealt !== undefined && (spec.weapon || dealt > 0) && { "Damage dealt": dealt.toLocaleString("en") }),
          ...((spec.weapon || tower.kills > 0) && { Kills: tower.kills.toLocaleString("en") }),
        }}
        next={next && figuresAt(next)}
        changes={changesOf(statsAt(spec), tablesOf(pack).specs[spec.index]!)}
      />
      <ul class="traits boosts" aria-label="What changes its numbers">
        {height > 0 && spec.range > 0 && (
          <li>
            <b>High ground</b> {signedPercent(height)} range.
          </li>
        )}
        {ranks.length > 0 && (
          <li>
            <b>Rank {tower.rank}</b> {sentence(listed(ranks.map((modifier) => describeModifier(modifier, grade))))}
          </li>
        )}
        {buffs.map((buff) => (
          <li key={buff.kind}>
            <BuffPicture buff={pack.buffs[buff.kind]!} />{" "}
            <b>
              {pack.buffs[buff.kind]!.name}
              {buff.stacks > 1 && ` × ${buff.stacks}`}
            </b>{" "}
            {sentence(describeBuff(pack, buff.kind, { ...buff, is: "hero", scale: buff.scale * buff.stacks }))}{" "}
            {casterOf(pack, state, buff)}
          </li>
        ))}
        {[...new Set(boons)].map((boon) => {
          const [row, taken] = [pack.boons[boon]!, boons.filter((other) => other === boon).length];
          return (
            <li key={boon}>
              <BoonPicture boon={row} />{" "}
              <b>
                {row.name}
                {taken > 1 && ` × ${taken}`}
              </b>{" "}
              {forReader(describeBoon(pack, row), tower.owner !== link.me?.[0])}
            </li>
          );
        })}
      </ul>
    </>
  );
}

/** Asked for about once a second while the match runs, and whenever the tower's buffs change. */
function useReading(link: RoomLink, id: string, { buffs, stacks }: ToJSON<TowerState>): TowerReading {
  const [reading, setReading] = useState<TowerReading>({ buffs: [] });
  const beat = useSynced(link.feed, ({ tick, speed, paused }) =>
    // A pause shows the last of it.
    paused ? -tick : Math.floor(tick / (TICKS_PER_SECOND * speed)),
  );
  useEffect(() => {
    void link.request("inspect", { tower: id }).then((reply) => reply.ok && reply.tower && setReading(reply.tower));
  }, [id, beat, buffs, stacks, link.status.value]);
  return reading;
}

function liveFigures(
  spec: TowerSpec,
  { damage, rate, range, critChance, critMultiplier }: LiveStats,
): Record<string, string> {
  return {
    ...towerFigures({ ...spec, damage, cooldown: TICKS_PER_SECOND / rate, range }),
    ...(spec.weapon && critChance > 0 && { Critical: `${percent(critChance)} × ${figure(critMultiplier)}` }),
  };
}

/** By the names of the figures, how far each is from its table's. */
function changesOf(live: LiveStats, plain: TowerSpec): Record<string, string> {
  const ratios = {
    Damage: live.damage / plain.damage,
    Rate: (live.rate * Math.max(1, plain.cooldown)) / TICKS_PER_SECOND,
    Range: live.range / plain.range,
  };
  const shares = Object.entries(ratios).map(([name, ratio]) => [name, Math.round((ratio - 1) * 100) / 100] as const);
  return Object.fromEntries(shares.flatMap(([name, share]) => (share ? [[name, signedPercent(share)]] : [])));
}

function casterOf(pack: Pack, { towers, fighters, heroes, players }: MatchState, { from = "" }: BuffReading): string {
  const tower = towers.get(from);
  const owner = (tower ?? fighters.get(from))?.owner ?? "";
  const caster = tower ? pack.towers[tower.kind] : pack.heroes[heroes.get(owner)?.kind ?? ""];
  if (!caster) return "";
  return players.size > 1 && players.has(owner)
    ? `From ${players.get(owner)!.name}'s ${caster.name}.`
    : `From ${caster.name}.`;
}
