// What `loadWhole` in core.ts fetches.

export { packed } from "./pkg/rest";
export { default as init } from "./pkg/whole";
