import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { canHit } from "#shared/content/defences.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { type CreepSpec, findSpec, tablesOf } from "#shared/content/tables.ts";
import { type Size, type Targeting, TARGETINGS } from "#shared/content/words.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { lastWave } from "#shared/sim/match.ts";
import { send } from "../../input/send.ts";
import { showToast } from "../../toast.ts";
import { tablesFor } from "../../view/kits.ts";
import { useSynced } from "../hooks.ts";
import { CreepPicture } from "../parts/art.tsx";
import { Choices } from "../parts/choices.tsx";
import { Dialog } from "../parts/dialog.tsx";
import type { MatchProps } from "./props.ts";
import { useSheetTower } from "./sheet-tower.ts";

export const TARGETING_NAMES: Record<Targeting, string> = {
  first: "First",
  last: "Last",
  nearest: "Nearest",
  strongest: "Strongest",
  weakest: "Weakest",
};

const SIZE_NAMES: Record<Size, string> = {
  air: "Flyers",
  boss: "Bosses",
  champion: "Champions",
  mass: "Swarms",
  normal: "Common creeps",
};
const SIZES_OFFERED: Size[] = ["air", "boss", "champion", "mass"];

export function nameOfPreference(pack: Pack, word: string): string {
  return Object.hasOwn(SIZE_NAMES, word) ? SIZE_NAMES[word as Size] : pack.creeps[word]!.name;
}

/** How a tower chooses among the creeps in its range, which it takes before all others, and the same for its family. */
export function AimSheet({ link, pack, controls, onClose }: MatchProps & { onClose(): void }): JSX.Element | null {
  const { state } = link.feed;
  const [id, tower] = useSheetTower(controls, onClose);
  const owned = useSynced(
    link.feed,
    ({ towers }) =>
      [...towers.values()].filter(({ kind, owner }) => kind === tower?.kind && owner === link.me?.[0]).length,
  );
  const [aim, setAim] = useState({ targeting: tower?.targeting ?? "first", prefers: tower?.prefers ?? "" });
  if (!tower) return null;

  const spec = findSpec(tablesFor(pack, state, tower.owner), tower);
  const family = pack.towers[tower.kind]!.name;
  const creeps = creepsOfMatch(pack, state).filter((creep) => canHit(spec.weapon!.hits, creep));
  const sizes = SIZES_OFFERED.filter((size) => creeps.some((creep) => creep.size === size));

  function change(part: Partial<typeof aim>): void {
    setAim({ ...aim, ...part });
    void send(link, "upgrade", { id, ...aim, ...part });
  }
  async function aimFamily(): Promise<void> {
    onClose();
    const reply = await send(link, "upgrade", { family: spec.kind, ...aim });
    if (reply.ok) showToast(`${family}: all ${owned} of yours now aim alike.`);
  }

  return (
    <Dialog title={`Aim: ${spec.name}`} kind="sheet" onClose={onClose}>
      <div class="aiming">
        <Choices
          label="Targeting"
          options={TARGETINGS.map((mode) => ({ id: mode, name: TARGETING_NAMES[mode] }))}
          chosen={aim.targeting}
          choose={(targeting) => change({ targeting })}
        />
        <h3>Before all others: {aim.prefers ? nameOfPreference(pack, aim.prefers) : "none"}</h3>
        <div class="choices kinds" role="group" aria-label="Before all others">
          {["", ...sizes].map((prefers) => (
            <button key={prefers} aria-pressed={prefers === aim.prefers} onClick={() => change({ prefers })}>
              {prefers ? nameOfPreference(pack, prefers) : "None"}
            </button>
          ))}
          {creeps
            // A boss changes its kind with each phase.
            .filter(({ size, kind }) => size !== "boss" && !Object.hasOwn(SIZE_NAMES, kind))
            .map((creep) => (
              <button
                key={creep.kind}
                class="creep"
                aria-label={creep.name}
                title={creep.name}
                aria-pressed={creep.kind === aim.prefers}
                onClick={() => change({ prefers: creep.kind })}
              >
                <CreepPicture spec={creep} />
              </button>
            ))}
        </div>
        {owned > 1 && tower.owner === link.me?.[0] && (
          <button class="primary" onClick={aimFamily}>
            Same for all {owned} of your {family} towers
          </button>
        )}
      </div>
    </Dialog>
  );
}

/** Those that the map's waves bring. */
function creepsOfMatch(pack: Pack, state: MatchState): CreepSpec[] {
  const [map, mode] = [pack.maps[state.map]!, pack.modes[state.mode]!];
  const listed = new Set(map.waves.flat().map(({ creep }) => creep));
  const isEndless = lastWave({ map, mode }) === 0;
  return tablesOf(pack).creepSpecs.filter(({ kind, endless }) => listed.has(kind) || (isEndless && endless));
}
