// Attainment surfaces: what one run, half the runs and all runs reached.

import { useState } from "preact/hooks";
import { Button } from "../controls/Button";
import type { ProblemPlots, TrueFront } from "../engine/pkg/paretoscope";
import { figure } from "../format";
import { clamp, typeset } from "../plots/axes";
import { extent, linear, shortened } from "./drawing";
import { type Entrant, Figure, Grid } from "./Figure";

const HEIGHT = 290;

type Corner = [number, number];

interface AttainmentProps {
  entrants: Entrant[];
  plots: ProblemPlots;
  front: TrueFront | undefined;
}

export function Attainment({
  entrants,
  plots: { objectives, attainment },
  front,
}: AttainmentProps) {
  const [showsBands, setShowsBands] = useState(true);
  const surfaces = entrants.flatMap((entrant) => {
    const own = attainment[entrant.column];
    return own ? { ...entrant, ...own } : [];
  });
  const flat = front?.points ?? [];
  const truth = Array.from(
    { length: flat.length / 2 },
    (_, i): Corner => [flat[2 * i] ?? 0, flat[2 * i + 1] ?? 0],
  );
  // One stray run should not set the frame.
  const framed = [
    ...truth,
    ...surfaces.flatMap(({ median, best }) => (median.length ? median : best)),
  ];
  const [first = "", second = ""] = objectives.map(
    ({ name, maximised }) => shortened(typeset(name), 36) + (maximised ? " (max)" : ""),
  );

  function draw(width: number) {
    const area = { left: 54, right: width - 22, top: 22, bottom: HEIGHT - 40 };
    const { left, right, top, bottom } = area;
    const x = linear(extent(framed.map(([a]) => a)), [left, right], 64);
    const y = linear(extent(framed.map(([, b]) => b)), [bottom, top], 44);
    const worstX = objectives[0]?.maximised ? left : right;
    const worstY = objectives[1]?.maximised ? bottom : top;

    function staircase(corners: Corner[]): string {
      const across = (a: number) => clamp(x.at(a), left, right).toFixed(1);
      const steps = corners.map(
        ([a, b]) => `H${across(a)}V${clamp(y.at(b), top, bottom).toFixed(1)}`,
      );
      return corners[0] ? `M${across(corners[0][0])} ${worstY}${steps.join("")}H${worstX}` : "";
    }
    const region = (corners: Corner[]) => (corners[0] ? `${staircase(corners)}V${worstY}Z` : "");

    return (
      <>
        <Grid {...{ area, x, y }} xTitle={first} yTitle={second} />
        {showsBands &&
          surfaces.map(({ column, colour, best, worst }) => (
            <path
              key={column}
              class="band"
              style={{ color: colour }}
              d={region(best) + region(worst)}
            />
          ))}
        <path class="truth" d={truth.map(([a, b]) => `M${x.at(a)} ${y.at(b)}h0`).join("")} />
        {surfaces.map(({ column, colour, dashes, median }) => (
          <path
            key={column}
            class="line thin"
            style={{ color: colour }}
            stroke-dasharray={dashes}
            d={staircase(median)}
          />
        ))}
      </>
    );
  }

  const point = (corner: Corner | undefined) =>
    corner?.map((value) => figure(value)).join(", ") ?? "–";
  const table = () => [
    [`Reached (${first}, ${second})`, `Best ${first}`, "Middle corner", `Best ${second}`],
    ...surfaces.flatMap(({ label, best, median, worst }) =>
      Object.entries({ "one run": best, "half the runs": median, "all runs": worst }).map(
        ([who, corners]) => [
          `${label}, ${who}`,
          ...[0, corners.length >> 1, -1].map((index) => point(corners.at(index))),
        ],
      ),
    ),
  ];

  return (
    <Figure
      title="Attainment"
      tools={
        <Button pressed={showsBands} onClick={() => setShowsBands(!showsBands)}>
          Bands
        </Button>
      }
      height={HEIGHT}
      alternative={`Attainment surfaces of ${surfaces.map(({ label }) => label).join(", ")}, with ${first} across and ${second} upwards. The table below has their ends and middles.`}
      legend={entrants}
      {...{ draw, table }}
    >
      A line bounds what half the runs reached. Its band goes from what one run reached to what all
      did. {front && `The ${front.approximate ? "approximate" : "true"} front is grey.`}
    </Figure>
  );
}
