import type { JSX } from "preact";
import { encode } from "uqr";
import { isLoopback } from "#shared/protocol/loopback.ts";
import { invitationTo } from "../../net/address.ts";
import { CopyLink } from "../parts/copy-link.tsx";

/** The room's code, its link and a QR code, by an address that friends can reach if there is one. */
export function Invite({ code }: { code: string }): JSX.Element {
  const link = invitationTo(code);
  const { size, data } = encode(link.href, { border: 2 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <div class="invite">
      <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link" shape-rendering="crispEdges">
        <path d={squares} />
      </svg>
      <p class="code">
        Room code <b>{code}</b>
      </p>
      <CopyLink link={link.href} invitation={`Hold the line with me in room ${code}.`} />
      {isLoopback(link.hostname) && (
        <p class="blurb">
          This link works only on this machine. For friends, open the game by its network address or a tunnel's.
        </p>
      )}
    </div>
  );
}
