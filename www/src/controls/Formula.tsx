import "./controls.css";
import { useEffect, useRef } from "preact/hooks";
import { loadLazy } from "../lazy";

/** One displayed line of LaTeX. Its source stands in if KaTeX cannot be loaded. */
export function Formula({ tex }: { tex: string }) {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let element = holder.current;
    loadLazy<typeof import("./formula.lazy")>("formula").then(
      ({ typeset }) => element && typeset(tex, element),
      () => element?.replaceChildren(tex),
    );
    return () => {
      element = null;
    };
  }, [tex]);
  return <div ref={holder} class="formula" />;
}
