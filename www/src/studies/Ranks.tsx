// Friedman's mean ranks, as a critical-difference diagram.

import type { Analysis, Friedman } from "../engine/pkg/paretoscope";
import { figure } from "../format";
import { linear, shortened } from "./drawing";
import { type Entrant, entrantsOf, Figure, Marker } from "./Figure";
import { unbroken } from "./wording";

const AXIS = 46;
const BAR = 9;
const ROW = 22;
const LETTER = 7;

type Ranked = Entrant & { rank: number };

export function Ranks({ analysis: { friedman, columns } }: { analysis: Analysis }) {
  if (!friedman) return null;
  const { meanRanks, cliques, problems, p, criticalDifference } = friedman;
  const ranked = entrantsOf(columns)
    .map((entrant) => ({ ...entrant, rank: meanRanks[entrant.column] ?? 0 }))
    .sort((a, b) => a.rank - b.rank);
  const isOneGroup = cliques[0]?.length === columns.length;
  const peersOf = (column: number) =>
    ranked.filter(
      (other) =>
        other.column !== column &&
        cliques.some((clique) => clique.includes(column) && clique.includes(other.column)),
    );
  return (
    <Figure
      title="Ranks over all problems"
      height={AXIS + 14 + cliques.length * BAR + ranked.length * ROW}
      draw={(width) => <Diagram {...{ friedman, ranked, width }} />}
      alternative={`Critical-difference diagram. From best to worst: ${ranked.map(({ label, rank }) => `${label} ${rank.toFixed(2)}`).join(", ")}.`}
      table={() => [
        ["Algorithm", "Mean rank", "Not told apart from"],
        ...ranked.map(({ label, rank, column }) => [
          label,
          rank.toFixed(2),
          peersOf(column)
            .map(({ label }) => label)
            .join(", ") || "none",
        ]),
      ]}
    >
      Mean rank on {problems} problems; 1 is the best. A bar joins algorithms that cannot be told
      apart. Friedman test: {unbroken(`p = ${figure(p, 3)}`)}; Nemenyi's critical difference is{" "}
      {criticalDifference.toFixed(2)}.{" "}
      {isOneGroup && "No overall order is established; more problems might show one."}
    </Figure>
  );
}

function Diagram(props: { friedman: Friedman; ranked: Ranked[]; width: number }) {
  const { friedman, ranked, width } = props;
  const { meanRanks, cliques, criticalDifference } = friedman;
  const longest = Math.max(...ranked.map(({ label }) => label.length));
  const letters = Math.min(longest, Math.floor((0.4 * width) / LETTER));
  const left = 14 + letters * LETTER + 58;
  const right = width - 22;
  const { at, ticks } = linear([1, ranked.length], [left, right], 30);
  const whole = ticks.filter(({ value }) => Number.isInteger(value));
  const reach = at(1 + criticalDifference);
  return (
    <>
      <text x={reach > right ? right : left} y={9} text-anchor={reach > right ? "end" : "start"}>
        critical difference{reach > right && ", beyond the axis"}
      </text>
      <path
        class="rule"
        d={`M${left} 13v8m0-4H${Math.min(reach, right)}${reach > right ? "m-5-4l5 4-5 4" : "m0-4v8"}`}
      />
      <path
        class="rule"
        d={`M${left} ${AXIS}H${right}${whole.map(({ value }) => `M${at(value)} ${AXIS}v-5`).join("")}`}
      />
      {whole.map(({ value, label }) => (
        <text key={value} x={at(value)} y={AXIS - 9} text-anchor="middle">
          {label}
        </text>
      ))}
      {ranked.map(({ column, label, look, colour, rank }, place) => {
        const y = AXIS + cliques.length * BAR + (place + 1) * ROW;
        return (
          <g key={column} style={{ color: colour }}>
            <path class="line" d={`M${at(rank)} ${AXIS}V${y}H${left - 14}`} />
            <Marker look={look} x={at(rank)} y={AXIS} size={4} />
            <text class="name" x={14} y={y + 4}>
              {shortened(label, letters)}
            </text>
            <text x={left - 20} y={y + 4} text-anchor="end">
              {rank.toFixed(2)}
            </text>
          </g>
        );
      })}
      {cliques.map((clique, index) => {
        const [from = 0, to = 0] = [clique[0], clique.at(-1)].map((c) =>
          at(meanRanks[c ?? 0] ?? 0),
        );
        const y = AXIS + 5 + (index + 1) * BAR;
        return <path key={index} class="clique" d={`M${from - 4} ${y}H${to + 4}`} />;
      })}
    </>
  );
}
