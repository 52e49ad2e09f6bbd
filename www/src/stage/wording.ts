// What the page says about a run at one moment.

import type { Frame, Scores } from "../engine/pkg/paretoscope";
import { counted, figure, grouped } from "../format";
import type { Track } from "../state/track";

/** An estimate never appears without its error. */
export function hypervolumeText(scores: Scores | undefined): string {
  const value = figure(scores?.hv);
  return scores?.hv_error === undefined ? value : `≈ ${value} ± ${figure(scores.hv_error, 2)}`;
}

export function phaseText(track: Track, frame: Frame | undefined): string {
  const status = track.status.value;
  if (frame?.fingerprint) return "finished";
  if (status === "failed") return "failed";
  if (status === "stopped" && frame === track.frames.value.at(-1)) return "stopped";
  return frame?.phase ?? (status === "waiting" ? "not started" : "starting");
}

/** The solutions and evaluations that add no hypervolume, if there are any. */
export function lossesText({ set, scores, failed }: Frame, skipped = 0): string {
  const infeasible = set.violation.filter((violation) => violation > 0).length;
  const parts = [
    infeasible > 0 && `${grouped(infeasible)} infeasible`,
    scores?.outside && `${grouped(scores.outside)} beyond the reference point`,
    failed > 0 && counted(failed, "failed evaluation"),
    skipped > 0 && `${counted(skipped, "row")} skipped`,
  ];
  return parts.filter(Boolean).join(" · ");
}
