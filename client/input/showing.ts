import { effect } from "@preact/signals";
import type { Sent } from "#shared/protocol/messages.ts";
import type { Controls } from "./controls.ts";
import { device } from "./device.ts";

/** Milliseconds. It leaves most of a connection's requests for commands. */
const LEAST_GAP = 200;
const NOWHERE = "{}";

/** Until `signal` aborts, shows the team where we point and what we hold there. */
export function showPointing(controls: Controls, signal: AbortSignal): void {
  const { link } = controls;
  let shown = NOWHERE;
  let timer = 0;

  function show(): void {
    const { phase, players, spectators } = link.feed.state;
    const isSeen = spectators > 0 || [...players.values()].filter(({ session }) => session).length > 1;
    const now = isSeen ? pointing(controls) : {};
    timer = 0;
    if (signal.aborted || phase !== "playing" || !link.me || JSON.stringify(now) === shown) return;
    shown = JSON.stringify(now);
    void link.request("point", now);
    timer = window.setTimeout(show, LEAST_GAP);
  }

  const stop = effect(() => {
    void [pointing(controls), link.feed.patches.value];
    // The room forgets a cursor whose connection broke.
    if (link.status.value !== "online") shown = "";
    else timer ||= window.setTimeout(show);
  });
  signal.addEventListener("abort", stop);
}

function pointing({ cursor, tool, errand }: Controls): Sent<"point"> {
  const [tower, power] = [tool.value?.kind, errand.value?.to === "cast" ? errand.value.power : undefined];
  // A finger that holds nothing has left the place where it last tapped.
  const isThere = cursor.value && (device.value !== "touch" || tower || power);
  return isThere ? { ...cursor.value, ...(tower && { tower }), ...(power && { power }) } : {};
}
