import "./controls.css";
import type { ComponentChildren } from "preact";

interface SegmentsProps<T> {
  label: string;
  choices: readonly (readonly [value: T, text: ComponentChildren])[];
  value: T;
  onChange: (value: T) => void;
}

/** One choice among a few, all in view. */
export function Segments<T extends string | number>(props: SegmentsProps<T>) {
  return (
    <fieldset class="segments" aria-label={props.label}>
      {props.choices.map(([value, text]) => (
        <button
          key={value}
          type="button"
          aria-pressed={value === props.value}
          onClick={() => props.onChange(value)}
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}
