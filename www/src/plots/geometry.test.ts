// Expected values are worked out by hand.

import { describe, expect, test } from "vitest";
import { brushed, objectiveAxes, padded, ticks } from "./axes";
import { cubeProjection } from "./camera";
import { Cell } from "./cell";
import { merged } from "./facets";
import { staircase } from "./flat";
import { rimOf } from "./front";
import { distanceTo } from "./marks";
import { over } from "./raster";
import { navigation } from "./stage";
import { stacked } from "./swarm";
import { HOME } from "./view";
import { reachOf } from "./workings";

const setOf = (rows, violation = rows.map(() => 0)) => ({
  f: Float64Array.from(rows.flat()),
  x: new Float64Array(),
  violation: Float64Array.from(violation),
});
const spaceOf = (ideal, nadir) => ({
  objectives: ideal.map((best, k) => ({ name: `f${k + 1}`, maximised: best > nadir[k] })),
  variables: [],
  scale: { ideal, nadir },
});
const axesOf = (ideal, nadir) => objectiveAxes({ space: spaceOf(ideal, nadir), series: [] });
const box = { x: 10, y: 20, width: 200, height: 100 };

describe("axes", () => {
  test.each([
    [[0, 1], "0 0.2 0.4 0.6 0.8 1"],
    [[-0.7, 1.4], "−0.5 0 0.5 1"],
    [[1000.01, 1000.05], "1000.01 1000.02 1000.03 1000.04 1000.05"],
    [[0, 4e-6], "0 1e−6 2e−6 3e−6 4e−6"],
    [[0, 5e9], "0 1e9 2e9 3e9 4e9 5e9"],
  ])("ticks over %j are round and distinct", (interval, labels) => {
    expect(ticks(interval, 5).map(({ label }) => label)).toEqual(labels.split(" "));
  });

  test("a maximised objective keeps its sign and is padded at its worse, lower end", () => {
    const [axis] = axesOf([5], [3]);
    expect(axis).toMatchObject({ title: "f₁ (max)", low: 3, high: 5 });
    expect(padded(axis, 0, 0.5)).toEqual([2, 5]);
  });

  test("a constant objective still has a range", () => {
    expect(axesOf([4, 0], [4, 0])).toMatchObject([
      { low: 2, high: 6 },
      { low: -0.5, high: 0.5 },
    ]);
  });

  test("a solution must lie within every brush", () => {
    const set = setOf([
      [1, 1],
      [2, 5],
      [2, 1],
      [4, 1],
    ]);
    const view = { ...HOME, brushes: { f0: [1.5, 3], f1: [0, 2] } };
    expect([...brushed(spaceOf([0, 0], [5, 5]), set, view)]).toEqual([0, 0, 1, 0]);
  });

  test("the frame widens in coarse steps, and only for workings that are shown", () => {
    const reach = (least, workings = true) => {
      const series = [{ layers: [{ points: [least, 1] }] }];
      return reachOf({ space: spaceOf([0, 0], [2, 2]), kind: "scatter", workings, series });
    };
    expect([0, -0.2, -0.3, -1, -99].map((least) => reach(least))).toEqual([
      0, 0.25, 0.25, 0.55, 0.55,
    ]);
    expect(reach(-1, false)).toBe(0);
  });
});

describe("the plane", () => {
  const cell = new Cell(box, { column: 0 }, { column: 1 }, [0, 2], [0, 2]);

  test("a point beyond the frame is pinned to its edge and points outwards", () => {
    expect({ ...cell.project([1.5, 0.5], 0, true) }).toMatchObject({ x: 160, y: 95, heading: NaN });
    expect({ ...cell.project([1, 1e100], 0, true) }).toMatchObject({
      x: 110,
      heading: -Math.PI / 2,
    });
    expect(cell.project([1, 1e100], 0, true).y).toBeCloseTo(20);
  });

  test("zooming keeps the place under the pointer", () => {
    // The right edge is half a width from the middle, so doubling moves the middle half a width.
    expect(navigation(box, HOME).zoom(2, [210, 70])).toEqual({ zoom: 2, pan: [-0.5, 0] });
  });

  const area = (path) => {
    const at = (i) => path[i % path.length];
    const terms = path.map((_, i) => (i % 2 ? 0 : at(i) * at(i + 3) - at(i + 2) * at(i + 1)));
    return Math.abs(terms.reduce((sum, term) => sum + term, 0)) / 2;
  };

  test("the dominated region leaves out dominated, outlying and infeasible points", () => {
    const rows = [
      [1, 3],
      [2, 2],
      [3, 1],
      [3, 3],
      [5, 0],
      [0, 4],
      [0, 0],
    ];
    expect(area(staircase(setOf(rows, [0, 0, 0, 0, 0, 0, 1]), [4, 4], [false, false]))).toBe(6);
    expect(
      area(
        staircase(
          setOf([
            [5, 50],
            [4, 40],
            [3, 30],
          ]),
          [0, 60],
          [true, false],
        ),
      ),
    ).toBe(120);
  });

  test("a line is picked anywhere along it, and a dot only at its place", () => {
    expect(distanceTo([0, 0, 8, 0], true, [4, 3])).toBe(3);
    expect(distanceTo([0, 0, 8, 0], false, [4, 3])).toBe(5);
  });
});

describe("the camera", () => {
  const diagonal = { ...HOME, elevation: Math.asin(1 / Math.sqrt(3)) };

  test("along the diagonal, the nadir hides the ideal point and the simplex is equilateral", () => {
    const project = cubeProjection(diagonal, [0, 0], 1);
    const [ideal, nadir, ...ends] = [
      [0, 0, 0],
      [1, 1, 1],
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ].map((point) => ({ ...project(point, 0) }));
    expect(Math.hypot(nadir.x - ideal.x, nadir.y - ideal.y)).toBeCloseTo(0);
    expect(nadir.depth - ideal.depth).toBeCloseTo(1);
    ends.forEach((a, i) => {
      const b = ends[(i + 1) % 3];
      expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeCloseTo(Math.SQRT2);
    });
  });

  test("a distant point is drawn in along its line from the ideal point", () => {
    const project = cubeProjection(HOME, [0, 0], 1, axesOf([0, 0, 9], [2, 2, 7]));
    const pinned = { ...project([200, 100, 9], 0, true) };
    const onFace = project([2, 1, 9], 0, true);
    expect([pinned.x, pinned.y]).toEqual([onFace.x, onFace.y]);
    expect([pinned.heading, onFace.heading].map(Number.isNaN)).toEqual([false, true]);
  });

  test("nearer dots are drawn later, and equals keep their order", () => {
    const dots = { x: [0, 1, 2, 3], y: [0, 0, 0, 0], pen: [0, 0, 0, 0], pens: [] };
    expect([...stacked(dots, Uint8Array.of(255, 7, 0, 7)).x]).toEqual([2, 1, 3, 0]);
  });
});

describe("meshes and pixels", () => {
  test("two triangles of a square lose their shared edge", () => {
    const triangles = [0, 1, 2, 0, 2, 3];
    expect(rimOf(triangles)).toEqual([
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 0],
    ]);
    expect(merged(triangles)).toEqual([[0, 1, 2, 3, 0]]);
  });

  test("half-clear red over opaque blue is purple", () => {
    expect(over(0x800000ff, 0xffff0000 | 0) >>> 0).toBe(0xff7f007f);
  });
});
