// The median of an indicator as the runs go on, with a band between its quartiles.

import { useState } from "preact/hooks";
import { Button } from "../controls/Button";
import type { Indicator, ProblemPlots } from "../engine/pkg/paretoscope";
import { compact, figure, grouped } from "../format";
import { countTicks } from "../stage/curves";
import { positionOf } from "../state/playback";
import { extent, linear, logarithmic } from "./drawing";
import { type Entrant, Figure, Grid, Marker } from "./Figure";

const HEIGHT = 290;

interface ConvergenceProps {
  entrants: Entrant[];
  indicator: Indicator;
  plots: ProblemPlots;
}

export function Convergence({
  entrants,
  indicator,
  plots: { evaluations, curves },
}: ConvergenceProps) {
  // Distances fall by orders of magnitude.
  const [isLog, setLog] = useState(!indicator.largerIsBetter);
  const budget = evaluations.at(-1) ?? 1;
  const values = curves.flat().flatMap((at) => (at ? [at.lowerQuartile, at.upperQuartile] : []));
  const ends = entrants.map(
    ({ label, column }) => `${label} ${figure(curves[column]?.at(-1)?.median)}`,
  );

  function draw(width: number) {
    const area = { left: 54, right: width - 22, top: 22, bottom: HEIGHT - 40 };
    const [span, upwards] = [area.right - area.left, [area.bottom, area.top] as const];
    const x = {
      at: (count: number) => area.left + span * positionOf(count, budget),
      ticks: countTicks(budget, 44 / span).map((value) => ({ value, label: compact(value) })),
    };
    const y = isLog ? logarithmic(values, upwards, 44) : linear(extent(values), upwards, 44);
    const lines = entrants.map((entrant) => {
      const points = evaluations.flatMap((count, point) => {
        const summary = curves[entrant.column]?.[point];
        return summary ? { x: x.at(count), ...summary } : [];
      });
      const along = (key: "median" | "lowerQuartile" | "upperQuartile") =>
        points.map((point) => `${point.x},${y.at(point[key])}`);
      const band = [...along("lowerQuartile"), ...along("upperQuartile").reverse()];
      return {
        ...entrant,
        last: points.at(-1),
        median: along("median").join(" "),
        band: band.join(" "),
      };
    });
    return (
      <>
        <Grid {...{ area, x, y }} xTitle="evaluations" yTitle={indicator.name} />
        {lines.map(({ column, colour, band }) => (
          <polygon key={column} class="band" style={{ color: colour }} points={band} />
        ))}
        {lines.map(({ column, colour, dashes, look, median, last }) => (
          <g key={column} style={{ color: colour }}>
            <polyline class="line" points={median} stroke-dasharray={dashes} />
            {last && <Marker look={look} x={last.x} y={y.at(last.median)} size={3.6} />}
          </g>
        ))}
      </>
    );
  }

  const table = () => [
    ["Evaluations", ...entrants.map(({ label }) => label)],
    ...evaluations.map((count, point) => [
      grouped(count),
      ...curves.map(({ [point]: at }) =>
        at
          ? `${figure(at.median)} (${figure(at.lowerQuartile)} to ${figure(at.upperQuartile)})`
          : "–",
      ),
    ]),
  ];

  return (
    <Figure
      title="Convergence"
      tools={
        <Button pressed={isLog} hint="A logarithmic vertical axis" onClick={() => setLog(!isLog)}>
          Log
        </Button>
      }
      height={HEIGHT}
      alternative={`Median ${indicator.name} against evaluations. At the end: ${ends.join(", ")}.`}
      legend={entrants}
      {...{ draw, table }}
    >
      The median of the runs, in a band that holds the middle half. The axis stretches the early
      evaluations.
    </Figure>
  );
}
