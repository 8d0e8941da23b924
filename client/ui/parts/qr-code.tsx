import type { JSX } from "preact";
import { encode } from "uqr";

export function QrCode({ link }: { link: string }): JSX.Element {
  const { size, data } = encode(link, { border: 2 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link" shape-rendering="crispEdges">
      <path d={squares} />
    </svg>
  );
}
