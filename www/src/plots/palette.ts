// Each algorithm's colour and marker. The hues follow Okabe and Ito's and Paul Tol's schemes for
// colour-blind readers, darkened or lightened to stand out on each theme. Nine hues cannot all be
// far apart for everyone, so the marker always differs too.

const HUES = [
  { light: "#0a6ebd", dark: "#56b4f5" },
  { light: "#d55e00", dark: "#ff9147" },
  { light: "#00896a", dark: "#35d0a5" },
  { light: "#b8478f", dark: "#f08fc9" },
  { light: "#a87b00", dark: "#f0d442" },
  { light: "#46309c", dark: "#a79bff" },
  { light: "#882233", dark: "#f2616f" },
  { light: "#2e96ab", dark: "#a5ecf5" },
  { light: "#444b57", dark: "#cfd4dc" },
] as const;

const MARKERS = [
  "circle",
  "square",
  "triangle",
  "diamond",
  "wedge",
  "plus",
  "star",
  "cross",
  "pentagon",
] as const;

export type Marker = (typeof MARKERS)[number];

export interface Look {
  light: string;
  dark: string;
  marker: Marker;
}

/**
 * The four featured algorithms differ in hue and marker from each other and from all that their
 * papers compare them with, as those of one paper do among themselves. No two have both alike.
 */
const USUAL = new Map<string, readonly [hue: number, marker: number]>([
  ["tptd", [0, 0]],
  ["nsga3", [1, 1]],
  ["moead-de", [2, 2]],
  ["nsga2", [3, 3]],
  ["tptd-plus", [5, 6]],
  ["moead-amr", [6, 4]],
  ["moead-dr", [4, 8]],
  ["moead", [8, 5]],
  ["moead-dd", [3, 5]],
  ["moead-pas", [7, 5]],
  ["mombi2", [8, 3]],
  ["rvea", [7, 7]],
  ["rvea-star", [8, 7]],
  ["spea2", [7, 4]],
  ["sms-emoa", [6, 8]],
]);

const FEATURED = ["tptd", "tptd-plus", "moead-amr", "moead-dr"];
/** The order in which repeats and imported sets get a slot: the featured ones' hues go last. */
const SPARE = [1, 2, 3, 7, 8, 4, 6, 5, 0];

/**
 * A look for each of up to nine algorithm ids, all different in both colour and marker. An id has
 * its usual colour and marker unless a featured one, or an earlier one in the list, took them.
 */
export function looksFor(ids: readonly string[]): Look[] {
  const order = [...FEATURED.map((id) => ids.indexOf(id)), ...ids.keys()];
  const hues = distinct(
    ids.map((id) => USUAL.get(id)?.[0]),
    order,
  );
  const markers = distinct(
    ids.map((id) => USUAL.get(id)?.[1]),
    order,
  );
  return ids.map((_, i) => ({
    ...(HUES[hues[i] ?? 0] ?? HUES[0]),
    marker: MARKERS[markers[i] ?? 0] ?? MARKERS[0],
  }));
}

/** Grants each wish to the first in `order` who makes it; the others get what nobody wished for. */
function distinct(wishes: (number | undefined)[], order: number[]): (number | undefined)[] {
  const free = SPARE.filter((slot) => !wishes.includes(slot));
  return wishes.map((wish, i) =>
    wish !== undefined && order.find((j) => wishes[j] === wish) === i ? wish : free.shift(),
  );
}

export function colourOf(look: Look, { dark }: { dark: boolean }): string {
  return dark ? look.dark : look.light;
}

function ring(corners: number, turn: number, radius: (corner: number) => number): number[] {
  return Array.from({ length: corners }, (_, corner) => {
    const angle = 2 * Math.PI * (corner / corners + turn);
    return [radius(corner) * Math.sin(angle), -radius(corner) * Math.cos(angle)];
  }).flat();
}

function cross(turn: number): number[] {
  return [0, 1, 2, 3].flatMap((arm) => {
    const angle = 2 * Math.PI * (arm / 4 + turn);
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    const at = (x: number, y: number) => [c * x - s * y, s * x + c * y];
    return [...at(1.2, -0.42), ...at(1.2, 0.42), ...at(0.42, 0.42)];
  });
}

/** The corners of each marker as x, y pairs, with about the area of the unit circle. */
export const OUTLINES: Record<Marker, readonly number[] | undefined> = {
  circle: undefined,
  square: ring(4, 1 / 8, () => 1.22),
  triangle: ring(3, 0, () => 1.42),
  diamond: ring(4, 0, () => 1.25),
  wedge: ring(3, 1 / 2, () => 1.42),
  plus: cross(0),
  star: ring(10, 0, (corner) => (corner % 2 ? 0.72 : 1.45)),
  cross: cross(1 / 8),
  pentagon: ring(5, 0, () => 1.15),
};

export function channels(colour: string): number[] {
  if (colour.startsWith("#")) return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return (colour.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);
}

/** The colour `share` of the way between two, each written as #rrggbb or rgb(). */
export function mix(from: string, to: string, share: number): string {
  const target = channels(to);
  const mixed = channels(from).map((c, i) => Math.round(c + share * ((target[i] ?? c) - c)));
  return `rgb(${mixed.join(",")})`;
}
