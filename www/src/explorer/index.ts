export { Explorer, type ExplorerProps, type ExplorerState } from "./Explorer";
