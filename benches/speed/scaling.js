// TPTD against its floor, and how time and memory grow with the size of a run.

import { existsSync, readFileSync } from "node:fs";
import { startNative } from "./contestants.js";
import { digits, duration, median, ratio, table } from "./figures.js";

async function medianTime(contestant, request, repeats) {
  const times = [];
  while (times.length < repeats) times.push((await contestant.ask(request)).seconds);
  return median(times);
}

export async function againstFloor({ native, wasm }) {
  const rows = [];
  for (const [problem, repeats] of [
    ["med", 5],
    ["rp-linear", 1],
  ]) {
    const link = `problem=${problem}&m=3&algo=tptd`;
    const cells = [];
    for (const contestant of [native, wasm]) {
      const run = await medianTime(contestant, { run: { link } }, repeats);
      const floor = await medianTime(contestant, { floor: { link } }, repeats);
      cells.push(`${duration(run)}, ${ratio(run / floor)} its floor`);
    }
    rows.push([`${problem}, m = 3`, ...cells]);
  }
  table("TPTD at the paper's budget, on one thread:", ["Problem", "Native", "Chromium"], rows);
}

/** In a process of its own, so that the peak is this run's. Memory is only known on Linux. */
async function timeAndMemory(link) {
  const native = startNative();
  const seconds = await medianTime(native, { run: { link } }, 3);
  const file = `/proc/${native.pid}/status`;
  const peak = existsSync(file) && /VmHWM:\s*(\d+)/.exec(readFileSync(file, "utf8"))[1];
  native.close();
  return { seconds, memory: peak ? `, ${digits(peak / 1024, 2)} MB` : "" };
}

export async function growth() {
  const rows = [];
  for (const id of ["tptd", "nsga2", "nsga3", "moead-de", "moead-amr"]) {
    // 41 divisions give 903 points. MOEA/D-AMR's lattice is another: 5 give 91, and 17 give 919.
    const sizes = {
      nsga2: ["population=91", "population=910"],
      "moead-amr": ["divisions=5", "divisions=17"],
    };
    const [small, large] = sizes[id] ?? ["divisions=12", "divisions=41"];
    const measure = (size, n, evals) =>
      timeAndMemory(`problem=dtlz2&m=3&n=${n}&algo=${id}:${size}&evals=${evals}`);
    const base = await measure(small, 12, 1e5);
    const grown = [
      await measure(large, 12, 1e5),
      await measure(small, 120, 1e5),
      await measure(small, 12, 1e6),
    ];
    const cells = grown.map(({ seconds, memory }) => ratio(seconds / base.seconds) + memory);
    rows.push([id, duration(base.seconds) + base.memory, ...cells]);
  }
  table(
    "Native time and peak memory on DTLZ2 (m = 3, 91 solutions, n = 12, 100,000 evaluations):",
    ["Algorithm", "Base", "10× solutions", "10× variables", "10× budget"],
    rows,
  );
}
