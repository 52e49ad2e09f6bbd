import { useEffect, useState } from "preact/hooks";
import { objectivesOnly } from "../engine/analyst";
import type { Contributions, Scale, SolutionSet } from "../engine/pkg/paretoscope";
import type { Session } from "../state/session";

/** A set that is only passing by, in playback or under a drag, is not worth measuring. */
const DWELL_MILLISECONDS = 120;

const known = new WeakMap<SolutionSet, { scale: Scale; found: Contributions }>();

/** The hypervolume that would be lost with each solution, once a worker has measured it. */
export function useContributions(
  session: Session,
  set: SolutionSet | undefined,
): Contributions | undefined {
  const [, refresh] = useState<unknown>();
  const scale = session.scale.value;
  const entry = set && known.get(set);
  const found = entry?.scale === scale ? entry?.found : undefined;
  useEffect(() => {
    if (!set || !scale || found) return;
    const timer = setTimeout(() => {
      session.analyst
        .ask((engine) => engine.contributions(objectivesOnly(set)))
        .then((found) => {
          known.set(set, { scale, found });
          refresh(found);
        })
        .catch((error) => session.reportFailure(error));
    }, DWELL_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [session, set, scale, found]);
  return found;
}
