import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "./icon-button.tsx";

interface DialogProps {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ComponentChildren;
}

/** The browser's own modal dialog, which holds the focus and closes on Escape. */
export function Dialog({ title, wide, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const isReplaced = useRef(false);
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
      class={wide ? "panel wide" : "panel"}
      aria-label={title}
      onClose={() => isReplaced.current || onClose()}
    >
      <h2>{title}</h2>
      <div class="scrolls">{children}</div>
      <IconButton class="close" icon="close" label="Close" onClick={onClose} />
    </dialog>
  );
}
