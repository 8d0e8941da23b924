import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { counting, GROUP_LIMITS, newGroup } from "#shared/authoring/group-edits.ts";
import { MOST_GROUPS, withGroups } from "#shared/authoring/wave-edits.ts";
import type { Group, MapRow } from "#shared/content/schema/map.ts";
import { IconButton } from "../../ui/parts/icon-button.tsx";
import { GroupBar, nameOfGroup } from "./group-bar.tsx";
import { GroupDialog, NewCreepDialog } from "./group-dialogs.tsx";
import { Happenings } from "./happenings.tsx";
import { NumberField } from "./number-field.tsx";
import type { PlacedFault, WaveEditing } from "./places.ts";

interface OpenWaveProps extends WaveEditing {
  wave: number;
  /** Across its timeline. */
  seconds: number;
  faults: PlacedFault[];
}

/** The ruler has at most so many steps. */
const MOST_STEPS = 6;

export function OpenWave({ wave, seconds, faults, ...editing }: OpenWaveProps): JSX.Element {
  const { pack, map, onChange } = editing;
  const groups = map.waves[wave]!;
  const [dialog, setDialog] = useState<number | "new">();
  const setGroups = (changed: Group[]): void => onChange(withGroups(map, wave, changed));
  const close = (): void => setDialog(undefined);
  const step = [5, 10, 20, 30, 60, 120, 300].find((each) => seconds / each <= MOST_STEPS) ?? seconds / 2;
  const causesIn = (group?: number): JSX.Element[] =>
    faults
      .filter((fault) => fault.group === group)
      .map(({ cause }) => (
        <p key={cause} class="problem">
          {cause}
        </p>
      ));

  return (
    <div class="waves-body" style={{ "--step": step / seconds }} data-routes={hasChoiceOfRoute(map) || undefined}>
      {causesIn(undefined)}
      <div class="waves-ruler" aria-hidden>
        <span class="waves-time">
          {Array.from({ length: Math.floor(seconds / step) + 1 }, (_, i) => (
            <small key={i} style={{ "--from": (i * step) / seconds }}>
              {i * step}&#8239;s
            </small>
          ))}
        </span>
      </div>
      {groups.map((group, i) => {
        const name = nameOfGroup(pack, group);
        const set = (changed: Group): void => setGroups(groups.with(i, changed));
        return (
          <div key={i} class="waves-group" role="group" aria-label={`Group ${i + 1}`}>
            <GroupBar pack={pack} group={group} seconds={seconds} onChange={set} onTap={() => setDialog(i)} />
            <div class="waves-numbers">
              <NumberField
                label="Count"
                of={name}
                value={group.count}
                limits={GROUP_LIMITS.count}
                step={1}
                onChange={(count) => set(counting(group, count))}
              />
              <NumberField
                label="Strength"
                of={name}
                value={group.hp}
                limits={GROUP_LIMITS.hp}
                step={0.05}
                onChange={(hp) => set({ ...group, hp })}
              />
              {hasChoiceOfRoute(map) && <RouteField map={map} name={name} group={group} onChange={set} />}
              <IconButton icon="gear" label={`Creep and times of ${name}`} onClick={() => setDialog(i)} />
              <IconButton icon="close" label={`Remove ${name}`} onClick={() => setGroups(groups.toSpliced(i, 1))} />
            </div>
            {causesIn(i)}
            {dialog === i && <GroupDialog pack={pack} group={group} onChange={set} onClose={close} />}
          </div>
        );
      })}
      <Happenings {...editing} wave={wave}>
        <button disabled={groups.length >= MOST_GROUPS} onClick={() => setDialog("new")}>
          Add a group
        </button>
      </Happenings>
      {dialog === "new" && (
        <NewCreepDialog
          pack={pack}
          title={`A group for wave ${wave + 1}`}
          onPick={(kind) => setGroups([...groups, newGroup(pack, kind, groups)])}
          onClose={close}
        />
      )}
    </div>
  );
}

/** With one route there is none, unless a group names a route that has gone. */
function hasChoiceOfRoute({ routes, waves }: MapRow): boolean {
  return routes.length > 1 || waves.flat().some(({ route }) => typeof route === "number" && route > 1);
}

interface RouteFieldProps {
  map: MapRow;
  name: string;
  group: Group;
  onChange(group: Group): void;
}

const WAYS: Record<string, string> = { each: "Each", random: "Any" };

function RouteField({ map, name, group, onChange }: RouteFieldProps): JSX.Element {
  const routes = [...new Set<Group["route"]>(["each", "random", ...map.routes.map((_, i) => i + 1), group.route])];
  return (
    <label class="waves-field waves-route" title="Each route in turn, any at random, or one by its number">
      <span>Route</span>
      <select
        aria-label={`Route of ${name}`}
        value={group.route}
        onChange={({ currentTarget }) => onChange({ ...group, route: routes[currentTarget.selectedIndex]! })}
      >
        {routes.map((route) => (
          <option key={route} value={route}>
            {WAYS[route] ?? route}
          </option>
        ))}
      </select>
    </label>
  );
}
