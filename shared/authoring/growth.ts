import type { Group, MapRow } from "../content/schema/map.ts";
import type { Pack } from "../content/schema/pack.ts";
import { clamp } from "../math/averages.ts";

export type Growth = Pack["growth"];

/** A fit tries each of these steps, up to so many. */
const LINEAR = { step: 0.02, steps: 15 };
const COMPOUND = { step: 0.002, steps: 125 };

/** What a group's `hp` may be. */
export const GROUP_HP = { least: 0.01, most: 1000 };

/** What hit points are multiplied by in each of so many waves. */
export function curveOf({ linear, compound }: Growth, waves: number): number[] {
  const curve: number[] = [];
  for (let i = 0, grown = 1; i < waves; i++, grown *= 1 + compound) curve.push((1 + linear * i) * grown);
  return curve;
}

export function growthOn(pack: Pack, map: MapRow): Growth {
  return map.growth ?? pack.growth;
}

/** The growth whose curve has most nearly the shape of `wanted`, whatever its height. */
export function fitGrowth(wanted: readonly number[]): Growth {
  let best = { linear: 0, compound: 0, misfit: Infinity };
  for (let i = 0; i <= LINEAR.steps; i++) {
    for (let j = 0, last = Infinity; j <= COMPOUND.steps; j++) {
      const growth = { linear: tidy(i * LINEAR.step), compound: tidy(j * COMPOUND.step) };
      const misfit = misfitOf(wanted, growth);
      // It falls to one least value, and only rises from there.
      if (misfit >= last) break;
      last = misfit;
      if (misfit < best.misfit - 1e-9) best = { ...growth, misfit };
    }
  }
  return { linear: best.linear, compound: best.compound };
}

/** Least when all the ratios are the same. Twice too high counts as much as half too low. */
function misfitOf(wanted: readonly number[], { linear, compound }: Growth): number {
  let [over, under] = [0, 0];
  for (let i = 0, grown = 1; i < wanted.length; i++, grown *= 1 + compound) {
    const ratio = wanted[i]! / ((1 + linear * i) * grown);
    over += ratio;
    under += 1 / ratio;
  }
  return over * under;
}

/** Without the noise that binary fractions leave. */
export function tidy(value: number, digits = 10): number {
  return Number(value.toPrecision(digits));
}

/** As an author would write it: 0.65, 1.25 or 14. */
export function asGroupHp(hp: number): Group["hp"] {
  const held = clamp(hp, GROUP_HP.least, GROUP_HP.most);
  return held >= 1 && held < 2 ? Math.round(held * 20) / 20 : tidy(held, 2);
}
