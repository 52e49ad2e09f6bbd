// The form that says what a study runs.

import "../settings/settings.css";
import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import type { Field, Invalid } from "../engine/pkg/paretoscope";
import { counted } from "../format";
import { type Look, Swatch } from "../plots";
import { AlgorithmPicker } from "../settings/AlgorithmPicker";
import { FieldInput } from "../settings/FieldInput";
import { Gallery } from "../settings/Gallery";
import { PAPER_NAMES } from "../settings/names";
import { algorithmInfo, problemInfo } from "../state/catalogue";
import type { Comparison } from "../state/comparison";
import { addAlgorithm, setAlgorithmParam, setKey } from "../state/edits";
import { looksOf } from "./drawing";
import { addProblem, adopt, removeColumn, removeProblem, setRowParam } from "./edits";
import type { Study } from "./study";

const WORDS = { ...PAPER_NAMES, "": "None", raw: "Raw" };

export function Design({ study, comparison }: { study: Study; comparison: Comparison }) {
  function input(key: string, explained = false, label?: string) {
    const field = study.field(key);
    if (!field) return null;
    return (
      <FieldInput
        field={{ ...field, label: label ?? field.label }}
        onChange={(value) => study.set(key, value)}
        explained={explained}
        names={WORDS}
      />
    );
  }
  return (
    <section class="settings" aria-label="Settings">
      <Problems study={study} />
      <Algorithms study={study} />
      <div class="settings-group">
        <h2 class="eyebrow">Experiment</h2>
        {input("runs")}
        {input("evals")}
        {input("preset")}
        <Sweep key={study.field("sweep")?.value?.split(":")[0]} study={study} />
        <details>
          <summary>Scoring and computing</summary>
          <div class="fields">
            {input("seed", true, "First seed")}
            {input("hv", true)}
            {input("ref", true)}
            {input("workers", true)}
          </div>
        </details>
        <Button
          hint="Replaces this study with the playground's problem and algorithms, your own formula too"
          onClick={() => study.change(adopt(comparison.setup.value.settings))}
        >
          Copy from the playground
        </Button>
      </div>
    </section>
  );
}

function Problems({ study }: { study: Study }) {
  const [isChoosing, setChoosing] = useState(false);
  const items = study.setup.value.problems.map(({ problem }) => ({
    id: problem.id,
    label: problem.label,
    note: `${problem.objectives.length} objectives, ${counted(problem.lower.length, "variable")}`,
    about: problemInfo(problem.id)?.summary,
    formula: problem.definition?.text,
    fields: [...problem.sizes, ...problem.fields],
  }));
  return (
    <Choices
      title="Problems"
      items={items}
      onSet={(index, key, value) => study.edit(setRowParam(index, key, value), key)}
      onRemove={(index) => study.change(removeProblem(index))}
    >
      <Button icon="plus" onClick={() => setChoosing(true)}>
        Add a problem
      </Button>
      {isChoosing && (
        <Gallery
          onChoose={(id) => study.change(addProblem(id))}
          onClose={() => setChoosing(false)}
        />
      )}
    </Choices>
  );
}

function Algorithms({ study }: { study: Study }) {
  const [isChoosing, setChoosing] = useState(false);
  const { algorithms } = study.setup.value;
  // A sweep can turn one algorithm into several columns, each with its own look.
  const looks = study.field("sweep")?.value ? [] : looksOf(algorithms);
  const items = algorithms.map((algorithm, index) => ({
    ...algorithm,
    look: looks[index],
    about: algorithmInfo(algorithm.id)?.summary,
  }));
  return (
    <Choices
      title="Algorithms"
      items={items}
      onSet={(index, key, value) => study.edit(setAlgorithmParam(index, key, value), key)}
      onRemove={(index) => study.change(removeColumn(index))}
    >
      <Button icon="plus" onClick={() => setChoosing(true)}>
        Add an algorithm
      </Button>
      {isChoosing && (
        <AlgorithmPicker
          present={algorithms.map(({ id }) => id)}
          onChoose={(id) => study.change(addAlgorithm(id))}
          onClose={() => setChoosing(false)}
        />
      )}
    </Choices>
  );
}

interface Item {
  id: string;
  label: string;
  fields: Field[];
  about: string | undefined;
  note?: string;
  formula?: string;
  look?: Look;
}

interface ChoicesProps {
  title: string;
  items: Item[];
  onSet: (index: number, key: string, value: string | undefined) => Invalid | undefined;
  onRemove: (index: number) => void;
  children: ComponentChildren;
}

function Choices({ title, items, onSet, onRemove, children }: ChoicesProps) {
  const [opened, open] = useState<number>();
  return (
    <div class="settings-group">
      <h2 class="eyebrow">{title}</h2>
      <ul class="algorithms choices">
        {items.map(({ id, label, fields, about, note, formula, look }, index) => (
          <li key={`${index} ${id}`}>
            <div class="algorithm">
              {look && <Swatch look={look} />}
              <span>
                <strong>{label}</strong>
                {note && <span class="note">{note}</span>}
              </span>
              <Button
                icon="sliders"
                label={`Parameters of ${label}`}
                tone="quiet"
                expanded={opened === index}
                onClick={() => open(opened === index ? undefined : index)}
              />
              <Button
                icon="close"
                label={`Remove ${label}`}
                tone="quiet"
                disabled={items.length === 1}
                onClick={() => {
                  open(undefined);
                  onRemove(index);
                }}
              />
            </div>
            {opened === index && (
              <div class="fields parameters">
                {formula ? <pre>{formula}</pre> : <p class="note">{about}</p>}
                {fields.map((field) => (
                  <FieldInput
                    key={field.key}
                    field={field}
                    explained
                    onChange={(value) => onSet(index, field.key, value)}
                  />
                ))}
              </div>
            )}
          </li>
        ))}
      </ul>
      {children}
    </div>
  );
}

/** A parameter that has no values yet is not in the link. */
function Sweep({ study }: { study: Study }) {
  const id = useId();
  const field = study.field("sweep");
  const [swept = "", values] = field?.value?.split(":") ?? [];
  const [key, choose] = useState(swept);
  const { sweepable } = study.setup.value;
  const option = sweepable.find((option) => option.key === key);
  if (!field) return null;

  function sweep(key: string, values: string | undefined): Invalid | undefined {
    const spelled = values?.split(/[\s,;]+/).join();
    return study.edit(setKey("sweep", spelled && `${key}:${spelled}`), "sweep", key);
  }

  const { range } = option ?? {};
  const allowed =
    range?.kind === "word"
      ? ` Any of: ${range.words.join(", ")}.`
      : range && "min" in range && ` From ${range.min} to ${range.max}.`;
  return (
    <div class="sweep">
      <div class="field word">
        <label for={id}>Sweep</label>
        <select
          id={id}
          value={option ? key : ""}
          onChange={({ currentTarget: { value } }) => {
            choose(value);
            if (value === "") sweep("", undefined);
          }}
        >
          <option value="">None</option>
          {sweepable.map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
      </div>
      {option && (
        <FieldInput
          key={key}
          explained
          field={{
            ...field,
            label: "Values",
            help: `Separate them by commas. Each gets a column or a row of its own.${allowed || ""}`,
            value: key === swept ? values?.replaceAll(",", ", ") : undefined,
            default: "",
          }}
          onChange={(values) => sweep(key, values)}
        />
      )}
    </div>
  );
}
