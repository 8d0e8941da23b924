import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { device } from "../../input/device.ts";
import { labelOf } from "../../input/keyboard.ts";
import { stored } from "../../storage.ts";
import { useSynced } from "../hooks.ts";
import { IconButton } from "../parts/icon-button.tsx";
import type { MatchProps } from "./props.ts";

export const seenHints = stored<string[]>("seenHints", []);

const WHERE_TO_BUILD = {
  road: "beside the road",
  random: "beside the road",
  pads: "on a stone plot",
  maze: "in the creeps' way",
  lanes: "in a lane",
};

/** A first match teaches itself: one hint at a time, each gone for good once it is followed or dismissed. */
export function Hints({ link, pack, controls }: MatchProps): JSX.Element | null {
  const { seated, built, upgraded, wave, hero } = useSynced(link.feed, (state) => {
    const me = link.me?.[0];
    const mine = seenHints.peek().includes("upgrade")
      ? []
      : [...state.towers.values()].filter(({ owner }) => owner === me);
    const { powers, offer, boons } = controls.hero.state ?? {};
    const hero = powers && {
      hasCast: [...powers.values()].some(Boolean),
      hasOffer: !!offer?.length,
      hasBoon: !!boons?.length,
    };
    const upgraded = mine.some(({ level }) => level > 1);
    return { seated: !!me, built: mine.length > 0, upgraded, wave: state.wave, hero };
  });
  const where = WHERE_TO_BUILD[controls.layout.kind];
  const build = {
    mouse: `Pick a tower from the bar, then click ${where}.`,
    touch: `Tap ${where}, pick a tower, and press Build.`,
    keyboard: `Press ${labelOf("tower1")} for a tower, move ${where} with the arrows, and press ${labelOf("act")}.`,
    gamepad: `Pick a tower with LB and RB, move ${where}, and press A.`,
  };
  const move = {
    mouse: `Your hero fights by itself. Click it and then a place, or point and press ${labelOf("hero")}, to move it.`,
    touch: "To move your hero, tap its portrait, then tap a place twice.",
    keyboard: `Your hero fights by itself. Press ${labelOf("hero")} to send it to the cursor.`,
    gamepad: "Your hero fights by itself. Press X on open ground to send it there.",
  };
  const cast = {
    mouse: "Powers cost nothing. Pick one beside your hero's portrait, then click a crowd.",
    touch: "Powers are free. Pick one beside your hero, then tap a crowd twice.",
    keyboard: `Powers cost nothing. Press ${labelOf("power1")} or ${labelOf("power2")} to aim one, and again to cast it.`,
    gamepad: "Powers cost nothing. Flick the right stick left or right to aim one, and press A.",
  };
  const hints = [
    { id: "build", due: true, done: built, text: build[device.value] },
    {
      id: "wave",
      due: true,
      done: wave > 0,
      text: `Spend your ${pack.currency}, then call the first wave. Let nothing through!`,
    },
    {
      id: "boon",
      due: hero?.hasOffer,
      done: hero?.hasBoon,
      text: "A boon waits beside your powers. Pick it whenever you have a moment.",
    },
    { id: "hero", due: hero && wave > 0, done: controls.hero.hasMoved.value, text: move[device.value] },
    {
      id: "power",
      due: hero && wave > 0 && controls.hero.powers.length > 0,
      done: hero?.hasCast,
      text: cast[device.value],
    },
    {
      id: "upgrade",
      due: wave >= 2,
      done: upgraded || wave > 5,
      text: "Select a tower to upgrade it. A few strong towers beat many weak ones.",
    },
    {
      id: "counters",
      due: wave >= 4,
      done: wave > 6,
      text: "The next wave is shown by its button. Select a creep there to see what counters it.",
    },
  ].filter(({ id }) => !seenHints.value.includes(id));

  const dismiss = (ids: string[]): void => void (ids.length > 0 && (seenHints.value = [...seenHints.value, ...ids]));
  useEffect(() => void (seated && dismiss(hints.filter(({ done }) => done).map(({ id }) => id))));
  const hint = hints.find(({ due, done }) => due && !done);
  if (!seated || !hint) return null;
  return (
    <p key={hint.id} class="hint" role="note">
      {hint.text}
      <IconButton class="bare" icon="close" label="Dismiss the hint" onClick={() => dismiss([hint.id])} />
    </p>
  );
}
