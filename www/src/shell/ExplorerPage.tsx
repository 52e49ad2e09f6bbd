import { Explorer, type ExplorerState } from "../explorer";
import { LinkErrors } from "../stage/Notices";
import type { Comparison } from "../state/comparison";
import { setKey } from "../state/edits";

const KEYS = ["function", "shape", "at", "parameter", "sweep"];

/** The scalarization explorer, with its settings in the link. */
export function ExplorerPage({ comparison }: { comparison: Comparison }) {
  const given = KEYS.map((key) => [key, comparison.option(key)]).filter(([, value]) => value);
  function store(state: ExplorerState): void {
    comparison.edit((settings) =>
      KEYS.reduce((now, key) => setKey(key, state[key])(now), settings),
    );
  }
  return (
    <main class="page">
      <h1 class="unseen">Explorer</h1>
      <LinkErrors comparison={comparison} />
      <Explorer initial={Object.fromEntries(given)} onChange={store} />
    </main>
  );
}
