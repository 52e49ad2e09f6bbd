import "./stage.css";
import { useLayoutEffect } from "preact/hooks";
import type { Comparison } from "../state/comparison";
import { Curve } from "./Curve";
import { Notices } from "./Notices";
import { Panels } from "./Panels";
import { Results } from "./Results";
import { Transport } from "./Transport";
import { ViewBar } from "./ViewBar";

/** Lets the comparison start and play for as long as the calling component is on the page. */
export function useActive(comparison: Comparison): void {
  useLayoutEffect(() => {
    comparison.isActive.value = true;
    return () => {
      comparison.isActive.value = false;
    };
  }, [comparison]);
}

/** Everything there is to watch. Each part also works alone inside an element of class "stage". */
export function Stage({ comparison }: { comparison: Comparison }) {
  useActive(comparison);
  return (
    <div class="stage">
      <Notices comparison={comparison} />
      <Transport comparison={comparison} />
      <ViewBar comparison={comparison} />
      <Panels comparison={comparison} />
      <div class="scores">
        <Curve comparison={comparison} />
        <Results comparison={comparison} />
      </div>
    </div>
  );
}
