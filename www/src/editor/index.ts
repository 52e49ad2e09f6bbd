import { onDemand } from "../controls/onDemand";

export const FormulaDialog = onDemand(async () => (await import("./FormulaDialog")).FormulaDialog);
export { RefusedFormula } from "./RefusedFormula";
