// The plots' whole interface.
//
//   const view = new View();
//   const looks = looksFor(["tptd", "nsga3"]);
//   <Plot view={view} scene={() => ({ space, kind, series: [{ run, name, look, ...frame.value }] })} />

export { brushed } from "./axes";
export { EnlargedPlot } from "./EnlargedPlot";
export { type Figure, figurePng, figureSvg } from "./figure";
export { Plot, type PlotProps } from "./Plot";
export { colourOf, type Look, looksFor } from "./palette";
export { cancelDrawing, drawSoon, whenDrawn } from "./queue";
export { Swatch } from "./Swatch";
export type { Front, Kind, PointId, Scene, Series, Space } from "./scene";
export { frontName, KIND_NAMES, kindsFor } from "./scene";
export { Thumbnail } from "./Thumbnail";
export { PAPER, type Theme, theme } from "./theme";
export { View } from "./view";
