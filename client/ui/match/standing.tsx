import type { JSX } from "preact";
import { lastWave } from "#shared/sim/match.ts";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import type { MatchProps } from "./props.ts";

/** Tells a player whose seat does not count why that is, and how to join in. */
export function StandingSign({ link, pack, controls }: MatchProps): JSX.Element | null {
  const { text, isResting, mayPick } = useSynced(link.feed, (state) => {
    const standing = link.me?.[1].standing;
    const mayPick = controls.hero.state?.mayPick;
    const orders = controls.hero.state ? "Build or move your hero" : "Build something";
    const last = lastWave({ map: pack.maps[state.map]!, mode: pack.modes[state.mode]! });
    const team = [...state.players.values()].filter(({ left }) => !left);
    const isShared = state.wallets === "shared" && team.length > 1;
    const waiting = team.filter((player) => player.standing === "new").length;

    let text = "";
    if (standing === "rests") text = `You are resting, and earn nothing. ${orders} to come back.`;
    else if (standing === "new" && last > 0 && state.wave >= last)
      text = "This is the last wave. If you join in now, the match counts for neither scores nor stars.";
    else if (standing === "new" && (state.wave > 0 || mayPick || isShared))
      text = `${orders} to ${isShared ? "put your gold into the wallet" : "join in and earn"}.`;
    else if (standing && isShared && waiting > 0 && state.wave === 0)
      text = "Each team-mate's gold goes into the wallet with their first order.";
    return { text, isResting: standing === "rests", mayPick };
  });
  if (!text) return null;
  return (
    <p class="hint standing" role="status">
      <Icon name={isResting ? "rest" : "hourglass"} />
      {text}
      {mayPick && <button onClick={() => (controls.open.value = "heroes")}>Pick a hero</button>}
    </p>
  );
}
