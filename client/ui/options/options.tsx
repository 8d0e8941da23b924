import "../style/books.css";
import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { canPlayOnSilent, hasSilentSwitch, SILENT_HINT } from "../../audio/silent-switch.ts";
import { GRAPHICS, graphics } from "../../board/graphics.ts";
import { seenHints } from "../../seen.ts";
import { settings } from "../../settings.ts";
import { showToast } from "../../toast.ts";
import { MoveDialog } from "../campaign/dialogs.ts";
import { Choices } from "../parts/choices.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { Switch } from "../parts/switch.tsx";
import { Keys } from "./keys.tsx";

const SCALES = [0.85, 1, 1.15, 1.3].map((id) => ({ id, name: `${Math.round(id * 100)}%` }));
const FRAME_RATES = [20, 30, 60, 0].map((id) => ({ id, name: id ? String(id) : "No limit" }));

export function Options({ onClose }: { onClose(): void }): JSX.Element {
  const [showsKeys, setShowsKeys] = useState(false);
  const [isMoving, setIsMoving] = useState(false);
  const toggle = (label: string, setting: Signal<boolean>): JSX.Element => (
    <Switch label={label} on={setting.value} set={(on) => (setting.value = on)} />
  );
  if (showsKeys) return <Keys onClose={() => setShowsKeys(false)} />;
  return (
    <Dialog title="Settings" onClose={onClose}>
      <Volume label="Effects" setting={settings.effectsVolume} />
      <Volume label="Music" setting={settings.musicVolume} />
      {hasSilentSwitch && !canPlayOnSilent && <p class="blurb">{SILENT_HINT}</p>}
      <div class="switches">
        {toggle("Mute", settings.muted)}
        {hasSilentSwitch && canPlayOnSilent && toggle("Sound even on silent", settings.playsOnSilent)}
        {document.fullscreenEnabled && <FullScreen />}
        {toggle("Reduce motion", settings.reducedMotion)}
        {toggle("Cards for new towers and creeps", settings.showCards)}
        {toggle("Show frame rate and network", settings.showMeters)}
      </div>
      <b>Size of the interface</b>
      <Choices
        label="Size of the interface"
        options={SCALES}
        chosen={settings.uiScale.value}
        choose={(id) => (settings.uiScale.value = id)}
      />
      <b>Graphics{settings.graphics.value === "auto" && ` (now ${graphics.value.name.toLowerCase()})`}</b>
      <Choices
        label="Graphics"
        options={[{ id: "auto", name: "Automatic" }, ...GRAPHICS]}
        chosen={settings.graphics.value}
        choose={(id) => (settings.graphics.value = id)}
      />
      <b>Frames a second</b>
      <Choices
        label="Frames a second"
        options={FRAME_RATES}
        chosen={settings.frameRate.value}
        choose={(id) => (settings.frameRate.value = id)}
      />
      <div class="choices">
        <button onClick={() => setShowsKeys(true)}>Controls</button>
        <button disabled={seenHints.value.length === 0} onClick={() => (seenHints.value = [])}>
          Show hints again
        </button>
        <button onClick={() => setIsMoving(true)}>Move to another device</button>
      </div>
      {isMoving && <MoveDialog onClose={() => setIsMoving(false)} />}
    </Dialog>
  );
}

function FullScreen(): JSX.Element {
  const [isOn, setIsOn] = useState(!!document.fullscreenElement);
  useEffect(() => {
    const changed = (): void => setIsOn(!!document.fullscreenElement);
    document.addEventListener("fullscreenchange", changed);
    return () => document.removeEventListener("fullscreenchange", changed);
  }, []);
  function set(on: boolean): void {
    const change = on ? document.documentElement.requestFullscreen() : document.exitFullscreen();
    change.catch(() => showToast("The browser did not allow that."));
  }
  return <Switch label="Full screen" on={isOn} set={set} />;
}

function Volume({ label, setting }: { label: string; setting: Signal<number> }): JSX.Element {
  return (
    <label class="slider">
      <b>{label}</b>
      <input
        type="range"
        max={1}
        step={0.05}
        value={setting.value}
        onInput={(event) => (setting.value = event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}
