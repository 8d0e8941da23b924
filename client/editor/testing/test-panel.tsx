import "./testing.css";
import type { JSX } from "preact";
import { MATCHES } from "#shared/authoring/balance.ts";
import { DRAWN_WAVES } from "#shared/authoring/trial.ts";
import { defaultMode } from "#shared/content/choices.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { Findings, VerdictCard } from "./findings.tsx";
import type { Bots, Tester } from "./tester.ts";

const BOTS: Record<Bots, string> = { expert: "Experts", novice: "Novices", mixed: "Mixed" };

/** `map` has no faults. */
export function TestPanel({ map, tester }: { map: MapRow; tester: Tester }): JSX.Element {
  const { pack } = tester;
  const [running, finding, error] = [tester.running.value, tester.finding.value, tester.error.value];
  const usual = pack.modes[defaultMode(pack)]!.name;
  /** The button that began a run stops it, and so keeps the focus. */
  const button = (kind: "test" | "balance", name: string, can = true): JSX.Element => (
    <button
      class={kind === "test" && !running ? "primary" : ""}
      disabled={running ? running.kind !== kind : !can}
      onClick={() => (running ? tester.stop() : tester[kind]())}
    >
      {running?.kind === kind ? "Cancel" : name}
    </button>
  );

  return (
    <div class="test-panel">
      <TeamChoice tester={tester} />
      <div class="test-buttons">
        {button("test", "Test")}
        {button("balance", "Balance", map.waves.length > 0)}
      </div>
      {running && <RunProgress running={running} waves={map.waves.length || DRAWN_WAVES} />}
      <div role="status">
        {finding && <VerdictCard pack={pack} finding={finding} />}
        {error && <p class="problem">{error}</p>}
      </div>
      {finding && <Findings tester={tester} finding={finding} />}
      {!finding && !running && (
        <ul class="blurb test-help">
          <li>
            <b>Test</b> has bots play the map, and shows where it is hard.
          </li>
          <li>
            <b>Balance</b>{" "}
            {map.waves.length > 0
              ? `sets the creeps' growth and strength, so that a lone expert wins on ${usual} and the pressure rises.`
              : "needs a list of waves. Generate one under Waves."}
          </li>
        </ul>
      )}
    </div>
  );
}

function TeamChoice({ tester }: { tester: Tester }): JSX.Element {
  const choice = tester.choice.value;
  // An endless mode plays the map's own waves as another does.
  const modes = Object.entries(tester.pack.modes).filter(
    ([id, { endless }]) => !endless || id === defaultMode(tester.pack),
  );
  const field = (
    label: string,
    value: string | number,
    options: string[][],
    set: (id: string) => Partial<typeof choice>,
  ): JSX.Element => (
    <label>
      <span>{label}</span>
      <select
        value={value}
        disabled={!!tester.running.value}
        onChange={({ currentTarget }) => (tester.choice.value = { ...choice, ...set(currentTarget.value) })}
      >
        {options.map(([id, name = id]) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
  const seats = Array.from({ length: MAX_SEATS }, (_, i) => [String(i + 1)]);
  return (
    <div class="test-team">
      {field(
        "Mode",
        choice.mode,
        modes.map(([id, { name }]) => [id, name]),
        (mode) => ({ mode }),
      )}
      {field("Players", choice.seats, seats, (count) => ({ seats: Number(count) }))}
      {field("Bots", choice.bots, Object.entries(BOTS), (bots) => ({
        bots: bots as Bots,
        seats: Math.max(choice.seats, bots === "mixed" ? 2 : 1),
      }))}
    </div>
  );
}

function RunProgress({
  running,
  waves,
}: {
  running: NonNullable<Tester["running"]["value"]>;
  waves: number;
}): JSX.Element {
  const { kind, match } = running;
  const wave = Math.min(waves, running.wave);
  const matches = kind === "test" ? 1 : Math.max(MATCHES.usual, match);
  const where = wave > 0 ? `wave ${wave} of ${waves}` : "getting ready";
  return (
    <label class="test-progress">
      {kind === "test" ? `Playing: ${where}` : `Match ${match}: ${where}`}
      <progress max={matches * waves} value={(match - 1) * waves + wave} />
    </label>
  );
}
