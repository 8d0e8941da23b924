import type { JSX } from "preact";
import { isLoopback } from "#shared/protocol/loopback.ts";
import { publicLinkTo } from "../../net/address.ts";
import { CopyLink } from "../parts/copy-link.tsx";
import { QrCode } from "../parts/qr-code.tsx";

/** A map's link and its QR code, by an address that friends can reach if there is one. */
export function MapLink({ id }: { id: string }): JSX.Element {
  const link = publicLinkTo({ page: "m", id });
  return (
    <div class="invite">
      <QrCode link={link.href} />
      <p>Anyone with this link can play it and remix it.</p>
      <CopyLink link={link.href} label="Link to this map" invitation="Hold the line on this map." />
      {isLoopback(link.hostname) && (
        <p class="blurb">
          This link works only on this machine. For friends, open the game by its network address or a tunnel's.
        </p>
      )}
    </div>
  );
}
