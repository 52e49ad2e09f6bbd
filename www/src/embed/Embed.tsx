import { PAGES, pageOf } from "../shell/pages";
import type { Comparison } from "../state/comparison";
import { Figure } from "./Figure";

/** The whole document under `embed=1`: a figure, or another page without the header. */
export function Embed({ comparison }: { comparison: Comparison }) {
  const page = pageOf(comparison);
  if (page !== PAGES[0]) return <page.Body comparison={comparison} />;
  return (
    <main class="embed">
      <h1 class="unseen">{comparison.setup.value.problem.label}</h1>
      <Figure comparison={comparison} />
    </main>
  );
}
