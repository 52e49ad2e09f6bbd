import "./styles/theme.css";
import "./styles/base.css";
import { render } from "preact";
import { Notice } from "./controls/Notice";
import { Embed } from "./embed/Embed";
import { serveParent } from "./embed/remote";
import { loadCore, messageOf } from "./engine/core";
import { nextTask } from "./nextTask";
import { App } from "./shell/App";
import { announceResults, followTheme, followTitle } from "./shell/document";
import { currentLink, followAddress, show } from "./state/address";
import { createComparison } from "./state/comparison";

const root = document.getElementById("app") ?? document.body;

async function start(): Promise<void> {
  const comparison = createComparison("");
  show(currentLink(), comparison);
  followTheme(comparison);
  followTitle(comparison);
  announceResults(comparison);
  await nextTask();
  if (comparison.isOn("embed")) {
    // A frame's history is also its parent's, so a figure writes none.
    addEventListener("hashchange", () => comparison.load(currentLink()));
    render(<Embed comparison={comparison} />, root);
    serveParent(comparison, root);
  } else {
    followAddress(comparison);
    render(<App comparison={comparison} />, root);
  }
}

loadCore().then(start, (error) => {
  render(
    <Notice tone="bad">
      Paretoscope needs WebAssembly with SIMD, and this browser could not start it:{" "}
      {messageOf(error)}
    </Notice>,
    root,
  );
});
