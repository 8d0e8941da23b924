import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { tidy } from "#shared/authoring/growth.ts";
import { clamp } from "#shared/math/averages.ts";
import { showToast } from "../../toast.ts";

interface NumberFieldProps {
  label: string;
  /** For a screen reader, which of several like fields it is. */
  of?: string;
  value: number;
  limits: { least: number; most: number };
  /** Of the arrow keys. With a step of 1, it takes only whole numbers. */
  step: number;
  onChange(value: number): void;
}

const KEYS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

/** What is typed counts on Enter or on leaving the field, so it is one edit. A comma does as a decimal point. */
export function NumberField({ label, of, value, limits, step, onChange }: NumberFieldProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const { least, most } = limits;
  const isWhole = step === 1;

  function set(wanted: number): void {
    const held = tidy(clamp(isWhole ? Math.round(wanted) : wanted, least, most));
    setTyped(undefined);
    if (held !== value) onChange(held);
  }
  function commit(): void {
    if (typed === undefined) return;
    const wanted = numberIn(typed, isWhole);
    const isFit = wanted >= least && wanted <= most && (!isWhole || Number.isInteger(wanted));
    if (!isFit) showToast(`${label} is a ${isWhole ? "whole " : ""}number from ${least} to ${most}.`);
    set(Number.isNaN(wanted) ? value : wanted);
  }

  return (
    <label class="waves-field">
      <span>{label}</span>
      <input
        role="spinbutton"
        inputMode={isWhole ? "numeric" : "decimal"}
        autocomplete="off"
        aria-label={of ? `${label} of ${of}` : label}
        aria-valuenow={value}
        aria-valuemin={least}
        aria-valuemax={most}
        value={typed ?? value}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onBlur={commit}
        onKeyDown={(event) => {
          const way = KEYS[event.key];
          if (event.key === "Enter") commit();
          if (event.key === "Escape") setTyped(undefined);
          if (!way) return;
          event.preventDefault();
          set(value + way * step);
        }}
      />
    </label>
  );
}

/** NaN unless it is plain digits. In a whole number, a comma or a point before three digits marks thousands. */
function numberIn(text: string, isWhole: boolean): number {
  const plain = text.normalize("NFKC").replaceAll(/\s/g, "");
  const digits = isWhole ? plain.replaceAll(/[.,](?=\d{3}\b)/g, "") : plain;
  return /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(digits) ? Number(digits.replace(",", ".")) : NaN;
}
