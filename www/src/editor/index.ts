import { onDemand } from "../controls/onDemand";

export const FormulaDialog = onDemand(() => import("./FormulaDialog"))("FormulaDialog");
export { RefusedFormula } from "./RefusedFormula";
