// The changes that only a study's settings can have.

import type { Choice, Settings } from "../engine/pkg/paretoscope";
import { type Edit, removeAlgorithm, setKey, setProblemParam } from "../state/edits";

function withProblems(settings: Settings, problems: Choice[]): Settings {
  const isFormulaUsed = problems.some(({ id }) => id === "custom");
  return { ...(isFormulaUsed ? settings : setKey("def", undefined)(settings)), problems };
}

export function addProblem(id: string): Edit {
  return (settings) => withProblems(settings, [...settings.problems, { id, params: [] }]);
}

export function removeProblem(index: number): Edit {
  return (settings) => withProblems(settings, settings.problems.toSpliced(index, 1));
}

/** A problem's sizes are among its parameters here. */
export function setRowParam(index: number, key: string, value: string | undefined): Edit {
  return (settings) => {
    const rest = { ...settings, problems: settings.problems.slice(index) };
    const edited = setProblemParam(key, value)(rest).problems;
    return { ...settings, problems: [...settings.problems.slice(0, index), ...edited] };
  };
}

/** The baseline is a column's number, which would then mean another algorithm. */
export function removeColumn(index: number): Edit {
  return (settings) => setKey("baseline", undefined)(removeAlgorithm(index)(settings));
}

/** The playground's problem and algorithms, over many seeds. */
export function adopt(playground: Settings): Edit {
  const computed = ["m", "n", "def", "seed", "evals", "preset", "hv", "ref"];
  return ({ keys }) => ({
    ...playground,
    keys: [
      ...playground.keys.filter(([key]) => computed.includes(key)),
      ...keys.filter(([key]) => key === "runs" || key === "workers"),
    ],
  });
}
