import { distance, type Point } from "#shared/math/geometry.ts";
import type { Board } from "../board/board.ts";
import type { Controls } from "./controls.ts";
import { device } from "./device.ts";
import type { Pointing } from "./gestures.ts";

/** Pixels. A phone's cells are small, so a second tap this near the first means the same cell. */
const SAME_PLACE = 9;

/** A mouse acts where it clicks. A finger cannot hover, so its first tap previews and its second confirms. */
export function pointing(board: Board, controls: Controls): Pointing {
  let previewed: Point | undefined;
  return {
    hover(pixel) {
      if (pixel) device.value = "mouse";
      controls.hasSite.value = false;
      controls.point(pixel && board.cellAt(pixel), pixel);
    },
    hold(pixel) {
      if (!controls.isIdle) return false;
      controls.point(board.cellAt(pixel));
      controls.ping(pixel);
      controls.cancel();
      return true;
    },
    tap(pixel, { pointerType, button, shiftKey }) {
      const before = controls.cursor.value;
      const isRepeat = before && previewed && distance(previewed, pixel) < SAME_PLACE;
      previewed = undefined;
      if (!isRepeat) controls.point(board.cellAt(pixel));
      const now = controls.cursor.value;
      if (button === 2) return controls.isIdle ? controls.ping(pixel) : controls.cancel();
      const isNewCell = now && (now.x !== before?.x || now.y !== before.y);
      if (pointerType !== "mouse" && isNewCell && (controls.wouldGiveOrder || controls.pickSite(pixel)))
        previewed = pixel;
      else controls.act(shiftKey, pixel);
    },
  };
}
