// A figure's runs, computed by the page's own WebAssembly module.

import { readFileSync } from "node:fs";
import { inRoot } from "../../scripts/setup/machine.js";
import { initSync, Runner, readLink, trueFront } from "../../www/src/engine/pkg/paretoscope";

initSync({ module: readFileSync(inRoot("www/src/engine/pkg/paretoscope_bg.wasm")) });

const known = new Map();

/** Every frame of one panel. Each has its scores, and its solutions as rows in `f` and `x`. */
export function frames(link, run = 0) {
  const { computation, problem } = readLink(link);
  const key = `${run} ${computation}`;
  if (!known.has(key)) known.set(key, compute(computation, run, problem));
  return known.get(key);
}

function compute(link, run, { objectives, variableNames }) {
  const runner = new Runner(link, run);
  const all = [];
  while (!all.at(-1)?.fingerprint) all.push(...runner.advance(1000).frames);
  runner.free();
  return all.map((frame) => ({
    ...frame,
    ...frame.scores,
    f: rows(frame.set.f, objectives.length),
    x: rows(frame.set.x, variableNames.length),
  }));
}

export function rows(flat, width) {
  const row = (_, i) => [...flat.subarray(i * width, (i + 1) * width)];
  return Array.from({ length: flat.length / width }, row);
}

export function last(link, run) {
  return frames(link, run).at(-1);
}

export function front(link) {
  return rows(trueFront(link, false).points, readLink(link).problem.objectives.length);
}

/** The frame at which a figure starts. */
export function opening(link) {
  const start = Number(new URLSearchParams(link).get("start"));
  return frames(link).findLast(({ at }) => at <= start) ?? frames(link)[0];
}
