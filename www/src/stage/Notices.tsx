import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import { duration } from "../format";
import type { Comparison, Verdict } from "../state/comparison";

const VERDICTS = {
  pending: ["info", "This link carries a fingerprint, which is checked once all runs finish."],
  reproduced: ["good", "Reproduced exactly: these are the results that the link's author saw."],
  different: [
    "warn",
    "Not reproduced: these results differ from those that the link's author saw. " +
      "The link may have been edited, or made with another release.",
  ],
} as const satisfies Record<Verdict, unknown>;

/** What the viewer should know about the comparison as a whole. */
export function Notices({ comparison }: { comparison: Comparison }) {
  const session = comparison.session.value;
  const verdict = comparison.verdict.value;
  const compute = (text: string) => (
    <Button tone="primary" onClick={() => comparison.compute()}>
      {text}
    </Button>
  );
  return (
    <>
      <LinkErrors comparison={comparison} />
      {comparison.needsConsent.value && (
        <Notice tone="warn" action={compute("Start")}>
          This comparison needs roughly {duration(session.setup.estimatedSeconds)} of computing on
          one core. You can stop it at any time.
        </Notice>
      )}
      {session.tracks.some(({ status }) => status.value === "stopped") && (
        <Notice tone="info" action={compute("Finish")}>
          Computing was stopped. What had been found so far can still be played.
        </Notice>
      )}
      {session.failure.value && (
        <Notice tone="bad" action={<Button onClick={() => session.analyse()}>Retry</Button>}>
          The results could not be scored: {session.failure.value}
        </Notice>
      )}
      {verdict && <Notice tone={VERDICTS[verdict][0]}>{VERDICTS[verdict][1]}</Notice>}
    </>
  );
}

export function LinkErrors({ comparison }: { comparison: Comparison }) {
  const errors = comparison.errors.value;
  if (errors.length === 0) return null;
  const dismiss = () => {
    comparison.errors.value = [];
  };
  return (
    <Notice
      tone="bad"
      action={<Button icon="close" label="Dismiss" tone="quiet" onClick={dismiss} />}
    >
      <strong>
        {errors.length === 1 ? "One setting was" : "Some settings were"} left out. The rest apply.
      </strong>
      {errors.map(({ message }) => (
        <p key={message}>{message}</p>
      ))}
    </Notice>
  );
}
