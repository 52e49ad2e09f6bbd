// For each step of each lesson: its factual words, and a check of them. A check gets the step's
// link and the previous step's. Fronts are written out here from their problems' definitions.

import { expect } from "vitest";
import { frames, front, last, opening, rows } from "./runs.js";

const count = (points, holds) => points.filter(holds).length;
const sum = (point) => point.reduce((a, b) => a + b);
const column = (points, k) => points.map((point) => point[k]);
const least = (points, k) => points.toSorted((a, b) => a[k] - b[k])[0];
const dominates = (a, b) => a.every((v, k) => v <= b[k]) && a.some((v, k) => v < b[k]);
const unbeaten = (points) => points.filter((b) => !points.some((a) => dominates(a, b)));
const scores = (frame, hv) => expect(frame.hv.toFixed(2)).toBe(hv);
const seeds = (link) => [1, 2, 3].map((seed) => `${link}&seed=${seed}`);

/** How far a point lies above the front. */
const aboveZdt1 = ([a, b]) => b - (1 - Math.sqrt(a));
const aboveLine = (point) => sum(point) - 1;
const worst = (points, above) => Math.max(...points.map(above));
const atAnEnd = ([a]) => a < 0.001 || a > 0.999;
/** IDTLZ1's front is the triangle on which no objective exceeds 0.5. */
const onInvertedEdge = (point) => Math.max(...point) > 0.49;
/** The range of f1 on each piece of ZDT3's front. */
const ZDT3 = [
  [0, 0.083],
  [0.182, 0.258],
  [0.409, 0.454],
  [0.618, 0.653],
  [0.823, 0.852],
];
/** How many of the points are further than 0.01 from all before them. */
const distinct = (points) =>
  count(
    points,
    (a, i) => !points.slice(0, i).some((b) => Math.hypot(...a.map((v, k) => v - b[k])) < 0.01),
  );

const dominance = [
  {
    "Of these 30 random solutions, fewer than half are dominated by no other": (link) => {
      const { f, evaluations } = opening(link);
      expect([f.length, evaluations]).toEqual([30, 30]);
      expect(unbeaten(f).length).toBeLessThan(15);
    },
  },
  {
    "no member dominates another, and all 30 lie on or just above the grey curve": (link) => {
      expect(unbeaten(last(link).f)).toHaveLength(30);
      expect(last(link).gd).toBeLessThan(0.01);
    },
    "from sorting to spreading out": (link) => {
      expect([opening(link).phase, last(link).phase]).toEqual(["sorting by rank", "spreading out"]);
    },
  },
  {
    "The population finds all five and leaves the gaps empty": (link) => {
      const piece = ([a]) => ZDT3.findIndex(([low, high]) => a > low - 0.005 && a < high + 0.005);
      expect(new Set(last(link).f.map(piece))).toEqual(new Set([0, 1, 2, 3, 4]));
    },
  },
];

const hypervolume = [
  { "this run ends at about 0.70": (link) => scores(last(link), "0.70") },
  {
    "Both sets lie on the front": (link) => {
      expect(worst([...last(link, 0).f, ...last(link, 1).f], aboveZdt1)).toBeLessThan(0.01);
    },
    "10 solutions score 0.68 and 40 score 0.71": (link) => {
      expect([last(link, 0).f.length, last(link, 1).f.length]).toEqual([10, 40]);
      scores(last(link, 0), "0.68");
      scores(last(link, 1), "0.71");
    },
    // The box less the area under 1 - sqrt(f1), which is 1/3.
    "the whole front would score only 0.72": (link) => {
      expect(link).toContain("problem=zdt1&");
      scores({ hv: (1.21 - 1 / 3) / 1.21 }, "0.72");
    },
  },
  {
    "the first run again, with the reference point moved to (0.5, 0.5)": (link) => {
      expect(link).toContain("&ref=0.5,0.5");
      expect(last(link).f).toEqual(last(link.replace("&ref=0.5,0.5", "")).f);
      scores(last(link.replace("&ref=0.5,0.5", "")), "0.70");
    },
    "more than half of them now lie beyond that point": (link) => {
      expect(count(last(link).f, (point) => Math.max(...point) >= 0.5)).toBeGreaterThan(15);
    },
    "0.3,0.3. Why is the hypervolume zero": (link) =>
      expect(last(`${link}&ref=0.3,0.3`).hv).toBe(0),
  },
];

const weightedSums = [
  {
    "solves 30 such problems": (link) => expect(last(link).f).toHaveLength(30),
    "they find both ends and many points between": (link) => {
      const { f } = last(link);
      expect([least(f, 0)[0] < 0.001, least(f, 1)[1] < 0.001]).toEqual([true, true]);
      expect(distinct(f.filter((point) => !atAnEnd(point)))).toBeGreaterThan(12);
    },
  },
  {
    "all 30 solutions collect at the two ends": (link) => {
      expect([count(last(link).f, atAnEnd), distinct(last(link).f)]).toEqual([30, 2]);
    },
    "Try 99 divisions and 30000 evaluations. More effort does not help": (link) => {
      const { f } = last(`${link.replace("divisions=29", "divisions=99")}&evals=30000`);
      expect(count(f, atAnEnd)).toBe(100);
    },
  },
  {
    "the solutions now cover the front": (link) => {
      const spread = [0, ...column(last(link).f, 0), 1].sort((a, b) => a - b);
      expect(Math.max(...spread.slice(1).map((a, i) => a - spread[i]))).toBeLessThan(0.1);
    },
    "the hypervolume rises from 0.17 to 0.44": (link, before) => {
      scores(last(before), "0.17");
      scores(last(link), "0.44");
    },
  },
];

const invertedFronts = [
  {
    "aims 91 evenly spread directions": (link) => expect(last(link).f).toHaveLength(91),
    "36 solutions lie on the edge and 55 inside": (link) => {
      const { f } = last(link);
      expect([count(f, (point) => Math.min(...point) < 0.01), distinct(f)]).toEqual([36, 91]);
      expect(worst(f, (point) => sum(point) - 0.5)).toBeLessThan(0.01);
    },
  },
  {
    "Of the 91 solutions, 81 crowd the edge and only 10 are left": (link) => {
      expect([last(link).f.length, count(last(link).f, onInvertedEdge)]).toEqual([91, 81]);
    },
  },
  {
    "With the same number of solutions and the same budget, it puts more than half of them inside":
      (link) => {
        expect([last(link, 0).f.length, last(link, 1).f.length]).toEqual([91, 91]);
        expect(count(last(link, 1).f, onInvertedEdge)).toBeLessThan(91 / 2);
      },
    "scores 0.22 against 0.20": (link) => {
      for (const each of seeds(link)) {
        scores(last(each, 1), "0.22");
        scores(last(each, 0), "0.20");
      }
    },
  },
];

const layer = (frame, label) => frame.layers.find((each) => each.label === label);

const tptd = [
  {
    "it has three solutions, one at each corner, and has spread 45 targets": (link) => {
      const frame = opening(link);
      expect(frame.f).toHaveLength(3);
      // At a corner of MED's front, one objective is 0.
      for (const k of [0, 1, 2]) expect(least(frame.f, k)[k]).toBeLessThan(0.02);
      expect(rows(layer(frame, "targets").points, 3)).toHaveLength(45);
    },
  },
  {
    "The figure is paused during that search": (link) => {
      expect(opening(link).phase).toBe("boundary search");
    },
    "watch the orange intervals halve": (link) => {
      const length = (frame) => {
        // The last one, since a frame may fall just after the first have been halved again.
        const [a, b] = rows(layer(frame, "bisection intervals").points, 3).slice(-2);
        return Math.hypot(...a.map((v, k) => v - b[k]));
      };
      const now = opening(link);
      const next = frames(link).find(({ at, caption }) => at > now.at && caption !== now.caption);
      expect(length(next) / length(now)).toBeCloseTo(0.5);
    },
  },
  {
    "45 solutions, nearly all on the front itself, with a hypervolume of 0.27": (link) => {
      // MED's optimal solutions are the mixtures of the first three unit vectors.
      const isOptimal = (x) => Math.abs(sum(x) - 1) < 0.05 && Math.hypot(...x.slice(3)) < 0.05;
      expect(last(link).f).toHaveLength(45);
      expect(count(last(link).x, isOptimal)).toBeGreaterThan(40);
      scores(last(link), "0.27");
    },
    "with as many solutions and the same budget, reaches 0.23": (link) => {
      expect(last(link, 1).f).toHaveLength(45);
      scores(last(link, 1), "0.23");
    },
    "The hypervolume falls": (link) => {
      expect(last(link.replace("tptd:", "tptd:eta=0,")).hv).toBeLessThan(last(link).hv);
    },
  },
];

const dependencies = [
  {
    "each of the 10 variables": (link) => expect(last(link).x[0]).toHaveLength(10),
    "After 10,000 evaluations every solution is close to the front": (link) => {
      expect(last(link).evaluations).toBe(10_000);
      expect(worst(last(link).f, aboveZdt1)).toBeLessThan(0.02);
    },
  },
  {
    "With only 4 variables and 150,000 evaluations, the population has the shape of the front but has not reached it":
      (link) => {
        const { f, x, evaluations } = last(link);
        expect([x[0].length, evaluations]).toEqual([4, 150_000]);
        const gaps = f.map(aboveLine);
        expect(Math.min(...gaps)).toBeGreaterThan(0.05);
        expect(Math.max(...gaps) - Math.min(...gaps)).toBeLessThan(0.02);
      },
    "stalls somewhere else each time": (link) => {
      const gaps = seeds(link).map((each) => Math.min(...last(each).f.map(aboveLine)));
      expect(new Set(gaps.map((gap) => gap.toFixed(3))).size).toBe(3);
      expect(Math.min(...gaps)).toBeGreaterThan(0.01);
    },
  },
  {
    "with 10 variables, all 10 of its solutions reach the front": (link) => {
      for (const { f, x } of seeds(link).map((each) => last(each, 1))) {
        expect([x[0].length, count(f, (point) => aboveLine(point) < 0.001)]).toEqual([10, 10]);
      }
    },
    "not one of NSGA-II's 100 does": (link) => {
      expect(count(last(link, 0).f, (point) => aboveLine(point) > 0.1)).toBe(100);
    },
    "Cut the evaluations to 20000, and TPTD's searches end before they arrive": (link) => {
      expect(count(last(`${link}&evals=20000`, 1).f, (point) => aboveLine(point) < 0.001)).toBe(0);
    },
  },
];

const adaptation = [
  {
    "each of 91 parallel lines": (link) => expect(last(link).f).toHaveLength(91),
    "their solutions bunch together": (link) => expect(distinct(last(link).f)).toBeLessThan(30),
    "the hypervolume stops at 0.18": (link) => scores(last(link), "0.18"),
  },
  {
    "After 80% of the budget": (link, before) => {
      const same = (frame) => frames(before).some(({ hv }) => hv === frame.hv);
      const parting = frames(link).find(
        (frame) => frame.hv > last(before).hv + 0.001 && !same(frame),
      );
      expect(parting.at / last(link).at).toBeCloseTo(0.8, 1);
    },
    "Until that moment the run is the same as before": (link, before) => {
      const shortlyBefore = (each) => frames(each).findLast(({ at }) => at < 23_500).f;
      expect(shortlyBefore(link)).toEqual(shortlyBefore(before));
    },
    "the solutions spread along the curve, and the hypervolume rises to 0.20": (link) => {
      expect(distinct(last(link).f)).toBeGreaterThan(60);
      scores(last(link), "0.20");
    },
  },
  {
    "scores 0.22 with its updates and 0.20 without": (link) => {
      scores(last(link, 1), "0.22");
      scores(last(link, 0), "0.20");
    },
  },
];

const [FACE, LENGTH, TIP] = [0, 1, 2];

const rocketInjector = [
  {
    "offers 60 designs, and none of them is best in all three objectives": (link) => {
      expect(unbeaten(last(link).f)).toHaveLength(60);
    },
    "one wing of the grey front empty, where a slightly cooler face costs a much hotter tip": (
      link,
    ) => {
      const [found, known] = [least(last(link).f, FACE), least(front(link), FACE)];
      expect(found[FACE] - known[FACE]).toBeGreaterThan(0);
      expect(found[FACE] - known[FACE]).toBeLessThan(0.1);
      expect(known[TIP] - Math.max(...column(last(link).f, TIP))).toBeGreaterThan(0.3);
    },
  },
  {
    "The design with the shortest combustion has the hottest face of all": (link) => {
      const { f } = last(link);
      expect(least(f, LENGTH)[FACE]).toBe(Math.max(...column(f, FACE)));
    },
    "the designs with the coolest faces need more than half the longest combustion length": (
      link,
    ) => {
      const { f } = last(link);
      const coolest = f.toSorted((a, b) => a[FACE] - b[FACE]).slice(0, 5);
      expect(least(coolest, LENGTH)[LENGTH]).toBeGreaterThan(Math.max(...column(f, LENGTH)) / 2);
    },
    "Which variable do all these designs agree on?": (link) => {
      expect(Math.max(...column(last(link).x, 3))).toBeLessThan(0.05);
    },
  },
  {
    "below 0.4 and the tip below 0.2. That leaves 22 of the 60 designs": (link) => {
      expect(count(last(link).f, (f) => f[FACE] < 0.4 && f[TIP] < 0.2)).toBe(22);
    },
    "allow a face of 0.6: how much length does that save?": (link) => {
      const within = (limit) => last(link).f.filter((f) => f[FACE] < limit && f[TIP] < 0.2);
      expect(least(within(0.6), LENGTH)[LENGTH]).toBeLessThan(least(within(0.4), LENGTH)[LENGTH]);
    },
  },
];

export const CLAIMS = {
  dominance,
  hypervolume,
  "weighted-sums": weightedSums,
  "inverted-fronts": invertedFronts,
  tptd,
  dependencies,
  adaptation,
  "rocket-injector": rocketInjector,
};
