import type { JSX } from "preact";
import type { Leak } from "#shared/authoring/trial.ts";
import { describeBalancing, type Verdict, verdictOn } from "#shared/authoring/verdict.ts";
import { listed } from "#shared/content/describe-numbers.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { sum } from "#shared/math/averages.ts";
import type { ICONS } from "../../art/icons.ts";
import { CreepPicture, Icon } from "../../ui/parts/art.tsx";
import { Switch } from "../../ui/parts/switch.tsx";
import { WaveChart } from "../../ui/story/wave-chart.tsx";
import { short } from "../../ui/story/wording.ts";
import type { Finding, Tester } from "./tester.ts";

const GRADE_ICONS: Record<Verdict["grade"], keyof typeof ICONS> = {
  easy: "rest",
  fair: "tick",
  close: "heart",
  hard: "skull",
  unfinished: "hourglass",
};
/** So many kinds that got through are listed, each with so many of its waves. */
const MOST = { kinds: 6, waves: 5 };

export function VerdictCard({
  pack,
  finding: { map, trial, balanced },
}: {
  pack: Pack;
  finding: Finding;
}): JSX.Element {
  const { grade, title, text, remarks } = verdictOn(pack, map, trial);
  return (
    <div class="test-verdict" data-grade={grade}>
      <h3>
        <Icon name={GRADE_ICONS[grade]} /> {title}
      </h3>
      {balanced && <p>{describeBalancing(pack, balanced.before, balanced)}</p>}
      <p>{text}</p>
      {remarks.length > 0 && (
        <ul>
          {remarks.map((remark) => (
            <li key={remark}>{remark}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** The pressure by wave, and what got through where. */
export function Findings({ tester, finding: { map, trial } }: { tester: Tester; finding: Finding }): JSX.Element {
  const { pack, showsMarks } = tester;
  const cost = (leaks: Leak[]): number => sum(leaks.map(({ livesLost }) => livesLost));
  const byKind = [...new Set(trial.leaks.map(({ kind }) => kind))]
    .map((kind) => trial.leaks.filter((leak) => leak.kind === kind))
    .sort((a, b) => cost(b) - cost(a));
  const marks = `Mark where creeps fell (gold)${byKind.length > 0 ? " and got through (red)" : ""}`;
  return (
    <>
      {trial.waves.length > 0 && <WaveChart pack={pack} waves={trial.waves} cast={[]} isOver />}
      {byKind.length > 0 && (
        <ul class="test-leaks" aria-label="What got through">
          {byKind.slice(0, MOST.kinds).map((leaks) => {
            const creep = tablesOf(pack).creeps.get(leaks[0]!.kind)!;
            const routes =
              map.routes.length > 1 &&
              numbered(
                "route",
                leaks.map(({ entry }) => entry + 1),
              );
            return (
              <li key={creep.kind}>
                <CreepPicture spec={creep} />
                <p>
                  <b>
                    {creep.name} ×{short(sum(leaks.map(({ count }) => count)))}
                  </b>
                  <small>
                    Got through in{" "}
                    {numbered(
                      "wave",
                      leaks.map(({ wave }) => wave),
                    )}
                    {routes && `, by ${routes}`}
                  </small>
                </p>
                <b class="test-cost">
                  −{short(cost(leaks))} <Icon name="heart" label="lives" />
                </b>
              </li>
            );
          })}
        </ul>
      )}
      {trial.waves.length > 0 && <Switch label={marks} on={showsMarks.value} set={(on) => (showsMarks.value = on)} />}
    </>
  );
}

/** As in "wave 7" and "waves 3, 5 and 7". */
function numbered(noun: string, all: number[]): string {
  const numbers = [...new Set(all)].sort((a, b) => a - b).map(String);
  const shown = numbers.length > MOST.waves ? [...numbers.slice(0, MOST.waves - 1), "more"] : numbers;
  return `${noun}${numbers.length > 1 ? "s" : ""} ${listed(shown)}`;
}
