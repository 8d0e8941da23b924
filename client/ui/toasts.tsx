import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { toast } from "../toast.ts";

export function Toasts(): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  // Only the popover that was shown last is above an open dialog. Otherwise it stays as it is, to be read out.
  useLayoutEffect(() => {
    if (document.querySelector("dialog[open]")) box.current!.togglePopover?.(false);
    box.current!.togglePopover?.(true);
  }, [toast.value]);
  return (
    <div ref={box} class="toasts" role="status" popover="manual">
      {toast.value && <p key={toast.value.id}>{toast.value.text}</p>}
    </div>
  );
}
