import type { JSX, TargetedPointerEvent } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { endOf } from "#shared/authoring/customs.ts";
import { moveWave } from "#shared/authoring/wave-edits.ts";
import { listed } from "#shared/content/describe-numbers.ts";
import type { Group, MapRow } from "#shared/content/schema/map.ts";
import { median } from "#shared/math/averages.ts";
import { Icon } from "../../ui/parts/art.tsx";
import { followDrag } from "./dragging.ts";
import { barStyle, BarFace, nameOfGroup } from "./group-bar.tsx";
import { OpenWave } from "./open-wave.tsx";
import type { Place, PlacedFault, WaveEditing } from "./places.ts";

interface WaveListProps extends WaveEditing {
  faults: PlacedFault[];
  open: number;
  sought?: Place;
  onOpen(wave: number): void;
}

/** A closed wave shows so many of its groups. */
const MOST_BARS = 4;
/** Each picture is a canvas, so the waves further than this from the open one go without. */
const PICTURED = 40;
/** The seconds across the timeline: at least, in steps of, and against the longest wave, to leave room to drag. */
const SCALE = { least: 20, step: 5, room: 1.15 };

/** A row for each wave, with time running across. One is open to be changed, and a row's number drags it elsewhere. */
export function WaveList({ faults, open, sought, onOpen, ...editing }: WaveListProps): JSX.Element {
  const { map, onChange } = editing;
  const list = useRef<HTMLOListElement>(null);
  const [moving, setMoving] = useState<{ from: number; to: number }>();
  const rows = (): Element[] => [...list.current!.children];
  useLayoutEffect(() => {
    const row = sought && rows()[open];
    const group = row?.querySelectorAll(".waves-group")[sought?.group ?? -1];
    (group ?? row)?.scrollIntoView({ block: "nearest" });
    group?.querySelector<HTMLElement>("[role=slider]")!.focus();
  }, [sought]);

  function grab(event: TargetedPointerEvent<HTMLElement>, from: number): void {
    let to = from;
    followDrag(event, {
      onMove(_, { clientY }) {
        const passed = rows().filter((row) => row.getBoundingClientRect().bottom < clientY).length;
        to = Math.min(passed, map.waves.length - 1);
        // Towards the edge of the panel, this scrolls it.
        rows()[to]!.querySelector(".waves-head")!.scrollIntoView({ block: "nearest" });
        setMoving({ from, to });
      },
      onEnd(how) {
        setMoving(undefined);
        if (how === "dropped" && to !== from) onChange(moveWave(map, from, to));
        if (how !== "cancelled") onOpen(to);
      },
    });
  }

  // One long wave must not squeeze all the others, so it has a scale of its own.
  const lengths = map.waves.map((groups) => Math.max(...groups.map(endOf)));
  const usual = Math.max(0, ...lengths.filter((length) => length <= 2 * median(lengths)!));
  return (
    <ol ref={list} class="waves-list" aria-label="Waves">
      {map.waves.map((groups, wave) => {
        const own = faults.filter((fault) => fault.wave === wave);
        const seconds = scaleFor(Math.max(usual, lengths[wave]!));
        const drop = moving?.to === wave && moving.from !== wave && (wave < moving.from ? "above" : "below");
        return (
          <li
            key={wave}
            class={`${wave === open ? "waves-open" : ""} ${own.length > 0 ? "waves-faulty" : ""}`}
            data-moving={drop || (moving?.from === wave ? "itself" : undefined)}
          >
            <div class="waves-head">
              <b
                class="waves-number"
                title="Drag to move this wave"
                aria-hidden
                onPointerDown={(event) => grab(event, wave)}
              >
                {wave + 1}
              </b>
              <button class="bare" aria-expanded={wave === open} onClick={() => onOpen(wave)}>
                <span class="unseen">Wave {wave + 1}: </span>
                {wave === open ? (
                  <span class="waves-length">Comes over {Math.round(lengths[wave]!)} s</span>
                ) : (
                  <Glance
                    {...editing}
                    groups={groups}
                    seconds={seconds}
                    isPictured={Math.abs(wave - open) <= PICTURED}
                  />
                )}
                <Tags map={map} wave={wave} isFaulty={own.length > 0} />
              </button>
            </div>
            {wave === open && <OpenWave {...editing} wave={wave} seconds={seconds} faults={own} />}
          </li>
        );
      })}
    </ol>
  );
}

function scaleFor(seconds: number): number {
  return Math.max(SCALE.least, Math.ceil((seconds * SCALE.room) / SCALE.step) * SCALE.step);
}

interface GlanceProps extends WaveEditing {
  groups: Group[];
  seconds: number;
  isPictured: boolean;
}

function Glance({ pack, groups, seconds, isPictured }: GlanceProps): JSX.Element {
  return (
    <span class="waves-glance">
      {groups.slice(0, MOST_BARS).map((group, i) => (
        <span key={i} class="waves-bar" style={barStyle(pack, group, seconds)}>
          <BarFace pack={pack} group={group} label={nameOfGroup(pack, group)} isPictured={isPictured} />
        </span>
      ))}
      {groups.length > MOST_BARS && <small>and {groups.length - MOST_BARS} more</small>}
    </span>
  );
}

/** What else happens in a wave. */
function Tags({ map, wave, isFaulty }: { map: MapRow; wave: number; isFaulty: boolean }): JSX.Element {
  const note = map.notes.find((each) => each.wave === wave + 1);
  const gates = map.gates.filter((gate) => gate.wave === wave + 1).map(({ route }) => route);
  return (
    <span class="waves-tags">
      {isFaulty && <small class="waves-fault">Fault</small>}
      {map.floods.includes(wave + 1) && <small class="waves-flood">Flood</small>}
      {gates.length > 0 && <small title={`Opens route ${listed(gates.map(String))}`}>Gate</small>}
      {note?.message && <Icon name="chat" label={note.message} />}
      {!!note?.reward && <Icon name="coin" label={`Reward of ${note.reward}`} />}
    </span>
  );
}
