import type { ButtonHTMLAttributes, JSX } from "preact";
import type { ICONS } from "../../art/icons.ts";
import { Icon } from "./art.tsx";

interface IconButtonProps extends ButtonHTMLAttributes {
  icon: keyof typeof ICONS;
  label: string;
}

export function IconButton({ icon, label, class: classes = "", children, ...rest }: IconButtonProps): JSX.Element {
  return (
    <button type="button" class={`square ${classes}`} aria-label={label} title={label} {...rest}>
      {children}
      <Icon name={icon} />
    </button>
  );
}
