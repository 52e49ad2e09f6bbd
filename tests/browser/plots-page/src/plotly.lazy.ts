export * from "../../../../www/src/plots/plotly.lazy";
