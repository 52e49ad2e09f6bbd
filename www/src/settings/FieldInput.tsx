// A form field made from a parameter's declaration.

import { useId, useState } from "preact/hooks";
import type { Field, Invalid, Range } from "../engine/pkg/paretoscope";

type Refusal = Pick<Invalid, "message">;

interface FieldProps {
  field: Field;
  /** Undefined asks for the default. Returns the reason if the value is refused. */
  onChange: (value: string | undefined) => Refusal | undefined;
  /** Keeps the help in view, which otherwise appears on hover and focus. */
  explained?: boolean;
  /** How to show the words of a choice, and under "" the choice of none. */
  names?: Record<string, string>;
}

export function FieldInput({ field, onChange, explained, names }: FieldProps) {
  const id = useId();
  const current = field.value ?? field.default ?? "";
  // Text that is being typed or was refused. It gives way if the setting changes elsewhere.
  const [held, hold] = useState<{ over: string; text: string; refusal?: Refusal }>();
  const draft = held?.over === current ? held : undefined;
  const text = draft?.text ?? current;

  function commit(typed: string): void {
    const value = typed.trim();
    const refusal = onChange(value === "" || value === field.default ? undefined : value);
    hold(refusal && { over: current, text: typed, refusal });
  }

  const { range } = field;
  const track = sliderFor(range);
  const shared = {
    id,
    name: field.key,
    value: text,
    "aria-invalid": Boolean(draft?.refusal),
    "aria-describedby": draft?.refusal ? `${id}-error ${id}-help` : `${id}-help`,
  };
  const isSet = field.value !== undefined && field.value !== field.default;
  return (
    <div class={`field ${range.kind} ${explained ? "explained" : ""} ${isSet ? "set" : ""}`}>
      <label for={id}>{field.label}</label>
      {range.kind === "word" ? (
        <select {...shared} onChange={(event) => commit(event.currentTarget.value)}>
          {field.default === undefined && <option value="">{names?.[""] ?? "automatic"}</option>}
          {range.words.map((word) => (
            <option key={word} value={word}>
              {names?.[word] ?? word}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...shared}
          type="text"
          inputMode={range.kind === "integer" ? "numeric" : "text"}
          placeholder={field.default ?? "automatic"}
          autocomplete="off"
          spellcheck={false}
          onInput={(event) => hold({ ...draft, over: current, text: event.currentTarget.value })}
          onChange={(event) => commit(event.currentTarget.value)}
        />
      )}
      {track && current !== "" && (
        <input
          type="range"
          aria-label={`${field.label} slider`}
          tabIndex={-1}
          {...track}
          value={current}
          onInput={(event) => commit(event.currentTarget.value)}
        />
      )}
      {draft?.refusal && (
        <p id={`${id}-error`} class="field-error" role="alert">
          {draft.refusal.message}
        </p>
      )}
      <p id={`${id}-help`} class="field-help note">
        {field.help}
      </p>
    </div>
  );
}

/** Only a short range is worth dragging through. */
function sliderFor(range: Range): { min: number; max: number; step: number } | undefined {
  if (range.kind !== "integer" && range.kind !== "real") return undefined;
  const { min, max } = range;
  if (range.kind === "integer") return max - min <= 20 ? { min, max, step: 1 } : undefined;
  return min === 0 && max <= 1 ? { min, max, step: 0.01 } : undefined;
}
