import type { Board } from "../board/board.ts";
import type { Controls } from "./controls.ts";
import { device } from "./device.ts";
import type { Pointing } from "./gestures.ts";

/** A mouse builds where it clicks. A finger cannot hover, so its first tap previews and its second confirms. */
export function pointing(board: Board, controls: Controls): Pointing {
  return {
    hover(pixel) {
      if (pixel) device.value = "mouse";
      controls.point(pixel && board.cellAt(pixel), pixel);
    },
    tap(pixel, { pointerType, button, shiftKey }) {
      const before = controls.cursor.value;
      controls.point(board.cellAt(pixel));
      const now = controls.cursor.value;
      if (button === 2) return controls.isIdle ? controls.ping() : controls.cancel();
      const isPreview =
        pointerType !== "mouse" && controls.tool.value && now && (now.x !== before?.x || now.y !== before.y);
      if (!isPreview) controls.act(shiftKey, pixel);
    },
  };
}
