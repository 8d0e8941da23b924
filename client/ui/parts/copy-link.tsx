import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { showToast } from "../../toast.ts";

/** A link and the means to pass it on. `invitation` goes with it through the share sheet, where there is one. */
export function CopyLink({ link, label, invitation }: Record<"link" | "label" | "invitation", string>): JSX.Element {
  const field = useRef<HTMLInputElement>(null);

  async function copy(): Promise<void> {
    field.current!.select();
    // On a plain http address there is no `navigator.clipboard`.
    const written = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    showToast(written || document.execCommand("copy") ? "Link copied." : "The link is selected. Copy it from there.");
  }

  function share(): void {
    // Closing the sheet is an AbortError, and a second press while it opens an InvalidStateError.
    navigator
      .share({ title: "Holdline", text: invitation, url: link })
      .catch(({ name }: Error) => (/^(Abort|InvalidState)Error$/.test(name) ? undefined : copy()));
  }

  const canShare = "share" in navigator;
  return (
    <div class="row">
      <input ref={field} readOnly value={link} aria-label={label} onFocus={(e) => e.currentTarget.select()} />
      {canShare && (
        <button type="button" class="primary" onClick={share}>
          Share
        </button>
      )}
      <button type="button" class={canShare ? "" : "primary"} onClick={copy}>
        Copy link
      </button>
    </div>
  );
}
