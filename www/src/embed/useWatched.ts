import { useLayoutEffect, useRef } from "preact/hooks";
import type { Comparison } from "../state/comparison";

/** A figure that is only scrolled past starts nothing. */
const DWELL_MILLISECONDS = 150;
/** Several figures may be in view at once, in frames that know nothing of each other. */
const MOST_WORKERS = 4;

/** Lets a comparison compute and play only while the returned ref's element can be seen. */
export function useWatched(comparison: Comparison) {
  const element = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    comparison.usualWorkers = Math.min(comparison.usualWorkers, MOST_WORKERS);
    let isInView = false;
    let timer: number | undefined;
    function update(): void {
      clearTimeout(timer);
      timer = setTimeout(() => {
        comparison.isActive.value = isInView && !document.hidden;
      }, DWELL_MILLISECONDS);
    }
    // Without a root, this sees through frames of any origin to the window's own viewport.
    const observer = new IntersectionObserver((entries) => {
      isInView = entries.at(-1)?.isIntersecting ?? false;
      update();
    });
    if (element.current) observer.observe(element.current);
    document.addEventListener("visibilitychange", update);
    return () => {
      clearTimeout(timer);
      observer.disconnect();
      document.removeEventListener("visibilitychange", update);
      comparison.isActive.value = false;
    };
  }, [comparison]);
  return element;
}
