import type { JSX } from "preact";
import { toast } from "../toast.ts";

export function Toasts(): JSX.Element {
  return (
    <div class="toasts" role="status">
      {toast.value && <p key={toast.value.id}>{toast.value.text}</p>}
    </div>
  );
}
