// The link keys that shape a figure.

import type { Field, Setup } from "../engine/pkg/paretoscope";
import { algorithmInfo } from "../state/catalogue";
import type { Comparison } from "../state/comparison";
import { type Edit, setAlgorithmParam, setKey, setProblemParam } from "../state/edits";

const FIGURE_KEYS = ["embed", "show", "change", "title", "caption", "autoplay", "start"];

export const withoutFigure: Edit = (settings) => ({
  ...settings,
  keys: settings.keys.filter(([key]) => !FIGURE_KEYS.includes(key)),
});

/** The entries of `show` or `change`. */
export function listed(comparison: Comparison, key: string): string[] {
  const usual = key === "show" ? "playback" : "";
  const entries = (comparison.option(key) ?? usual).toLowerCase().split(",");
  return [...new Set(entries.map((entry) => entry.trim()).filter(Boolean))];
}

/** A setting that `change` can offer to the reader. */
export interface Adjustable {
  /** As `change` names it. */
  name: string;
  field: Field;
  edit: (value: string | undefined) => Edit;
}

/** The settings that belong to no algorithm. */
export function generalAdjustables({ fields, problem }: Setup): Adjustable[] {
  const own = fields.filter(({ key }) => ["seed", "evals", "ref"].includes(key));
  return [
    ...[...own, ...problem.sizes].map((field) => ({
      name: field.key,
      field,
      edit: (value?: string) => setKey(field.key, value),
    })),
    ...problem.fields.map((field) => ({
      name: `problem.${field.key}`,
      field,
      edit: (value?: string) => setProblemParam(field.key, value),
    })),
  ];
}

export function algorithmAdjustables({ runs }: Setup, index: number): Adjustable[] {
  return (runs[index]?.fields ?? []).map((field) => ({
    name: `algo${index + 1}.${field.key}`,
    field,
    edit: (value) => setAlgorithmParam(index, field.key, value),
  }));
}

/** `algo.KEY` stands for that parameter of every algorithm that has it. */
export function findAdjustable(setup: Setup, name: string): Adjustable | undefined {
  const owned = setup.runs.flatMap(({ id }, index) =>
    algorithmAdjustables(setup, index).map((each) => ({ ...each, id, index })),
  );
  const matches = owned.filter((each) => [each.name, `algo.${each.field.key}`].includes(name));
  const [first] = matches;
  if (!first) return generalAdjustables(setup).find((each) => each.name === name);
  const isTwin = setup.runs.filter(({ id }) => id === first.id).length > 1;
  const owner = isTwin ? `panel ${first.index + 1}` : algorithmInfo(first.id)?.name;
  const suffix = matches.length === 1 && setup.runs.length > 1 ? ` (${owner})` : "";
  return {
    name,
    field: { ...first.field, label: first.field.label + suffix },
    edit: (value) => (settings) => matches.reduce((now, { edit }) => edit(value)(now), settings),
  };
}
