// The browser's side of benches/draw.js: four panels, each with new solutions in every frame.

import { initSync, trueFront } from "../../www/src/engine/pkg/paretoscope";
import { looksFor } from "../../www/src/plots/palette";
import { kindsFor } from "../../www/src/plots/scene";
import { Surface } from "../../www/src/plots/surface";
import { PAPER } from "../../www/src/plots/theme";
import { HOME } from "../../www/src/plots/view";

const SOLUTIONS = 1820;
const SIZE = { width: 400, height: 360 };
let drawFrame;

export function load(base64) {
  initSync({ module: Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)) });
}

/** Scattered over DTLZ2's front. */
function randomSet(objectives) {
  const rows = Array.from({ length: SOLUTIONS }, () => {
    const row = Array.from({ length: objectives }, () => -Math.log(1 - Math.random()));
    return row.map((value) => value / Math.hypot(...row));
  });
  const f = Float64Array.from(rows.flat());
  return { f, x: new Float64Array(), violation: new Float64Array(SOLUTIONS) };
}

export function prepare({ objectives, turning }) {
  const space = {
    objectives: Array.from({ length: objectives }, (_, k) => ({ name: `f${k + 1}` })),
    variables: [],
    front: trueFront(`problem=dtlz2&m=${objectives}`, false),
  };
  const sets = Array.from({ length: 7 }, () => randomSet(objectives));
  document.body.replaceChildren();
  const panels = looksFor(["tptd", "nsga3", "moead-de", "nsga2"]).map((look) => {
    const panel = document.body.appendChild(document.createElement("div"));
    panel.style = `float: left; width: ${SIZE.width}px; height: ${SIZE.height}px`;
    const [backdrop, data, marks] = [0, 1, 2].map(() => {
      const canvas = panel.appendChild(document.createElement("canvas"));
      canvas.style = "position: absolute; width: inherit; height: inherit";
      return canvas;
    });
    return { look, surface: new Surface({ backdrop, data, marks }) };
  });
  const fixed = { ...SIZE, ratio: devicePixelRatio, theme: PAPER, reach: 0 };
  drawFrame = (frame) => {
    const viewpoint = turning ? { ...HOME, azimuth: HOME.azimuth + frame / 100 } : HOME;
    panels.forEach(({ look, surface }, run) => {
      const series = [{ run, name: "", look, set: sets[(frame + run) % sets.length] }];
      const scene = { space, kind: kindsFor(objectives)[0], series };
      surface.draw({ ...fixed, viewpoint, scene }, true);
    });
  };
}

export async function play(frames) {
  for (let frame = 0; frame < frames; frame++) {
    await new Promise(requestAnimationFrame);
    drawFrame(frame);
  }
}
