// The frame of a study's figure: a drawing at its true size, and the same content as a table.

import "./figures.css";
import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { Scroller } from "../controls/Scroller";
import type { StudyColumn } from "../engine/pkg/paretoscope";
import { colourOf, type Look, Swatch, theme } from "../plots";
import { OUTLINES } from "../plots/palette";
import { useSize } from "../plots/size";
import { looksOf, type Scale } from "./drawing";

/** A column of the table, as a figure draws it. */
export interface Entrant {
  column: number;
  label: string;
  look: Look;
  colour: string;
  /** Tells lines apart without colour. */
  dashes: string | undefined;
}

const DASHES = [undefined, "7 3", "2 3", "9 3 2 3"];

export function entrantsOf(columns: StudyColumn[]): Entrant[] {
  return looksOf(columns).map((look, column) => ({
    column,
    look,
    label: columns[column]?.label ?? "",
    colour: colourOf(look, theme.value),
    dashes: DASHES[column % DASHES.length],
  }));
}

interface FigureProps {
  title: string;
  tools?: ComponentChildren;
  height: number;
  draw: (width: number) => ComponentChildren;
  /** What the drawing shows, for those who cannot see it. */
  alternative: string;
  legend?: Entrant[];
  /** Its rows, of which the first is the head. */
  table: () => ComponentChildren[][];
  /** How to read it. */
  children: ComponentChildren;
}

export function Figure(props: FigureProps) {
  const { title, height } = props;
  const holder = useRef<HTMLDivElement>(null);
  const width = useSize(holder).value?.width;
  const [showsTable, setShowsTable] = useState(false);
  return (
    <section class="study-figure card" aria-label={title}>
      <div class="card-head row">
        <h3>{title}</h3>
        <span class="push">{props.tools}</span>
      </div>
      <div ref={holder} class="study-drawing" style={{ height: `${height}px` }}>
        <svg role="img" aria-label={props.alternative} width="100%" height={height}>
          {width && props.draw(width)}
        </svg>
      </div>
      {props.legend && (
        <ul class="study-legend note" aria-hidden="true">
          {props.legend.map(({ column, look, label }) => (
            <li key={column}>
              <Swatch look={look} /> {label}
            </li>
          ))}
        </ul>
      )}
      <p class="note">{props.children}</p>
      <details onToggle={(event) => setShowsTable(event.currentTarget.open)}>
        <summary class="note">As a table</summary>
        {showsTable && <Values label={`${title} as a table`} rows={props.table()} />}
      </details>
    </section>
  );
}

function Values({ label, rows: [head, ...body] }: { label: string; rows: ComponentChildren[][] }) {
  return (
    <Scroller label={label}>
      <table class="table">
        <thead>
          <tr>
            {head?.map((name, column) => (
              <th key={column} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {body.map(([name, ...values], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {values.map((value, column) => (
                <td key={column}>{value}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export interface Area {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

interface GridProps {
  area: Area;
  x: Scale;
  y?: Scale;
  xTitle: string;
  yTitle?: string;
}

export function Grid({ area: { left, right, top, bottom }, x, y, xTitle, yTitle }: GridProps) {
  return (
    <g class="grid">
      {x.ticks.map(({ value, label }) => (
        <g key={value} transform={`translate(${x.at(value)})`}>
          <line y1={top} y2={bottom} />
          <text y={bottom + 15} text-anchor="middle">
            {label}
          </text>
        </g>
      ))}
      {y?.ticks.map(({ value, label }) => (
        <g key={value} transform={`translate(0 ${y.at(value)})`}>
          <line x1={left} x2={right} />
          <text x={left - 6} y={4} text-anchor="end">
            {label}
          </text>
        </g>
      ))}
      <text class="name" x={right} y={bottom + 32} text-anchor="end">
        {xTitle}
      </text>
      <text class="name" x={14} y={top - 9}>
        {yTitle}
      </text>
    </g>
  );
}

/** In the colour of the group around it. */
export function Marker({ look, x, y, size }: { look: Look; x: number; y: number; size: number }) {
  const outline = OUTLINES[look.marker];
  const place = { class: "marker", transform: `translate(${x} ${y}) scale(${size})` };
  return outline ? (
    <polygon {...place} points={outline.join(" ")} />
  ) : (
    <circle {...place} r={1.1} />
  );
}
