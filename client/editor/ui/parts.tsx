import type { ButtonHTMLAttributes, JSX } from "preact";
import type { Drawing } from "../../art/drawing.ts";
import { Art } from "../../ui/parts/art.tsx";

export function Picture({ of }: { of: Drawing }): JSX.Element {
  return <Art class="icon" of={of} drawing={() => of} />;
}

interface PictureButtonProps extends ButtonHTMLAttributes {
  picture: Drawing;
  label: string;
}

export function PictureButton({ picture, label, ...rest }: PictureButtonProps): JSX.Element {
  return (
    <button type="button" class="square" aria-label={label} title={label} {...rest}>
      <Picture of={picture} />
    </button>
  );
}

interface NumberChoiceProps {
  label: string;
  options: [value: number, name: string][];
  chosen: number;
  choose(value: number): void;
}

export function NumberChoice({ label, options, chosen, choose }: NumberChoiceProps): JSX.Element {
  return (
    <select aria-label={label} value={chosen} onChange={(event) => choose(Number(event.currentTarget.value))}>
      {options.map(([value, name]) => (
        <option key={value} value={value}>
          {name}
        </option>
      ))}
    </select>
  );
}
