import type { JSX } from "preact";
import { Icon } from "../../ui/parts/art.tsx";
import type { Problem } from "../checks/problem.ts";
import type { Editing } from "../editing.ts";
import { EDITOR_ICONS } from "./icons.ts";
import { Picture } from "./parts.tsx";

interface ChecksProps {
  editing: Editing;
  /** Leads to its cells, or to the control that mends it. */
  show(problem: Problem): void;
}

export function ChecksPanel({ editing, show }: ChecksProps): JSX.Element {
  const problems = editing.problems.value;
  return (
    <>
      {editing.hasFaults.value ? (
        <h3>Before it can be played</h3>
      ) : (
        <h3>
          <Icon name="tick" /> Ready to play
        </h3>
      )}
      {problems.length === 0 && <p class="editor-note">The checks run as you draw, and have found nothing wrong.</p>}
      <ul class="editor-problems">
        {problems.map((problem, i) => (
          <li key={i}>
            <ProblemLine problem={problem} editing={editing} show={show} />
          </li>
        ))}
      </ul>
    </>
  );
}

export function ProblemLine({ problem, editing, show }: ChecksProps & { problem: Problem }): JSX.Element {
  const { text, isFault, isNextStep, fix } = problem;
  return (
    <>
      <button class="bare editor-problem" onClick={() => show(problem)}>
        <Picture of={EDITOR_ICONS[isNextStep ? "brush" : isFault ? "fault" : "warning"]} />
        <span class="unseen">{isNextStep ? "Next:" : isFault ? "Fault:" : "Warning:"}</span>
        <span>{text}</span>
      </button>
      {fix && <button onClick={() => editing.apply(fix.edit)}>{fix.label}</button>}
    </>
  );
}
