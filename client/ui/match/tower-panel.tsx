import type { JSX } from "preact";
import { findSpec, type TowerSpec } from "#shared/content/tables.ts";
import { refundOf } from "#shared/sim/building.ts";
import { CELL, TICKS_PER_SECOND, toHundredths, wholeCoins } from "#shared/sim/units.ts";
import { useSynced } from "../hooks.ts";
import { TowerPicture } from "../parts/art.tsx";
import type { MatchProps } from "./props.ts";

const FIGURES: Record<string, (spec: TowerSpec) => string | number> = {
  Damage: (spec) => spec.damage,
  "Shots a second": (spec) => +(TICKS_PER_SECOND / spec.cooldown).toFixed(2),
  "Range in cells": (spec) => +(spec.range / CELL).toFixed(1),
  Hits: (spec) => spec.weapon.hits,
};

export function TowerPanel({ link, controls }: MatchProps): JSX.Element | null {
  const id = controls.selected.value ?? "";
  const { tower, wave, gold } = useSynced(link.feed, (state) => ({
    tower: state.towers.get(id)?.toJSON(),
    wave: state.wave,
    gold: link.me?.[1].gold,
  }));
  if (!tower) return null;
  const spec = findSpec(controls.tables, tower.kind, tower.level)!;
  const [next] = spec.next;
  return (
    <section class="panel inspector" aria-label="Tower">
      <header class="row">
        <TowerPicture spec={spec} />
        <h2>
          {spec.name} <small>Level {spec.level}</small>
        </h2>
      </header>
      <table>
        {Object.entries(FIGURES).map(([name, figure]) => (
          <tr key={name}>
            <th>{name}</th>
            <td>{figure(spec)}</td>
            <td class="better">{next && figure(next) !== figure(spec) && `→ ${figure(next)}`}</td>
          </tr>
        ))}
      </table>
      {gold !== undefined && (
        <div class="row">
          <button class="primary" disabled={!next} onClick={() => controls.upgrade()}>
            {next ? `Upgrade ${wholeCoins(next.cost)}` : "Max level"}
          </button>
          <button onClick={() => controls.sell()}>Sell {wholeCoins(refundOf(toHundredths(tower.spent), wave))}</button>
        </div>
      )}
    </section>
  );
}
