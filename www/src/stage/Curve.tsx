import { computed, type Signal, useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { figure } from "../format";
import { cancelDrawing, drawSoon, Swatch, theme } from "../plots";
import type { Comparison } from "../state/comparison";
import { type Chart, createChart } from "./chart";
import { historiesOf, linesOf } from "./curves";
import { indicatorsOf } from "./Results";
import { Toggle } from "./ViewBar";

type Pointed = Signal<(number | undefined)[] | undefined>;

/** The history of one indicator for all runs. */
export function Curve({ comparison }: { comparison: Comparison }) {
  const holder = useRef<HTMLDivElement>(null);
  const pointed: Pointed = useSignal();
  const session = comparison.session.value;
  const { tracks } = session;
  const indicators = indicatorsOf(comparison);
  const indicator =
    indicators.find(({ key }) => key === comparison.option("curve")) ?? indicators[0];
  const against = comparison.option("against");
  const [isLog, isGap] = [comparison.isOn("log"), comparison.isOn("gap")];
  const colours = theme.value;

  useLayoutEffect(() => {
    if (!indicator) return;
    const { setup } = session;
    const choice = { indicator, againstTime: against === "time", isLog, isGap };
    const histories = computed(() => historiesOf(tracks, setup.budget));
    const { position } = comparison.playback;
    let chart: Chart | undefined;
    // The chart measures its holder, so making it during the render would force a layout.
    function draw(): void {
      if (!holder.current) return;
      chart ??= createChart(holder.current, {
        ...choice,
        looks: tracks.map(({ look }) => look),
        theme: colours,
        budget: setup.budget,
        onPoint: (values) => {
          pointed.value = values;
        },
        onSeek: (to) => comparison.playback.seek(to),
      });
      chart.draw(linesOf(histories.peek(), setup.budget, choice));
      chart.reveal(position.peek());
    }
    const stopDrawing = histories.subscribe(() => drawSoon(draw));
    const stopRevealing = position.subscribe((now) => chart?.reveal(now));
    return () => {
      stopDrawing();
      cancelDrawing(draw);
      stopRevealing();
      chart?.destroy();
    };
  }, [comparison, session, tracks, indicator, against, isLog, isGap, colours, pointed]);

  return (
    <section class="curve card" aria-label="Indicator history">
      <div class="card-head row">
        <select
          aria-label="Indicator"
          value={indicator?.key}
          onChange={(event) => comparison.set("curve", event.currentTarget.value)}
        >
          {indicators.map(({ key, name }) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </select>
        <select
          aria-label="Horizontal axis"
          value={against}
          onChange={(event) => comparison.set("against", event.currentTarget.value)}
        >
          <option value="evaluations">by evaluations</option>
          <option value="time">by time</option>
        </select>
        <div class="row push">
          <Toggle comparison={comparison} name="gap" />
          <Toggle comparison={comparison} name="log" />
        </div>
      </div>
      <div
        class="curve-chart"
        role="img"
        aria-label={`${isGap ? "Gap to the best " : ""}${indicator?.name} of each algorithm against ${against}. The table of results has the values.`}
      >
        <div ref={holder} />
      </div>
      <Legend comparison={comparison} pointed={pointed} />
      <p class="curve-help note">
        {indicator?.help}{" "}
        {against !== "time" && "Like the timeline, the axis stretches the early evaluations."}
      </p>
    </section>
  );
}

function Legend({ comparison, pointed }: { comparison: Comparison; pointed: Pointed }) {
  return (
    <ul class={`curve-legend note ${pointed.value ? "pointed" : ""}`} aria-hidden="true">
      {comparison.session.value.tracks.map(({ index, look, setup }) => (
        <li key={index}>
          <Swatch look={look} /> {setup.label} <strong>{figure(pointed.value?.[index])}</strong>
        </li>
      ))}
    </ul>
  );
}
