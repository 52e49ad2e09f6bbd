// The form that shapes a figure. It edits the figure's own link, so the preview follows.

import { Segments } from "../controls/Segments";
import { compact } from "../format";
import type { Comparison } from "../state/comparison";
import { type Adjustable, algorithmAdjustables, generalAdjustables, listed } from "./keys";

const PARTS = [
  ["playback", "Playback"],
  ["views", "Choice of view"],
  ["narration", "Narration"],
  ["solution", "Solution values"],
  ["curve", "Indicator curve"],
  ["table", "Results table"],
] as const;

const THEMES = [
  ["auto", "Reader's"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

interface OptionsProps {
  figure: Comparison;
  /** The evaluation count that the playground showed. */
  moment: number;
}

export function FigureOptions({ figure, moment }: OptionsProps) {
  const setup = figure.setup.value;
  function tick(key: string, entry: string, label: string) {
    const others = listed(figure, key).filter((each) => each !== entry);
    function change(isOn: boolean): void {
      const list = (isOn ? [...others, entry] : others).join();
      figure.set(key, key === "change" && !list ? undefined : list);
    }
    const isOn = listed(figure, key).includes(entry);
    return <Tick key={entry} label={label} isOn={isOn} onChange={change} />;
  }
  const offer = ({ name, field }: Adjustable) => tick("change", name, field.label);

  return (
    <>
      <Words figure={figure} name="title" />
      <Words figure={figure} name="caption" />
      <fieldset class="ticks">
        <legend class="eyebrow">Show</legend>
        {PARTS.map(([part, label]) => tick("show", part, label))}
      </fieldset>
      <fieldset class="ticks">
        <legend class="eyebrow">Let readers change</legend>
        {generalAdjustables(setup).map(offer)}
        {setup.runs.map((run, index) => (
          <details key={`${index} ${run.id}`}>
            <summary>{run.label}</summary>
            <div class="ticks">{algorithmAdjustables(setup, index).map(offer)}</div>
          </details>
        ))}
      </fieldset>
      <fieldset class="ticks">
        <legend class="eyebrow">When it comes into view</legend>
        <Tick
          label="Play by itself"
          isOn={figure.isOn("autoplay")}
          onChange={(isOn) => figure.set("autoplay", isOn ? "on" : "off")}
        />
        {moment > 0 && (
          <Tick
            label={moment < setup.budget ? `Start at ${compact(moment)}` : "Start at the end"}
            isOn={figure.option("start") !== "0"}
            onChange={(isOn) => figure.set("start", String(isOn ? moment : 0))}
          />
        )}
      </fieldset>
      <div class="row">
        <span class="eyebrow">Theme</span>
        <Segments
          label="Theme"
          choices={THEMES}
          value={figure.option("theme") ?? "auto"}
          onChange={(theme) => figure.set("theme", theme)}
        />
      </div>
    </>
  );
}

function Words({ figure, name }: { figure: Comparison; name: string }) {
  const field = figure.field(name);
  return (
    <label class="words">
      <span class="eyebrow">{field?.label}</span>
      <input
        type="text"
        maxLength={field?.range.kind === "text" ? field.range.longest : undefined}
        value={field?.value ?? ""}
        onInput={(event) => figure.set(name, event.currentTarget.value || undefined)}
      />
    </label>
  );
}

function Tick(props: { label: string; isOn: boolean; onChange: (isOn: boolean) => void }) {
  return (
    <label>
      <input
        type="checkbox"
        checked={props.isOn}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}
