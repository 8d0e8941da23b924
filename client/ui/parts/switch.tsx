import type { JSX } from "preact";

export function Switch(props: { label: string; on: boolean; set(on: boolean): void }): JSX.Element {
  return (
    <label class="switch">
      <input type="checkbox" checked={props.on} onChange={(event) => props.set(event.currentTarget.checked)} />
      {props.label}
    </label>
  );
}
