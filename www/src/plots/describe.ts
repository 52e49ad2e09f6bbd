// A plot in words, for those who cannot see it.

import { brushed, formatNumber, objectiveAxes } from "./axes";
import { frontName, KIND_NAMES, type Scene } from "./scene";
import type { Viewpoint } from "./view";

export function describe(scene: Scene, viewpoint: Viewpoint, beyond: number): string {
  const { space, kind, series } = scene;
  const count = space.objectives.length;
  const name = kind === "scatter" ? `${count}-D scatter plot` : KIND_NAMES[kind];
  const sentences = [
    kind === "decision"
      ? `${name} of ${space.variables.length} variables.`
      : `${name} of ${count} objectives${space.front ? `, over the ${frontName(space.front)}` : ""}.`,
  ];
  for (const one of series) {
    const { violation } = one.set;
    const infeasible = violation.filter(Boolean).length;
    const kept = brushed(space, one.set, viewpoint)?.filter(Boolean).length;
    const spans = objectiveAxes({ space, series: [] }).map(({ title, column }) => {
      let [low, high] = [Infinity, -Infinity];
      for (let at = column; at < one.set.f.length; at += count) {
        low = Math.min(low, one.set.f[at] ?? low);
        high = Math.max(high, one.set.f[at] ?? high);
      }
      return `${title} from ${formatNumber(low, 3)} to ${formatNumber(high, 3)}`;
    });
    const parts = [
      `${violation.length} ${violation.length === 1 ? "solution" : "solutions"}`,
      ...(infeasible ? [`${infeasible} infeasible`] : []),
      ...(kept === undefined ? [] : [`${kept} within the brushes`]),
      ...(violation.length ? spans : []),
    ];
    sentences.push(`${one.name}: ${parts.join(", ")}.`);
  }
  if (beyond) sentences.push(`${beyond} beyond the frame.`);
  return sentences.join(" ");
}
