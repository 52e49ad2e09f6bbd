import "./inspector.css";
import { useSignalEffect } from "@preact/signals";
import { useState } from "preact/hooks";
import { Segments } from "../controls/Segments";
import { Swatch } from "../plots";
import type { Comparison } from "../state/comparison";
import { Compromise } from "./Compromise";
import { SolutionTable } from "./SolutionTable";

/** One run's solutions at the moment shown. It does no work while it is folded. */
export function Inspector({ comparison }: { comparison: Comparison }) {
  const [isOpen, setOpen] = useState(false);
  const [run, setRun] = useState(0);
  useSignalEffect(() => {
    const selected = comparison.selection.selected.point.value;
    if (selected) setRun(selected.run);
  });
  const { tracks, setup } = comparison.session.value;
  const track = tracks[run] ?? tracks[0];
  const choices = tracks.map(({ index, look, setup }) => {
    const name = [<Swatch key="swatch" look={look} />, setup.label];
    return [index, name] as const;
  });
  return (
    <details class="inspector card" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <strong>Solutions</strong>{" "}
        <span class="note">Sort them, read their values and choose a compromise</span>
      </summary>
      {isOpen && track && (
        <div class="inspector-body">
          <div class="inspector-table">
            <Segments label="Algorithm" choices={choices} value={track.index} onChange={setRun} />
            <SolutionTable key={setup.computation} comparison={comparison} track={track} />
          </div>
          <Compromise key={setup.computation} comparison={comparison} track={track} />
        </div>
      )}
    </details>
  );
}
