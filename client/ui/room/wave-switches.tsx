import type { JSX } from "preact";
import type { RoomLink } from "../../net/room-link.ts";
import { useSynced } from "../hooks.ts";
import { Switch } from "../parts/switch.tsx";
import { configure } from "./configure.ts";

/** The host's settings for who calls the waves. */
export function WaveSwitches({ link }: { link: RoomLink }): JSX.Element {
  const [autoWaves, hostCalls] = useSynced(link.feed, (state) => [state.autoWaves, state.hostCalls] as const);
  return (
    <>
      <Switch label="Only I call waves" on={hostCalls} set={(on) => configure(link, { hostCalls: on })} />
      <Switch label="Call waves automatically" on={autoWaves} set={(on) => configure(link, { autoWaves: on })} />
    </>
  );
}
