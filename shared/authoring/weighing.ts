import { mapIds } from "../content/choices.ts";
import type { Group, MapRow } from "../content/schema/map.ts";
import type { Pack } from "../content/schema/pack.ts";
import { clamp, median, sum } from "../math/averages.ts";
import { Forecast } from "./defence.ts";
import { asGroupHp, curveOf, fitGrowth, GROUP_HP, type Growth } from "./growth.ts";

/** The usual load (see defence.ts) of a first and of a last wave. */
const LOAD = { first: 0.3, last: 0.55 };
/** What each further kind adds to a wave's load, as they do not all press at once, and what a flood adds. */
const MIXED = 0.15;
const FLOODED = 0.12;
/** The share of its wave's load that a boss is. */
const BOSS_SHARE = 0.65;
/** Even creeps that fall at a touch take a shot each. They are never made so weak that only the shots count. */
const ABOVE_SHOTS = 1.4;
/** Where a pack's first map is further than this from the usual load, the estimate has missed something of the pack. */
const TRUSTED_WITHIN = 2;
const FIRST_GUESS: Growth = { linear: 0.1, compound: 0.1 };

/** The growth, and each group's `hp`, at which each wave has its `weights` of the usual load. */
export function weighWaves(
  pack: Pack,
  { floods }: MapRow,
  forecast: Forecast,
  drafts: Group[][],
  weights: number[],
): { waves: Group[][]; growth: Growth } {
  const defences = forecast.defences(drafts);
  const loads = drafts.map((groups, wave) => {
    const extra = MIXED * (groups.length - 1) + (floods.includes(wave + 1) ? FLOODED : 0);
    return boldnessOf(pack) * usualLoad(wave, drafts.length) * weights[wave]! * (1 + extra);
  });
  const hpOf = (wave: number, group: Group, grown: number): number =>
    hpFor(loads[wave]! * shareOf(pack, group, drafts[wave]!), (hp) =>
      forecast.loadOf({ ...group, hp }, grown, defences[wave]!),
    );
  // The growth takes up the trend, so that it carries on into endless waves. Each group's `hp` does the rest.
  const guessed = curveOf(FIRST_GUESS, drafts.length);
  const growth = fitGrowth(guessed.map((grown, wave) => grown * hpOf(wave, drafts[wave]![0]!, grown)));
  const waves = curveOf(growth, drafts.length).map((grown, wave) =>
    drafts[wave]!.map((group) => ({ ...group, hp: asGroupHp(hpOf(wave, group, grown)) })).sort(
      (a, b) => a.delay - b.delay,
    ),
  );
  return { waves, growth };
}

function usualLoad(wave: number, waves: number): number {
  return LOAD.first + ((LOAD.last - LOAD.first) * wave) / Math.max(1, waves - 1);
}

const boldness = new WeakMap<Pack, number>();

/** What the usual load is multiplied by in this pack, whose players may have earners, walls or mowers to lean on. */
export function boldnessOf(pack: Pack): number {
  if (!boldness.has(pack)) {
    const example = mapIds(pack).find((id) => pack.maps[id]!.waves.length > 0);
    const loads = example ? new Forecast(pack, pack.maps[example]!, 0).loads() : [];
    const times = median(loads.map((load, wave) => load / usualLoad(wave, loads.length))) || 1;
    boldness.set(pack, times > TRUSTED_WITHIN || times < 1 / TRUSTED_WITHIN ? times : 1);
  }
  return boldness.get(pack)!;
}

/** Of its wave's load. */
function shareOf({ creeps }: Pack, group: Group, wave: Group[]): number {
  const isBoss = ({ creep }: Group): boolean => creeps[creep]!.size === "boss";
  const troops = wave.filter((each) => !isBoss(each)).length;
  const weightOf = (each: Group): number => (isBoss(each) ? BOSS_SHARE : (1 - BOSS_SHARE) / troops);
  return weightOf(group) / sum(wave.map(weightOf));
}

function hpFor(load: number, loadAt: (hp: number) => number): number {
  const wanted = Math.max(load, ABOVE_SHOTS * loadAt(GROUP_HP.least));
  let hp = 1;
  // Load is not quite in proportion to hit points, as more of each hit is wasted on a weak creep.
  for (let round = 0; round < 3; round++) hp = clamp((hp * wanted) / loadAt(hp), GROUP_HP.least, GROUP_HP.most);
  return hp;
}
