import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { workByKeys } from "../../input/menus.ts";
import { IconButton } from "./icon-button.tsx";

interface DialogProps {
  title: string;
  /** A `sheet` and a `wheel` are for the middle of a fight: they leave it in view, and a press beside them closes them. */
  kind?: "wide" | "sheet" | "wheel";
  onClose(): void;
  children: ComponentChildren;
}

/** The browser's own modal dialog, which holds the focus and closes on Escape. */
export function Dialog({ title, kind, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const isReplaced = useRef(false);
  const isQuick = kind === "sheet" || kind === "wheel";
  useLayoutEffect(() => {
    const shown = dialog.current!;
    shown.showModal();
    // Closing gives the focus back. One that another dialog replaces was not closed by the player.
    return () => {
      isReplaced.current = true;
      shown.close();
    };
  }, []);
  return (
    <dialog
      ref={dialog}
      class={`panel ${kind ?? ""}`}
      aria-label={title}
      onClose={() => isReplaced.current || onClose()}
      onKeyDown={isQuick ? workByKeys : undefined}
      onClick={(event) => isQuick && isBeside(event) && onClose()}
    >
      <h2>{title}</h2>
      <div class="scrolls">{children}</div>
      <IconButton class="close" icon="close" label="Close" onClick={onClose} />
    </dialog>
  );
}

/** A press on the backdrop counts as one on its dialog. */
function isBeside({ target, clientX: x, clientY: y }: MouseEvent): boolean {
  if (!(target instanceof HTMLDialogElement)) return false;
  const { left, right, top, bottom } = target.getBoundingClientRect();
  return x < left || x > right || y < top || y > bottom;
}
