import "../style/books.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { percent } from "#shared/content/describe-numbers.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { SPELL } from "#shared/content/words.ts";
import { CreepPicture, TowerPicture } from "../parts/art.tsx";
import { Choices } from "../parts/choices.tsx";
import { CreepDetails, TowerDetails } from "../parts/details.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { Boons, Combinations, Heroes } from "./heroes.tsx";

const CHAPTERS = { Towers, Creeps, Heroes, Combinations, Boons, Damage };

/** All that a pack's tables say, as a book. */
export function Codex({ pack, onClose }: { pack: Pack; onClose(): void }): JSX.Element {
  const [chapter, setChapter] = useState<keyof typeof CHAPTERS>("Towers");
  const isEmpty = {
    Towers: false,
    Creeps: false,
    Heroes: Object.keys(pack.heroes).length === 0,
    Combinations: !Object.values(pack.buffs).some(({ abilities }) => abilities.some(({ combination }) => combination)),
    Boons: Object.keys(pack.boons).length === 0,
    Damage: Object.keys(pack.damageTable).length === 0,
  };
  const names = (Object.keys(CHAPTERS) as (typeof chapter)[]).filter((name) => !isEmpty[name]);
  const Chapter = CHAPTERS[chapter];
  return (
    <Dialog title={`${pack.name} codex`} kind="wide" onClose={onClose}>
      <Choices
        label="Chapter"
        options={names.map((id) => ({ id, name: id }))}
        chosen={chapter}
        choose={(id) => setChapter(id)}
      />
      <Chapter pack={pack} />
    </Dialog>
  );
}

function Towers({ pack }: { pack: Pack }): JSX.Element {
  const { towers, specs } = tablesOf(pack);
  const [kind, setKind] = useState(specs[0]!.kind);
  return (
    <>
      <div class="index" role="group" aria-label="Family">
        {[...towers.values()].map((spec) => (
          <button
            key={spec.kind}
            class="card"
            aria-label={spec.name}
            aria-pressed={spec.kind === kind}
            onClick={() => setKind(spec.kind)}
          >
            <TowerPicture spec={spec} />
          </button>
        ))}
      </div>
      <div class="pages">
        {specs
          .filter((spec) => spec.kind === kind)
          .map((spec) => (
            <article key={spec.index} class="details">
              <TowerDetails pack={pack} spec={spec} note={spec.branch ? "Branch" : `Level ${spec.level}`} />
            </article>
          ))}
      </div>
    </>
  );
}

function Creeps({ pack }: { pack: Pack }): JSX.Element {
  return (
    <div class="pages">
      {tablesOf(pack).creepSpecs.map((spec) => (
        <article key={spec.kind} class="details">
          <CreepDetails pack={pack} spec={spec} />
        </article>
      ))}
    </div>
  );
}

function Damage({ pack }: { pack: Pack }): JSX.Element {
  const { towers, creepSpecs } = tablesOf(pack);
  const armours = [...new Set(Object.values(pack.damageTable).flatMap(Object.keys))];
  return (
    <table class="tally damage">
      <caption>The share of damage that each attack deals to each armour. Spell-immune creeps ignore spells.</caption>
      <tbody>
        <tr>
          <td />
          {armours.map((armour) => (
            <th key={armour} scope="col">
              {armour}
              <div>
                {creepSpecs
                  .filter((spec) => spec.armour === armour)
                  .map((spec) => (
                    <CreepPicture key={spec.kind} spec={spec} />
                  ))}
              </div>
            </th>
          ))}
        </tr>
        {[...Object.keys(pack.damageTable), SPELL].map((attack) => (
          <tr key={attack}>
            <th scope="row">
              {attack}
              <div>
                {[...towers.values()]
                  .filter((spec) => spec.weapon?.attack === attack)
                  .map((spec) => (
                    <TowerPicture key={spec.kind} spec={spec} />
                  ))}
              </div>
            </th>
            {armours.map((armour) => {
              const share = pack.damageTable[attack]?.[armour] ?? 1;
              return <td key={armour}>{`${share > 1 ? "▲ " : share < 1 ? "▼ " : ""}${percent(share)}`}</td>;
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
