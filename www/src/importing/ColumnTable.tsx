import { Scroller } from "../controls/Scroller";
import type { Field, Selection, Table } from "../engine/pkg/paretoscope";
import { counted } from "../format";
import { FieldInput } from "../settings/FieldInput";
import {
  parseRanges,
  ROLES,
  type Role,
  rangesText,
  roleOf,
  withObjectives,
  withRole,
} from "./columns";

/** Of a wider file, this many columns are shown at each end, with the objectives. */
const END_COLUMNS = 20;
const ROWS = 6;

interface ColumnProps {
  table: Table;
  selection: Selection;
  onChange: (selection: Selection) => void;
}

/** A file's first rows, with the choice of what each column is. */
export function ColumnTable({ table: { columns, preview }, selection, onChange }: ColumnProps) {
  const chosen = selection.objectives.map(({ column }) => column);
  const kept = chosen.slice(0, END_COLUMNS);
  const shown = columns.flatMap(({ name }, index) =>
    index < END_COLUMNS || index >= columns.length - END_COLUMNS || kept.includes(index)
      ? { name, index, role: roleOf(selection, index) }
      : [],
  );
  const field: Field = {
    key: "objectives",
    label: "Objective columns",
    help: "In the order of the axes. Ranges such as 31-33 work too.",
    range: { kind: "numbers" },
    value: rangesText(chosen),
    default: "",
  };
  function list(text = "") {
    const listed = parseRanges(text, columns.length);
    if (listed) onChange(withObjectives(selection, listed));
    return listed ? undefined : { message: `Give numbers from 1 to ${columns.length}, each once.` };
  }
  return (
    <div class="columns">
      <Scroller label="First rows of the file">
        <table class="table">
          <thead>
            <tr>
              {shown.map(({ name, index, role }) => (
                <th key={index} scope="col" class={role}>
                  <div title={name}>
                    {name !== `column ${index + 1}` && <small>{index + 1}</small>} {name}
                  </div>
                  <select
                    aria-label={`Use of ${name}`}
                    value={role}
                    onChange={(event) =>
                      onChange(withRole(selection, index, event.currentTarget.value as Role))
                    }
                  >
                    {Object.entries(ROLES).map(([value, text]) => (
                      <option key={value} value={value}>
                        {text}
                      </option>
                    ))}
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.slice(0, ROWS).map((row, i) => (
              <tr key={i}>
                {shown.map(({ index, role }) => (
                  <td key={index} class={role}>
                    {row[index]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {shown.length < columns.length && (
        <p class="note">
          The preview leaves out {counted(columns.length - shown.length, "column")} in the middle.
        </p>
      )}
      <FieldInput field={field} onChange={list} explained />
    </div>
  );
}
