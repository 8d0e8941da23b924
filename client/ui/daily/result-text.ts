import type { Pack } from "#shared/content/schema/pack.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import type { WaveStory } from "#shared/protocol/story.ts";

type Outcome = Pick<
  MatchState,
  "daily" | "map" | "mode" | "phase" | "wave" | "lives" | "score" | "teamSize" | "ranked"
>;

/** The pressure from which a wave counts as close. */
const CLOSE = 0.7;
const SQUARES_A_LINE = 10;

/** A day's result as a few lines for a chat. It shows how each wave went, and gives nothing of the plan away. */
export function resultText(pack: Pack, outcome: Outcome, waves: readonly WaveStory[]): string {
  const { daily, map, mode, phase, wave, lives, score, teamSize, ranked } = outcome;
  const twists = Object.values(pack.twists).map(({ name }) => name);
  const { name, waves: planned } = pack.maps[map]!;
  const ending =
    phase === "won"
      ? `Held with ${lives}/${pack.modes[mode]!.lives} lives`
      : `${phase === "lost" ? "Fell" : "Stopped"} at wave ${wave}${planned.length > 0 ? `/${planned.length}` : ""}`;
  const facts = [
    ending,
    `${score} points`,
    teamSize > 1 ? `team of ${teamSize}` : "alone",
    ...(ranked ? [] : ["unranked"]),
  ];
  const squares = waves.map(squareFor);
  const lines = Array.from({ length: Math.ceil(squares.length / SQUARES_A_LINE) }, (_, i) =>
    squares.slice(i * SQUARES_A_LINE, (i + 1) * SQUARES_A_LINE).join(""),
  );
  return [`Holdline ${daily}: ${[name, ...twists].join(" · ")}`, facts.join(" · "), ...lines].join("\n");
}

/** The three differ in shape too. */
function squareFor({ leaks, pressure }: WaveStory): string {
  if (leaks > 0) return "❌";
  return (pressure ?? 0) >= CLOSE ? "🟡" : "🟩";
}
