import { useEffect, useMemo, useState } from "preact/hooks";
import { Analyst } from "../engine/analyst";
import { loadCore, messageOf } from "../engine/core";
import type { FormulaError, Outline } from "../engine/pkg/paretoscope";

/** Half a word is not worth complaining about. */
const PAUSE_MILLISECONDS = 250;

export interface Check {
  /** What was checked, which lags behind typing. */
  text?: string;
  error?: FormulaError;
  /** Of the last text without a mistake. */
  outline?: Outline | undefined;
  /** Why the check itself failed. */
  failure?: string;
}

/** Compiles `text` in a worker whenever typing pauses. */
export function useCheck(text: string): Check {
  const analyst = useMemo(() => new Analyst(loadCore), []);
  const [check, setCheck] = useState<Check>({});
  useEffect(() => () => analyst.close(), [analyst]);
  useEffect(() => {
    let isWanted = true;
    async function compile(): Promise<void> {
      const news = await analyst
        .ask<Outline | FormulaError>((engine) => engine.checkFormula(text))
        .then((found) => ("latex" in found ? { outline: found } : { error: found }))
        .catch((error) => ({ failure: messageOf(error) }));
      if (isWanted) setCheck(({ outline }) => ({ text, outline, ...news }));
    }
    const timer = setTimeout(compile, check.text === undefined ? 0 : PAUSE_MILLISECONDS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [analyst, text]);
  return check;
}
