import "./moving.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isLoopback } from "#shared/protocol/loopback.ts";
import { go, publicLinkTo } from "../../net/address.ts";
import { linksFor } from "../../progress/moving.ts";
import { useLoaded } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import { CopyLink } from "../parts/copy-link.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { QrCode } from "../parts/qr-code.tsx";
import { ownParcel } from "./own-parcel.ts";

/** The link is shown only when it is asked for, as a screen may be shared or streamed. */
export function MoveDialog({ onClose }: { onClose(): void }): JSX.Element {
  const [isShown, setIsShown] = useState(false);
  return (
    <Dialog title="Move to another device" onClose={onClose}>
      {!isShown && (
        <p>A private link takes your stars, looks and matches to another browser. This one keeps them too.</p>
      )}
      <p class="moving-warning">
        <Icon name="lock" />
        <span>
          <b>Whoever has this link is you.</b> They can take your seat in any match, so send it only to yourself.
        </span>
      </p>
      {isShown ? (
        <PrivateLink />
      ) : (
        <>
          <button class="primary" onClick={() => setIsShown(true)}>
            Show my link
          </button>
          <button onClick={() => go({ page: "move" })}>I have a link from another device</button>
        </>
      )}
    </Dialog>
  );
}

function PrivateLink(): JSX.Element | null {
  const page = publicLinkTo({ page: "move" });
  const parcel = ownParcel();
  const { value: links, error } = useLoaded(JSON.stringify(parcel), () => linksFor(parcel, page.href));
  if (error) return <p class="problem">This browser cannot make the link: {error.message}</p>;
  if (!links) return null;
  const { link, forQr } = links;
  return (
    <>
      {forQr && (
        <div class="moving-code">
          <QrCode link={forQr} />
        </div>
      )}
      <CopyLink link={link} label="Your private link" invitation="My Holdline progress. Do not pass it on." />
      {forQr !== link && (
        <p class="blurb">
          {forQr
            ? "The code has every star. The link also has your best scores in free play."
            : "You have more than a QR code can hold, so use the link."}
        </p>
      )}
      {isLoopback(page.hostname) && <p class="blurb">This link works only on this machine.</p>}
    </>
  );
}
