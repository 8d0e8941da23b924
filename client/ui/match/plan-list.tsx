import type { JSX } from "preact";
import { findSpec } from "#shared/content/tables.ts";
import { dropPlan, payFor } from "../../input/plans.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, TowerPicture } from "../parts/art.tsx";
import { Price } from "../parts/details.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import type { MatchProps } from "./props.ts";

/** Of the team-mates' plans. Older ones are paid for on the board. */
const MOST_LISTED = 3;

/** The latest plans, each a button that pays for it, and our own, which we can also drop. */
export function PlanList({ link, pack, controls }: MatchProps): JSX.Element | null {
  const plans = useSynced(link.feed, (state) => {
    const [me, wallet] = link.me ?? [];
    const all = [...(wallet ? state.plans : [])].reverse().map(([id, plan]) => {
      const { name = "", colour = 0 } = state.players.get(plan.owner) ?? {};
      const coins = controls.planner.coinsFor(findSpec(controls.tables, plan));
      return { ...plan.toJSON(), id, name, colour, coins, isMine: plan.owner === me, isDear: coins > wallet!.gold };
    });
    return [...all.filter(({ isMine }) => !isMine).slice(0, MOST_LISTED), ...all.filter(({ isMine }) => isMine)];
  });
  if (plans.length === 0) return null;
  return (
    <ul class="plans" aria-label="Plans">
      {plans.map(({ id, name, colour, coins, isMine, isDear, ...plan }) => {
        const spec = findSpec(controls.tables, plan);
        const what = `${isMine ? "your" : `${name}'s`} ${spec.name}${plan.upgrades && !plan.branch ? `, level ${plan.level}` : ""}`;
        return (
          <li key={id}>
            <button
              class={isDear ? "card dear" : "card"}
              aria-label={`${what}: pay ${coins}`}
              onPointerEnter={(event) => event.pointerType === "mouse" && controls.point({ x: plan.x, y: plan.y })}
              onClick={() => payFor(link, id)}
            >
              <Emblem colour={colour} />
              <TowerPicture spec={spec} />
              <span>
                <bdi>{what}</bdi> Pay <Price pack={pack} coins={coins} />
              </span>
            </button>
            {isMine && (
              <IconButton icon="close" label={`Drop the plan for ${what}`} onClick={() => dropPlan(link, id)} />
            )}
          </li>
        );
      })}
    </ul>
  );
}
