// Our native and WebAssembly builds against other libraries, taking turns on one thread.

import { Stop } from "../../scripts/setup/machine.js";
import { digits, duration, median, ratio, table } from "./figures.js";
import { WORKS } from "./works.js";

const SEEDS = 11;
/** A contestant gets no further seed for a piece of work once it has used this many seconds. */
const PATIENCE = 6;

export async function againstPeers({ native, wasm, rust, python }) {
  /** Every result is scored by moocore, on the scale of the unit box. */
  async function quality({ objectives: m }, values) {
    if (!m) return values[0];
    const work = { kind: "volume", library: "moocore", m, points: values, reference: 1.1 };
    return (await python.ask(work)).values[0] / 1.1 ** m;
  }

  const rows = [];
  for (const work of WORKS) {
    const peer = (library) => (seed) =>
      (["metalforge", "fcmaes-core"].includes(library) ? rust : python).ask({
        ...work.theirs(seed),
        library,
      });
    const entries = [
      { name: "native", ask: (seed) => native.ask(work.ours(seed)) },
      { name: "wasm", ask: (seed) => wasm.ask(work.ours(seed)) },
      ...work.peers.map((name) => ({ name, ask: peer(name) })),
    ].map((entry) => ({ ...entry, times: [], qualities: [] }));

    // The browser compiles hot code a second time, in the background.
    await wasm.ask(work.ours(SEEDS + 1));
    for (let seed = 1; seed <= SEEDS; seed++) {
      for (const { ask, times, qualities } of entries) {
        if (times.reduce((sum, time) => sum + time, 0) > PATIENCE) continue;
        const { seconds, values } = await ask(seed);
        times.push(seconds);
        qualities.push(await quality(work, values));
      }
    }

    const [ours, browser, ...peers] = entries;
    if (browser.qualities.some((value, seed) => value !== (ours.qualities[seed] ?? value))) {
      throw new Stop(`${work.name}: the native and WebAssembly results differ.`);
    }
    const time = ({ times }) => median(times);
    const fastest = Math.min(...peers.map(time));
    const result = ({ qualities }) => digits(median(qualities), 4);
    const few = ({ times }) => (times.length < SEEDS ? `, ${times.length} of ${SEEDS} seeds` : "");
    rows.push([
      work.name,
      ...[ours, browser].map((e) => `${duration(time(e))}, **${ratio(fastest / time(e))}**`),
      result(ours),
      peers.map((e) => `${e.name} ${duration(time(e))} (${result(e)}${few(e)})`).join("; "),
    ]);
  }
  table(
    "Median time, and how many times faster than the fastest peer:",
    ["Work", "Native", "Chromium", "Our result", "Peers (result)"],
    rows,
  );
}
