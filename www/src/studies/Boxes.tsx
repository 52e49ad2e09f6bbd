// Box plots, with a point for every run.

import type { Indicator, StudyCell, Summary } from "../engine/pkg/paretoscope";
import { figure } from "../format";
import { extent, linear, type Scale } from "./drawing";
import { type Entrant, Figure, Grid, Marker } from "./Figure";

const LEAST_HEIGHT = 290;
const LEAST_ROW = 54;
const BELOW = 40;
const HALF_BOX = 13;
/** Its multiples spread evenly, which keeps equal values from hiding each other. */
const GOLDEN = 0.618034;
const FIVE = ["min", "lowerQuartile", "median", "upperQuartile", "max"] as const;

interface BoxesProps {
  entrants: Entrant[];
  indicator: Indicator;
  cells: StudyCell[];
  onOpen: (column: number, seed: number) => void;
}

export function Boxes({ entrants, indicator, cells, onOpen }: BoxesProps) {
  const height = Math.max(LEAST_HEIGHT, entrants.length * LEAST_ROW + BELOW);
  const row = (height - BELOW) / entrants.length;
  const range = extent(cells.flatMap(({ summary }) => (summary ? [summary.min, summary.max] : [])));
  const medians = entrants.map(
    ({ label, column }) => `${label} ${figure(cells[column]?.summary?.median)}`,
  );

  function draw(width: number) {
    const area = { left: 22, right: width - 22, top: 0, bottom: height - BELOW };
    const x = linear(range, [area.left, area.right], 80);
    const title = indicator.largerIsBetter
      ? `${indicator.name}, better →`
      : `← better, ${indicator.name}`;
    return (
      <>
        <Grid area={area} x={x} xTitle={title} />
        {entrants.map(({ column, label, look, colour }) => {
          const { summary, runs = [] } = cells[column] ?? {};
          return (
            <g
              key={column}
              style={{ color: colour }}
              transform={`translate(0 ${(column + 0.5) * row + 8})`}
            >
              <text class="name" x={14} y={-HALF_BOX - 7}>
                {label}
              </text>
              <path class="lane" d={`M${area.left} 0H${area.right}`} />
              {summary && <Box summary={summary} x={x} />}
              {runs.map(({ seed, value }, index) => {
                if (value === undefined) return null;
                const y = 1.5 * HALF_BOX * (((0.5 + index * GOLDEN) % 1) - 0.5);
                return (
                  // biome-ignore lint/a11y/noStaticElementInteractions: the table has a button for each run.
                  <g key={seed} class="run" onClick={() => onOpen(column, seed)}>
                    <title>{`Seed ${seed}: ${figure(value, 5)}`}</title>
                    <Marker look={look} x={x.at(value)} y={y} size={2.8} />
                  </g>
                );
              })}
            </g>
          );
        })}
      </>
    );
  }

  function table() {
    const names = ["Least", "Lower quartile", "Median", "Upper quartile", "Greatest"];
    const seeds = [...new Set(cells.flatMap(({ runs }) => runs.map(({ seed }) => seed)))];
    const run = (seed: number, { runs }: StudyCell, column: number) => {
      const found = runs.find((run) => run.seed === seed);
      if (!found) return "–";
      return (
        <button type="button" class="text-button" onClick={() => onOpen(column, seed)}>
          {found.value === undefined ? "n/a" : figure(found.value, 5)}
        </button>
      );
    };
    return [
      [indicator.name, ...entrants.map(({ label }) => label)],
      ...FIVE.map((key, k) => [names[k], ...cells.map(({ summary }) => figure(summary?.[key], 5))]),
      ...seeds.map((seed) => [`Seed ${seed}`, ...cells.map((cell, c) => run(seed, cell, c))]),
    ];
  }

  return (
    <Figure
      title="Every run"
      alternative={`Box plots of ${indicator.name}. Medians: ${medians.join(", ")}.`}
      {...{ height, draw, table }}
    >
      A box holds the middle half of the runs, with a line at the median. Each point is a run: click
      one to watch it.
    </Figure>
  );
}

function Box({ summary, x }: { summary: Summary; x: Scale }) {
  const [low, high] = [x.at(summary.lowerQuartile), x.at(summary.upperQuartile)];
  const [from, to] = summary.whiskers.map(x.at);
  return (
    <>
      <path class="box" d={`M${low} ${-HALF_BOX}H${high}V${HALF_BOX}H${low}Z`} />
      <path class="box" d={`M${from} -5v10m0-5H${low}M${to} -5v10m0-5H${high}`} />
      <path class="median" d={`M${x.at(summary.median)} ${-HALF_BOX}V${HALF_BOX}`} />
    </>
  );
}
