import { loadLazy } from "../../../../www/src/lazy.ts";

window.loadLazy = loadLazy;
dispatchEvent(new CustomEvent("paretoscope:done", { detail: { link: location.search.slice(1) } }));
