import type { JSX } from "preact";
import { isLoopback } from "#shared/protocol/loopback.ts";
import { invitationTo } from "../../net/address.ts";
import { CopyLink } from "../parts/copy-link.tsx";
import { QrCode } from "../parts/qr-code.tsx";

/** The room's code, its link and a QR code, by an address that friends can reach if there is one. */
export function Invite({ code }: { code: string }): JSX.Element {
  const link = invitationTo(code);
  return (
    <div class="invite">
      <QrCode link={link.href} />
      <p class="code">
        Room code <b>{code}</b>
      </p>
      <CopyLink link={link.href} label="Link to this room" invitation={`Hold the line with me in room ${code}.`} />
      {isLoopback(link.hostname) && (
        <p class="blurb">
          This link works only on this machine. For friends, open the game by its network address or a tunnel's.
        </p>
      )}
    </div>
  );
}
