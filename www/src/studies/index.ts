export { ExportStudy } from "./Export";
export { Studies } from "./Studies";
