import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { showToast } from "../../toast.ts";

export function CopyLink({ link }: { link: string }): JSX.Element {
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

  return (
    <div class="row">
      <input
        ref={field}
        readOnly
        value={link}
        aria-label="Link to this room"
        onFocus={(e) => e.currentTarget.select()}
      />
      <button type="button" class="primary" onClick={copy}>
        Copy link
      </button>
    </div>
  );
}
