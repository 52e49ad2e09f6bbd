import { useEffect, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Scroller } from "../controls/Scroller";
import type { Contributions, ProblemSetup, SolutionSet } from "../engine/pkg/paretoscope";
import { grouped } from "../format";
import { brushed } from "../plots";
import { directed } from "../settings/names";
import type { Comparison } from "../state/comparison";
import type { Track } from "../state/track";
import { useContributions } from "./useContributions";
import { valueText, variablesOf } from "./variables";

const PAGE_ROWS = 10;
/** The solution card and the exports have the others. */
const MOST_VARIABLES = 12;

interface Column {
  id: string;
  name: string;
  read: (row: number) => number | undefined;
}

const NUMBER: Column = { id: "number", name: "No.", read: (row) => row };

export function SolutionTable({ comparison, track }: { comparison: Comparison; track: Track }) {
  const [order, setOrder] = useState({ by: NUMBER.id, sign: 1 });
  const [wanted, setPage] = useState(0);
  const session = comparison.session.value;
  const set = comparison.frameOf(track.index)?.set;
  const contributions = useContributions(session, set);
  const columns = set ? columnsOf(session.setup.problem, track, set, contributions) : [];

  const kept = set && brushed(comparison.space.value, set, comparison.view.point.value);
  const { read } = columns.find(({ id }) => id === order.by) ?? NUMBER;
  const rows = [...(set?.violation.keys() ?? [])]
    .filter((row) => !kept || kept[row])
    .sort((a, b) => order.sign * ((read(a) ?? 0) - (read(b) ?? 0)));

  const { hovered, selected } = comparison.selection;
  const chosen = selected.point.value?.run === track.index ? selected.point.value.index : undefined;
  // Turns to a new selection, and then leaves the pages to the reader.
  useEffect(() => {
    const place = rows.indexOf(chosen ?? -1);
    if (place >= 0) setPage(Math.floor(place / PAGE_ROWS));
  }, [chosen, track]);

  const pages = Math.max(1, Math.ceil(rows.length / PAGE_ROWS));
  const page = Math.min(wanted, pages - 1);
  const visible = rows.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS);

  function sortBy(by: string): void {
    setOrder({ by, sign: by === order.by ? -order.sign : 1 });
    setPage(0);
  }

  const direction = order.sign > 0 ? "ascending" : "descending";
  return (
    <>
      <Scroller label="Table of solutions">
        <table class="table solutions">
          <thead>
            <tr>
              {[NUMBER, ...columns].map(({ id, name }) => (
                <th key={id} scope="col" aria-sort={id === order.by ? direction : undefined}>
                  <button type="button" onClick={() => sortBy(id)}>
                    {name}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody onPointerLeave={() => hovered.set(undefined)}>
            {visible.map((index) => (
              <tr
                key={index}
                class={index === chosen ? "selected" : undefined}
                onPointerEnter={() => hovered.set({ run: track.index, index })}
                onClick={() => comparison.select({ run: track.index, index })}
              >
                <th scope="row">
                  <button
                    type="button"
                    aria-label={`Solution ${index + 1}`}
                    aria-pressed={index === chosen}
                  >
                    {index + 1}
                  </button>
                </th>
                {columns.map(({ id, read }) => (
                  <td key={id}>{valueText(read(index))}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div class="pager row">
        <span class="note">
          {rows.length === 0
            ? "No solutions"
            : `${page * PAGE_ROWS + 1}–${page * PAGE_ROWS + visible.length} of ${grouped(rows.length)}`}
          {kept && " within the brushed ranges"}
        </span>
        <Button
          icon="left"
          label="Previous page"
          tone="quiet"
          disabled={page === 0}
          onClick={() => setPage(page - 1)}
        />
        <Button
          icon="right"
          label="Next page"
          tone="quiet"
          disabled={page === pages - 1}
          onClick={() => setPage(page + 1)}
        />
      </div>
    </>
  );
}

function columnsOf(
  problem: ProblemSetup,
  track: Track,
  set: SolutionSet,
  found?: Contributions,
): Column[] {
  const spread = (prefix: string, names: string[], values: Float64Array): Column[] =>
    names.map((name, i) => ({
      id: prefix + i,
      name,
      read: (row) => values[row * names.length + i],
    }));
  const objectives = problem.objectives.map(directed);
  const { variableNames, isConstrained, values } = variablesOf(problem, track, set);
  return [
    ...spread("f", objectives, set.f),
    {
      id: "contribution",
      name: found?.estimated ? "HV contribution (estimate)" : "HV contribution",
      read: (row) => found?.values[row],
    },
    ...(isConstrained ? spread("violation", ["Violation"], set.violation) : []),
    ...(values.length > 0 ? spread("x", variableNames, values).slice(0, MOST_VARIABLES) : []),
  ];
}
