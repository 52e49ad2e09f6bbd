// Shows one enlarged plot with whatever names a test gives it.

import { h, render } from "preact";
import { EnlargedPlot, figureSvg, looksFor, View } from "../../../../www/src/plots";

window.show = (names) => {
  const [look] = looksFor(["tptd"]);
  const set = {
    f: Float64Array.of(0.5, 0.5, 0.5),
    x: new Float64Array(),
    violation: Float64Array.of(0),
  };
  const objectives = names.map((name) => ({ name, maximised: false }));
  const space = { objectives, variables: [], scale: { ideal: [0, 0, 0], nadir: [1, 1, 1] } };
  const series = names.map((name, run) => ({ run, name, look, set }));
  const [view, scene] = [new View(), { space, kind: "scatter", series }];
  const plot = h(EnlargedPlot, { view, scene: () => scene });
  render(h("div", { style: "height: 600px" }, plot), document.body);
  return figureSvg({ title: names[0], link: names[0], view, panels: [{ title: names[0], scene }] });
};
