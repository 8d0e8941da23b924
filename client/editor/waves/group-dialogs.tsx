import type { JSX } from "preact";
import { GROUP_LIMITS, ofKind, startingAt, withRange } from "#shared/authoring/group-edits.ts";
import { figure } from "#shared/content/describe-numbers.ts";
import type { Group } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { type CreepSpec, tablesOf } from "#shared/content/tables.ts";
import { CreepPicture } from "../../ui/parts/art.tsx";
import { Dialog } from "../../ui/parts/dialog.tsx";
import { nameOfGroup } from "./group-bar.tsx";
import { NumberField } from "./number-field.tsx";

interface GroupDialogProps {
  pack: Pack;
  group: Group;
  onChange(group: Group): void;
  onClose(): void;
}

/** A group's exact times, and its kind. */
export function GroupDialog({ pack, group, onChange, onClose }: GroupDialogProps): JSX.Element {
  const { count, upTo = count, delay, interval } = group;
  function pick(kind: string): void {
    if (kind !== group.creep) onChange(ofKind(pack, group, kind));
    onClose();
  }
  return (
    <Dialog title={nameOfGroup(pack, group)} kind="wide" onClose={onClose}>
      {/* It takes the first focus, so that a phone does not bring up its keyboard. */}
      <div class="waves-times" tabIndex={-1}>
        <NumberField
          label="Start, in s"
          value={delay}
          limits={GROUP_LIMITS.delay}
          step={0.5}
          onChange={(at) => onChange(startingAt(group, at))}
        />
        <NumberField
          label="Gap, in s"
          value={interval}
          limits={GROUP_LIMITS.interval}
          step={0.1}
          onChange={(gap) => onChange({ ...group, interval: gap })}
        />
        <NumberField
          label="Count up to"
          value={upTo}
          limits={{ ...GROUP_LIMITS.count, least: count }}
          step={1}
          onChange={(most) => onChange(withRange(group, most))}
        />
      </div>
      <CreepGrid pack={pack} chosen={group.creep} onPick={pick} />
    </Dialog>
  );
}

interface NewCreepDialogProps {
  pack: Pack;
  title: string;
  onPick(kind: string): void;
  onClose(): void;
}

export function NewCreepDialog({ pack, title, onPick, onClose }: NewCreepDialogProps): JSX.Element {
  function pick(kind: string): void {
    onPick(kind);
    onClose();
  }
  return (
    <Dialog title={title} kind="wide" onClose={onClose}>
      <CreepGrid pack={pack} onPick={pick} />
    </Dialog>
  );
}

const SHELVES: [name: string, holds: (creep: CreepSpec) => boolean][] = [
  ["On foot", ({ flies, size }) => !flies && size !== "boss"],
  ["Flyers", ({ flies }) => flies],
  ["Bosses", ({ size }) => size === "boss"],
];

function CreepGrid({ pack, chosen, onPick }: { pack: Pack; chosen?: string; onPick(kind: string): void }): JSX.Element {
  const { creepSpecs } = tablesOf(pack);
  const phases = new Set(creepSpecs.map(({ becomes }) => becomes?.creep));
  const offered = creepSpecs.filter(({ kind }) => kind === chosen || !phases.has(kind));
  return (
    <>
      {SHELVES.filter(([, holds]) => offered.some(holds)).map(([shelf, holds]) => (
        <div key={shelf} class="waves-creeps" role="group" aria-label={shelf}>
          <h3>{shelf}</h3>
          {offered.filter(holds).map((creep) => (
            <button key={creep.kind} aria-pressed={creep.kind === chosen} onClick={() => onPick(creep.kind)}>
              <CreepPicture spec={creep} />
              <span>
                {creep.name} <i>{figure(creep.hp)} health</i>
                <small>{creep.description}</small>
              </span>
            </button>
          ))}
        </div>
      ))}
    </>
  );
}
