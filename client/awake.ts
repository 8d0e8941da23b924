import { device } from "./input/device.ts";

/** Keeps the screen from sleeping, until the function that it returns is called. */
export function stayAwake(): () => void {
  const done = new AbortController();
  const { signal } = done;
  const hold = navigator.wakeLock ? wakeLock(signal) : device.peek() === "touch" ? playingVideo(signal) : undefined;
  // A hidden page loses its hold, and some browsers grant one only after a touch. A refusal costs only the screen.
  const ask = (): void => void (document.hidden || hold?.().catch(() => {}));
  for (const type of ["visibilitychange", "pointerup"]) document.addEventListener(type, ask, { signal });
  ask();
  return () => done.abort();
}

function wakeLock(signal: AbortSignal): () => Promise<void> {
  let lock: WakeLockSentinel | undefined;
  signal.addEventListener("abort", () => void lock?.release());
  return async () => {
    if (lock && !lock.released) return;
    const granted = await navigator.wakeLock.request("screen");
    if (signal.aborted || (lock && !lock.released)) await granted.release();
    else lock = granted;
  };
}

/** Plain http, as at a LAN party, has no wake lock. But a phone stays on for a live video, however small. */
function playingVideo(signal: AbortSignal): () => Promise<void> {
  const picture = Object.assign(document.createElement("canvas"), { width: 2, height: 2 });
  const pen = picture.getContext("2d")!;
  const video = Object.assign(document.createElement("video"), {
    className: "awake",
    ariaHidden: "true",
    muted: true,
    playsInline: true,
    srcObject: picture.captureStream(),
  });
  document.body.append(video);
  signal.addEventListener("abort", () => video.remove());
  return async () => {
    if (!video.paused) return;
    // The stream has a frame only once something is drawn.
    pen.fillRect(0, 0, 2, 2);
    await video.play();
  };
}
