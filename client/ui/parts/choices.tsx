import type { JSX } from "preact";

interface ChoicesProps<T> {
  label: string;
  options: readonly { id: T; name: string }[];
  chosen: T;
  choose(id: T): void;
}

/** A row of buttons of which one is down. */
export function Choices<T extends string | number | boolean>(props: ChoicesProps<T>): JSX.Element {
  return (
    <div class="choices" role="group" aria-label={props.label}>
      {props.options.map(({ id, name }) => (
        <button key={String(id)} aria-pressed={id === props.chosen} onClick={() => props.choose(id)}>
          {name}
        </button>
      ))}
    </div>
  );
}
