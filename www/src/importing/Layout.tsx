import type { Detected, ImportOptions } from "../engine/pkg/paretoscope";
import { layoutOf, SEPARATOR_NAMES } from "./wording";

const CHOICES = [
  ["separator", "Separator", Object.entries(SEPARATOR_NAMES)],
  [
    "decimal",
    "Decimal mark",
    [
      ["point", "point: 1.5"],
      ["comma", "comma: 1,5"],
    ],
  ],
  [
    "header",
    "First row",
    [
      [true, "names"],
      [false, "values"],
    ],
  ],
  [
    "runs",
    "Runs",
    [
      ["one", "all one run"],
      ["gaps", "split at gaps"],
      ["columns", "named in columns"],
    ],
  ],
] as const;

interface LayoutProps {
  /** Absent if the file could not be read. */
  detected: Detected | undefined;
  options: Partial<ImportOptions>;
  /** The settings that a remark asks the user to look at. */
  doubted: readonly (string | undefined)[];
  onChange: (options: Partial<ImportOptions>) => void;
}

/** What was detected about a file's text, and the means to overrule it. */
export function Layout({ detected, options, doubted, onChange }: LayoutProps) {
  const isDoubted = [...CHOICES.map(([key]) => key), "skip"].some((key) => doubted.includes(key));
  if (detected && !detected.separator) return <p class="note">Read as {layoutOf(detected)}.</p>;
  return (
    <details class="layout" open={isDoubted || Object.keys(options).length > 0}>
      <summary>{detected ? `Read as ${layoutOf(detected)}` : "How to read it"}</summary>
      <div class="row">
        {CHOICES.map(([key, label, choices]) => (
          <label key={key} class={doubted.includes(key) ? "doubted" : undefined}>
            <span class="note">{label}</span>
            <select
              value={String(options[key] ?? "")}
              onChange={({ currentTarget: { selectedIndex } }) =>
                onChange({ ...options, [key]: choices[selectedIndex - 1]?.[0] })
              }
            >
              <option value="">detect</option>
              {choices.map(([value, text]) => (
                <option key={text} value={String(value)}>
                  {text}
                </option>
              ))}
            </select>
          </label>
        ))}
        <label class={doubted.includes("skip") ? "doubted" : undefined}>
          <span class="note">Lines to skip</span>
          <input
            type="text"
            inputMode="numeric"
            maxLength={7}
            defaultValue={String(options.skip ?? 0)}
            onChange={({ currentTarget: field }) => {
              const skip = /^\s*\d+\s*$/.test(field.value) ? Number(field.value) : 0;
              field.value = String(skip);
              onChange({ ...options, skip });
            }}
          />
        </label>
      </div>
    </details>
  );
}
