// An element's size, as a signal.

import { type ReadonlySignal, useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";

export interface Size {
  width: number;
  height: number;
  /** Device pixels for each CSS pixel. */
  ratio: number;
}

/** Empty until the element has been laid out. */
export function useSize(element: { current: Element | null }): ReadonlySignal<Size | undefined> {
  const size = useSignal<Size | undefined>(undefined);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const measure = () => {
      const { clientWidth: width = 0, clientHeight: height = 0 } = element.current ?? {};
      size.value = width && height ? { width, height, ratio: devicePixelRatio } : undefined;
    };
    // Moving the window to another screen changes the ratio but not the size.
    const followRatio = () => {
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      for (const listener of [measure, followRatio]) {
        query.addEventListener("change", listener, { once: true, signal: listening.signal });
      }
    };
    // It also reports the first size, without forcing a layout in the middle of a render.
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    followRatio();
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, []);
  return size;
}
