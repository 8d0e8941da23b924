import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { FrameCap } from "../../board/frame-cap.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { settings } from "../../settings.ts";

/** Frames a second, the round trip, and the bytes that arrive in a second. */
export function Meters({ link }: { link: RoomLink }): JSX.Element {
  const [rates, setRates] = useState({ frames: 0, bytes: 0 });
  useEffect(() => {
    const cap = new FrameCap();
    let last = { at: performance.now(), bytes: link.bytesReceived, frames: 0 };
    let frame = requestAnimationFrame(function count(now) {
      frame = requestAnimationFrame(count);
      const seconds = (now - last.at) / 1000;
      if (cap.allows(now, settings.frameRate.peek())) last.frames++;
      if (seconds < 1) return;
      setRates({ frames: last.frames / seconds, bytes: Math.max(0, link.bytesReceived - last.bytes) / seconds });
      last = { at: now, bytes: link.bytesReceived, frames: 0 };
    });
    return () => cancelAnimationFrame(frame);
  }, []);
  return (
    <p class="meters">
      {Math.round(rates.frames)} fps · {link.latency.value} ms · {(rates.bytes / 1000).toFixed(2)} kB/s
    </p>
  );
}
