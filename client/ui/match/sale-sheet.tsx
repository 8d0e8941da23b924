import type { JSX } from "preact";
import { findSpec } from "#shared/content/tables.ts";
import { saleOf } from "../../input/tower-orders.ts";
import { Price } from "../parts/details.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { Digit } from "../parts/hotkey.tsx";
import type { MatchProps } from "./props.ts";
import { useSheetTower } from "./sheet-tower.ts";

/** Asks before a costly tower is sold. */
export function SaleSheet({ link, pack, controls, onClose }: MatchProps & { onClose(): void }): JSX.Element | null {
  const [id, tower] = useSheetTower(controls, onClose);
  if (!tower) return null;
  const { refund, loss } = saleOf(link, id);
  function sell(): void {
    void controls.planner.sell(id);
    onClose();
  }
  return (
    <Dialog title={`Sell ${findSpec(controls.tables, tower).name}?`} kind="sheet" onClose={onClose}>
      <p class="sale">
        It cost {tower.spent}, so you would lose {loss} {pack.currency}
        {tower.rank > 0 && `, and its rank of ${tower.rank}`}. A sale cannot be undone.
      </p>
      <div class="choices">
        <button onClick={sell}>
          <Digit digit={1} />
          Sell it for <Price pack={pack} coins={refund} />
        </button>
        {/* On a phone this lies over the panel's Sell, so that a double tap sells nothing. */}
        <button class="primary" autofocus onClick={onClose}>
          <Digit digit={2} />
          Keep it
        </button>
      </div>
    </Dialog>
  );
}
