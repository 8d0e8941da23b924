import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { findSpec } from "#shared/content/tables.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { CURRENT_RULES } from "#shared/sim/rules.ts";
import { device } from "../../input/device.ts";
import { undo, type Undoable, undoableNow } from "../../input/undoing.ts";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import { Price } from "../parts/details.tsx";
import { Hotkey } from "../parts/hotkey.tsx";
import type { MatchProps } from "./props.ts";

/** Its bar shows how much of the time is left. */
export function UndoButton({ link, pack, controls, purchase }: MatchProps & { purchase: Undoable }): JSX.Element {
  const { tower, level, coins, until } = purchase;
  const seconds = useSynced(link.feed, ({ tick }) => Math.ceil((until - tick) / TICKS_PER_SECOND));
  const built = link.feed.state.towers.get(tower);
  const what = level > 1 || !built ? "the upgrade" : findSpec(controls.tables, built).name;
  const label = `Undo: ${coins} back for ${what}`;
  // With a tower selected, a gamepad's button sells.
  const hasKey = device.value !== "gamepad" || controls.selection.value?.tower !== tower;
  return (
    <button
      class="undo"
      aria-label={label}
      title={label}
      style={{ "--left": (seconds * TICKS_PER_SECOND) / CURRENT_RULES.undoTicks }}
      onClick={() => undo(controls)}
    >
      {hasKey && <Hotkey action="undo" />}
      <Icon name="back" /> Undo <Price pack={pack} coins={coins} />
    </button>
  );
}

/** On the field, for our latest purchase. A selected tower's panel has the button in its place. */
export function UndoChip(props: MatchProps): JSX.Element | null {
  const { link, controls } = props;
  const purchase = useSynced(link.feed, () => undoableNow(controls));
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === "z";
      if (!isUndo || event.repeat || event.target instanceof HTMLInputElement) return;
      if (!document.querySelector("dialog[open], .veil")) undo(controls);
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [controls]);
  if (!purchase || purchase.tower === controls.selection.value?.tower) return null;
  return <UndoButton {...props} purchase={purchase} />;
}
