import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { Button } from "../controls/Button";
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
  useShortcuts(comparison);
  return (
    <main class={`playground ${showsSettings.value ? "with-settings" : ""}`}>
      <div class="playground-heading">
        <ProblemHeading comparison={comparison} />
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
      <Settings comparison={comparison} />
      <div class="playground-stage">
        <Stage comparison={comparison} />
        <Inspector comparison={comparison} />
      </div>
      <SolutionCard comparison={comparison} />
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
