import "./controls.css";
import { useEffect, useRef } from "preact/hooks";

/** One displayed line of LaTeX. Its source stands in if KaTeX cannot be loaded. */
export function Formula({ tex }: { tex: string }) {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let element = holder.current;
    import("./typeset").then(
      ({ typeset }) => element && typeset(tex, element),
      () => element?.replaceChildren(tex),
    );
    return () => {
      element = null;
    };
  }, [tex]);
  return <div ref={holder} class="formula" />;
}
