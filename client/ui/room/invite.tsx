import type { JSX } from "preact";
import { encode } from "uqr";
import { linkTo } from "../../net/address.ts";
import { CopyLink } from "../parts/copy-link.tsx";

const IS_LOCAL = /^(localhost|\[::1\])$/.test(location.hostname);

/** The room's code, its link and a QR code, all by the address that this player came by. */
export function Invite({ code }: { code: string }): JSX.Element {
  const link = linkTo({ page: "room", code, watch: false });
  const { size, data } = encode(link, { border: 2 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <div class="invite">
      <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link" shape-rendering="crispEdges">
        <path d={squares} />
      </svg>
      <div class="stack">
        <p>
          Room code <b>{code}</b>
        </p>
        <CopyLink link={link} />
      </div>
      {IS_LOCAL && (
        <p class="blurb">
          This link works only on this machine. For friends, use the network address that the server printed.
        </p>
      )}
    </div>
  );
}
