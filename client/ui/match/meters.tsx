import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Controls } from "../../input/controls.ts";

/** The frames that the board draws in a second, the round trip, and the bytes that arrive in a second. */
export function Meters({ controls }: { controls: Controls }): JSX.Element {
  const { link } = controls;
  const [rates, setRates] = useState({ frames: 0, bytes: 0 });
  useEffect(() => {
    const read = (): Record<"at" | "frames" | "bytes", number> => ({
      at: performance.now() / 1000,
      frames: controls.board?.framesDrawn ?? 0,
      bytes: link.bytesReceived,
    });
    let last = read();
    const timer = setInterval(() => {
      const now = read();
      const rateOf = (count: "frames" | "bytes"): number => Math.max(0, now[count] - last[count]) / (now.at - last.at);
      setRates({ frames: rateOf("frames"), bytes: rateOf("bytes") });
      last = now;
    }, 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <p class="meters">
      {Math.round(rates.frames)} fps · {link.latency.value} ms · {(rates.bytes / 1000).toFixed(2)} kB/s
    </p>
  );
}
