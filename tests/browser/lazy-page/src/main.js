window.loadFormula = () => import("./formula.ts");
dispatchEvent(new CustomEvent("paretoscope:done", { detail: { link: location.search.slice(1) } }));
