// Numbers as the page writes them.

const GROUPED = new Intl.NumberFormat("en-GB");
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** 1,310,000 */
export function grouped(count: number): string {
  return GROUPED.format(count);
}

/** 1.31M */
export function compact(count: number): string {
  return COMPACT.format(count).replace("K", "k");
}

/** With trailing zeros, so that a changing value keeps its width. A missing one is a dash. */
export function figure(value: number | undefined, digits = 4): string {
  if (value === undefined || Number.isNaN(value)) return "–";
  if (value === 0) return "0";
  const size = Math.abs(value);
  if (size < 1e-4 || size >= 1e7) return minus(value.toExponential(digits - 1));
  return minus(size >= 10 ** digits - 0.5 ? value.toFixed(0) : value.toPrecision(digits));
}

function minus(text: string): string {
  return text.replaceAll("-", "−");
}

export function duration(seconds: number): string {
  if (seconds < 0.9995) return `${Math.round(1000 * seconds)} ms`;
  if (seconds < 90) return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  if (seconds < 172_800) return `${Math.round(seconds / 3600)} hours`;
  return `${grouped(Math.round(seconds / 86_400))} days`;
}

/** "1 solution", "2 solutions" */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}
