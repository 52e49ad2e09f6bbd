import { useId, useMemo, useState } from "preact/hooks";
import { Formula } from "../controls/Formula";
import {
  type Exploration,
  type ExplorerKeys,
  explore,
  explorerCatalogue,
  type FunctionInfo,
  type Point,
  type ShapeInfo,
} from "../engine/pkg/whole";
import { formatNumber } from "../plots/axes";
import { Board } from "./Board";
import { VECTOR_NAMES } from "./drawing";
import "./explorer.css";

/** The link keys `function`, `shape`, `at`, `parameter` and `sweep`. Any may be absent. */
export type ExplorerState = Record<string, string>;

export interface ExplorerProps {
  initial?: ExplorerState | undefined;
  onChange?: ((state: ExplorerState) => void) | undefined;
}

const KEYS = ["function", "shape", "at", "parameter", "sweep"] as const;
const SWEEP = { usual: 15, most: 41 };

function decimal(value: number): string {
  return String(Number(value.toFixed(3)));
}

function pair(point: Point): string {
  return `(${point.map((value) => value.toFixed(2).replace("-0.00", "0.00")).join(", ")})`.replaceAll(
    "-",
    "−",
  );
}

function sweepVerdict({ sweep, gaps }: Exploration, name: string): string {
  const start = `${sweep.length} even ${name}s give`;
  if (!gaps.length) return `${start} only one solution.`;
  const different = gaps.length + 1;
  const solutions = `${different < sweep.length ? "only " : ""}${different} different solutions`;
  if (gaps.length < 2) return `${start} ${solutions}.`;
  const ratio = formatNumber((gaps.at(-1) ?? 1) / (gaps[0] ?? 1), 2);
  if (ratio === "1") return `${start} ${solutions}, evenly spaced.`;
  return `${start} ${solutions}. The widest gap between them is ${ratio} times the narrowest.`;
}

function ShapeIcon({ pieces }: ShapeInfo) {
  const path = pieces.map((piece) => `M${piece.map(([x, y]) => `${x} ${1 - y}`).join(" ")}`);
  return (
    <svg viewBox="-0.1 -0.1 1.2 1.2" aria-hidden="true">
      <path d={path.join("")} />
    </svg>
  );
}

/** Moves in proportion to the square root, since small values matter most. */
function ParameterSlider(props: {
  info: NonNullable<FunctionInfo["parameter"]>;
  value: number;
  onInput: (value: number) => void;
}) {
  const { label, help, min, max } = props.info;
  const valueAt = (share: number) => Number((min + (max - min) * share ** 2).toPrecision(3));
  return (
    <label class="explorer-field">
      <span>
        {label} <b>{formatNumber(props.value, 3)}</b>
      </span>
      <input
        type="range"
        min={0}
        max={1}
        step={0.01}
        value={Math.sqrt((props.value - min) / (max - min))}
        aria-valuetext={formatNumber(props.value, 3)}
        onInput={({ currentTarget }) => props.onInput(valueAt(currentTarget.valueAsNumber))}
      />
      <small>{help}</small>
    </label>
  );
}

/** Needs the core to be loaded. */
export function Explorer({ initial = {}, onChange }: ExplorerProps) {
  const { functions, shapes } = useMemo(explorerCatalogue, []);
  const [keys, setKeys] = useState(
    () => Object.fromEntries(KEYS.map((key) => [key, initial[key]])) as ExplorerKeys,
  );
  const found = useMemo(() => explore(keys), [keys]);
  const id = useId();
  const info = functions.find(({ id }) => id === found.function);
  const shape = shapes.find(({ id }) => id === found.shape);
  if (!info || !shape) return null;

  /** Starts from what is shown, so that a key that was not valid is dropped. */
  const change = (changes: Partial<ExplorerKeys>) => {
    const next = {
      function: found.function,
      shape: found.shape,
      at: found.chosen.vector.map(decimal).join(","),
      parameter: info.parameter && String(found.parameter),
      sweep: found.sweep.length ? String(found.sweep.length) : undefined,
      ...changes,
    };
    setKeys(next);
    onChange?.(Object.fromEntries(Object.entries(next).flatMap(([k, v]) => (v ? [[k, v]] : []))));
  };
  const choose = (id: string) => {
    const isWeight = functions.find((other) => other.id === id)?.steering === "weight";
    const vector = isWeight === (info.steering === "weight") ? {} : { at: undefined };
    change({ function: id, parameter: undefined, ...vector });
  };

  const name = VECTOR_NAMES[info.steering];
  const { vector, optimum } = found.chosen;
  const verdict = `With the ${name} at ${pair(vector)}, the best point of the front is ${pair(optimum)}.`;
  const group = (label: string, ofWeights: boolean) => (
    <optgroup label={label}>
      {functions
        .filter(({ steering }) => (steering === "weight") === ofWeights)
        .map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
    </optgroup>
  );

  return (
    <section class="explorer" aria-labelledby={id}>
      <div class="explorer-layout">
        <header>
          <h2 id={id}>Scalarization explorer</h2>
          <p>
            A scalarization turns the objectives into one number. Its optimum is where its contours
            first touch the front. Drag the {name} and watch it move.
          </p>
          {found.complaints.map((complaint) => (
            <p key={complaint} class="explorer-complaint" role="alert">
              {complaint}
            </p>
          ))}
        </header>
        <Board
          found={found}
          shape={shape}
          steering={info.steering}
          description={`Contours of ${info.name} over a ${shape.name.toLowerCase()} front. ${verdict}`}
          onMove={(moved) => change({ at: moved.map(decimal).join(",") })}
        />
        <div class="explorer-controls">
          <div class="explorer-field">
            <label for={`${id}-function`}>Scalarization</label>
            <select
              id={`${id}-function`}
              value={info.id}
              onChange={({ currentTarget }) => choose(currentTarget.value)}
            >
              {group("Steered by a weight", true)}
              {group("Steered by a point", false)}
            </select>
            <Formula tex={info.formula} />
            <small>{info.help}</small>
          </div>
          {info.parameter && (
            <ParameterSlider
              info={info.parameter}
              value={found.parameter}
              onInput={(value) => change({ parameter: String(value) })}
            />
          )}
          <fieldset class="explorer-shapes">
            <legend>Front</legend>
            {shapes.map((one) => (
              <label key={one.id}>
                <input
                  type="radio"
                  name={`${id}-shape`}
                  checked={one === shape}
                  onChange={() => change({ shape: one.id })}
                />
                <ShapeIcon {...one} />
                {one.name}
              </label>
            ))}
          </fieldset>
          <div class="explorer-field">
            <label class="explorer-switch">
              <input
                type="checkbox"
                checked={found.sweep.length > 0}
                onChange={() =>
                  change({ sweep: found.sweep.length ? undefined : `${SWEEP.usual}` })
                }
              />
              Sweep evenly spread {name}s
            </label>
            {found.sweep.length > 0 && (
              <input
                type="range"
                aria-label={`Number of ${name}s`}
                min={2}
                max={SWEEP.most}
                value={found.sweep.length}
                onInput={({ currentTarget }) => change({ sweep: currentTarget.value })}
              />
            )}
          </div>
          <output class="explorer-verdict">
            <span>{verdict}</span>
            {found.sweep.length > 0 && <span>{sweepVerdict(found, name)}</span>}
          </output>
        </div>
      </div>
    </section>
  );
}
