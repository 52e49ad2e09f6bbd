// Changes to a link's settings. Each gives new settings, which the core then validates.

import type { Choice, Settings } from "../engine/pkg/paretoscope";

export type Edit = (settings: Settings) => Settings;

type Pairs = [string, string][];

/** An undefined value returns the key to its default. */
function withPair(pairs: Pairs, key: string, value: string | undefined): Pairs {
  if (value === undefined) return pairs.filter(([known]) => known !== key);
  if (!pairs.some(([known]) => known === key)) return [...pairs, [key, value]];
  return pairs.map((pair) => (pair[0] === key ? [key, value] : pair));
}

function withParam(choices: Choice[], index: number, key: string, value: string | undefined) {
  return choices.map((choice, i) =>
    i === index ? { ...choice, params: withPair(choice.params, key, value) } : choice,
  );
}

export function setKey(key: string, value: string | undefined): Edit {
  return (settings) => ({ ...settings, keys: withPair(settings.keys, key, value) });
}

export function setProblemParam(key: string, value: string | undefined): Edit {
  return (settings) => ({ ...settings, problems: withParam(settings.problems, 0, key, value) });
}

export function setAlgorithmParam(index: number, key: string, value: string | undefined): Edit {
  return (settings) => ({ ...settings, algos: withParam(settings.algos, index, key, value) });
}

/** The keys that only make sense for the problem they were set for. */
const PROBLEM_KEYS = ["m", "n", "ref", "def"];

export function chooseProblem(id: string): Edit {
  return ({ algos, keys }) => ({
    problems: [{ id, params: [] }],
    algos,
    keys: keys.filter(([key]) => !PROBLEM_KEYS.includes(key)),
  });
}

export function chooseFormula(text: string): Edit {
  return (settings) => {
    // A reference point that still fits is kept while the formula is worked on.
    const isOwn = settings.problems[0]?.id === "custom";
    return setKey("def", text)(isOwn ? settings : chooseProblem("custom")(settings));
  };
}

export function addAlgorithm(id: string): Edit {
  return (settings) => ({ ...settings, algos: [...settings.algos, { id, params: [] }] });
}

export function removeAlgorithm(index: number): Edit {
  return (settings) => ({ ...settings, algos: settings.algos.toSpliced(index, 1) });
}

/** Leaves the algorithms, and all that their sizes and budget depend on, to the preset. */
export const followPreset: Edit = ({ problems, keys }) => ({
  problems,
  algos: [],
  keys: keys.filter(([key]) => !["n", "evals", "hv", "ref"].includes(key)),
});
