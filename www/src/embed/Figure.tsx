// A comparison as a compact figure. Its link says which parts it has.

import "../stage/stage.css";
import "./figure.css";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Button } from "../controls/Button";
import { SolutionCard } from "../inspector/SolutionCard";
import { Curve } from "../stage/Curve";
import { Notices } from "../stage/Notices";
import { Panels } from "../stage/Panels";
import { Results } from "../stage/Results";
import { CompactTransport } from "../stage/Transport";
import { ViewBar } from "../stage/ViewBar";
import { absolute, sharedAddress } from "../state/address";
import { type Comparison, createComparison } from "../state/comparison";
import { Adjustments } from "./Adjustments";
import { listed, withoutFigure } from "./keys";
import { useWatched } from "./useWatched";

/** A computation estimated to be shorter than this needs no Stop button. */
const BRIEF_SECONDS = 5;

/** A comparison that starts from `link` and lasts as long as the calling component. */
export function useComparison(link: string): Comparison {
  const comparison = useMemo(() => createComparison(link), [link]);
  useLayoutEffect(() => () => comparison.close(), [comparison]);
  return comparison;
}

export function Figure({ comparison }: { comparison: Comparison }) {
  const element = useWatched(comparison);
  const parts = listed(comparison, "show");
  const has = (part: string) => parts.includes(part);
  const [title, caption] = [comparison.option("title"), comparison.option("caption")];
  return (
    <figure ref={element} class={`figure stage ${has("narration") ? "narrated" : ""}`}>
      {title && <p class="figure-title">{title}</p>}
      <Notices comparison={comparison} />
      {has("views") && <ViewBar comparison={comparison} />}
      <Panels comparison={comparison} />
      {has("playback") && <CompactTransport comparison={comparison} />}
      <Adjustments comparison={comparison} />
      {(has("curve") || has("table")) && (
        <div class="scores">
          {has("curve") && <Curve comparison={comparison} />}
          {has("table") && <Results comparison={comparison} />}
        </div>
      )}
      {has("solution") && comparison.isActive.value && <SolutionCard comparison={comparison} />}
      <figcaption>
        {caption && <p>{caption}</p>}
        <Source comparison={comparison} />
      </figcaption>
    </figure>
  );
}

function Source({ comparison }: { comparison: Comparison }) {
  const session = comparison.session.value;
  const { problem, seed, estimatedSeconds } = session.setup;
  return (
    <div class="row note">
      <span>
        {problem.label}, seed {seed}
      </span>
      {estimatedSeconds > BRIEF_SECONDS && session.isRunning.value && (
        <Button icon="stop" tone="quiet" hint="Stop computing" onClick={() => session.stop()}>
          Stop
        </Button>
      )}
      <a
        class="push"
        href={absolute(sharedAddress(comparison, withoutFigure))}
        target="_blank"
        rel="noopener"
      >
        Open in the playground
      </a>
    </div>
  );
}
