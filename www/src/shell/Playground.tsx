import { useSignal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { FormulaDialog, RefusedFormula } from "../editor";
import { AloneHeading, AloneSettings, AloneStage } from "../importing/Alone";
import { FileNotices } from "../importing/FileSettings";
import { Intake } from "../importing/Intake";
import { useImports } from "../importing/shown";
import { Inspector } from "../inspector/Inspector";
import { SolutionCard } from "../inspector/SolutionCard";
import { ProblemHeading } from "../settings/ProblemHeading";
import { Settings } from "../settings/Settings";
import { Stage } from "../stage/Stage";
import { togglePlaying } from "../stage/Transport";
import type { Comparison } from "../state/comparison";

export function Playground({ comparison }: { comparison: Comparison }) {
  // Only narrow screens fold the settings away.
  const showsSettings = useSignal(false);
  const [isWriting, setWriting] = useState(false);
  const shown = useImports(comparison);
  const isAlone = shown !== comparison;
  const write = () => setWriting(true);
  useShortcuts(shown);
  return (
    <main class={`playground ${showsSettings.value ? "with-settings" : ""}`}>
      <div class="playground-heading">
        {isAlone ? (
          <AloneHeading shown={shown} />
        ) : (
          <ProblemHeading comparison={comparison} onEdit={write} />
        )}
        <Button
          icon="sliders"
          expanded={showsSettings.value}
          onClick={() => {
            showsSettings.value = !showsSettings.value;
          }}
        >
          Settings
        </Button>
      </div>
      {isAlone ? <AloneSettings comparison={comparison} /> : <Settings comparison={comparison} />}
      <div class="playground-stage">
        <RefusedFormula comparison={comparison} onEdit={write} />
        <FileNotices comparison={comparison} />
        {isAlone ? <AloneStage shown={shown} /> : <Stage comparison={comparison} />}
        <Inspector comparison={shown} />
      </div>
      <SolutionCard comparison={shown} />
      <Intake comparison={comparison} />
      {isWriting && <FormulaDialog comparison={comparison} onClose={() => setWriting(false)} />}
    </main>
  );
}

/** Playback keys apply while no control has the focus, so they never take a key from one. */
function useShortcuts(comparison: Comparison): void {
  useEffect(() => {
    const actions: Record<string, () => void> = {
      " ": () => togglePlaying(comparison),
      ArrowLeft: () => comparison.step(-1),
      ArrowRight: () => comparison.step(1),
    };
    function press(event: KeyboardEvent): void {
      const isInDialog = document.querySelector("dialog[open]");
      if (event.key === "Escape" && !isInDialog) comparison.selection.clear();
      const action = actions[event.key];
      const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      if (!action || isModified || event.target !== document.body) return;
      event.preventDefault();
      action();
    }
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, [comparison]);
}
