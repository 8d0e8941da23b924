import type { CSSProperties, HTMLAttributes, JSX, TargetedKeyboardEvent, TargetedPointerEvent } from "preact";
import { useRef, useState } from "preact/hooks";
import { endOf } from "#shared/authoring/customs.ts";
import { sortOf } from "#shared/authoring/figures.ts";
import { GROUP_LIMITS, lasting, startingAt } from "#shared/authoring/group-edits.ts";
import { figure } from "#shared/content/describe-numbers.ts";
import type { Group } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { CreepPicture } from "../../ui/parts/art.tsx";
import { followDrag } from "./dragging.ts";

/** As in "12 × Fox" and "35–43 × Rat". */
export function nameOfGroup(pack: Pack, { creep, count, upTo = count }: Group): string {
  return `${upTo > count ? `${count}–${upTo}` : count} × ${tablesOf(pack).creeps.get(creep)?.name ?? creep}`;
}

/** Places a bar on a timeline of so many seconds. */
export function barStyle(pack: Pack, group: Group, seconds: number): CSSProperties {
  const creep = tablesOf(pack).creeps.get(group.creep);
  return {
    "--from": Math.min(1, group.delay / seconds),
    "--to": Math.min(1, endOf(group) / seconds),
    "--colour": `var(--waves-${creep ? sortOf(creep) : "unknown"})`,
  };
}

interface BarFaceProps {
  pack: Pack;
  group: Group;
  /** Without one, the creep's name. */
  label?: string;
  isPictured: boolean;
}

export function BarFace({ pack, group, label, isPictured }: BarFaceProps): JSX.Element {
  const creep = tablesOf(pack).creeps.get(group.creep);
  return (
    <>
      {creep && isPictured && <CreepPicture spec={creep} />}
      <span class="waves-label">{label ?? creep?.name ?? group.creep}</span>
    </>
  );
}

interface GroupBarProps {
  pack: Pack;
  group: Group;
  /** Across the whole track. */
  seconds: number;
  onChange(group: Group): void;
  onTap(): void;
}

/** A drag snaps to so many seconds, and an arrow key moves by as many. With Shift it moves ten times as far. */
const STEP = 0.5;
const KEYS: Record<string, number> = { ArrowLeft: -STEP, ArrowDown: -STEP, ArrowRight: STEP, ArrowUp: STEP };

/** A group from its first creep to its last. Dragging the bar moves it, and dragging its end stretches it. */
export function GroupBar({ pack, group, seconds, onChange, onTap }: GroupBarProps): JSX.Element {
  const track = useRef<HTMLSpanElement>(null);
  const [dragged, setDragged] = useState<Group>();
  const wasTapped = useRef(false);
  const shown = dragged ?? group;
  const name = nameOfGroup(pack, group);
  const span = endOf(group) - group.delay;

  /** The handlers of a part whose value is so many seconds. */
  function slider(value: number, changed: (value: number) => Group): HTMLAttributes<HTMLSpanElement> {
    const commit = (next: Group): void => void (JSON.stringify(next) !== JSON.stringify(group) && onChange(next));
    return {
      role: "slider",
      tabIndex: 0,
      "aria-valuenow": value,
      "aria-valuemax": GROUP_LIMITS.delay.most,
      "aria-valuetext": `${figure(value)} seconds`,
      onPointerDown(event: TargetedPointerEvent<HTMLElement>) {
        const perPixel = seconds / track.current!.clientWidth;
        let next = group;
        followDrag(event, {
          onMove: (across) => setDragged((next = changed(Math.round((value + across * perPixel) / STEP) * STEP))),
          onEnd(how) {
            setDragged(undefined);
            wasTapped.current = how === "tapped";
            if (how === "dropped") commit(next);
          },
        });
      },
      // Not as the pointer lifts, or a finger's click would land on whatever this opens.
      onClick: () => wasTapped.current && onTap(),
      onKeyDown(event: TargetedKeyboardEvent<HTMLElement>) {
        const step = KEYS[event.key];
        if (!step && event.key !== "Enter") return;
        event.preventDefault();
        if (step) commit(changed(value + step * (event.shiftKey ? 10 : 1)));
        else onTap();
      },
    };
  }

  return (
    <div class="waves-track" style={barStyle(pack, shown, seconds)}>
      <span ref={track} class="waves-time" />
      <span class="waves-bar" aria-label={`Start of ${name}`} {...slider(group.delay, (at) => startingAt(group, at))}>
        <BarFace pack={pack} group={shown} isPictured />
      </span>
      {(group.upTo ?? group.count) > 1 && (
        <span class="waves-grip" aria-label={`Length of ${name}`} {...slider(span, (over) => lasting(group, over))} />
      )}
      {dragged && (
        <output>
          {figure(dragged.delay)} to {figure(Math.round(endOf(dragged) * 10) / 10)} s
        </output>
      )}
    </div>
  );
}
