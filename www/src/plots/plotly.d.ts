declare module "plotly.js-gl3d-dist-min" {
  import * as Plotly from "plotly.js";
  export default Plotly;
}
