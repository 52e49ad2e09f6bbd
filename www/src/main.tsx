import { signal } from "@preact/signals";
import { render } from "preact";
import { loadCore, startWorker } from "./engine/core";
import { newSeed } from "./engine/pkg/paretoscope";

const status = signal("Starting…");

async function start(): Promise<string> {
  await loadCore();
  const { engine, stop } = await startWorker();
  const seed = await engine.newSeed();
  stop();
  return `Seed ${newSeed()} from the page, ${seed} from a worker`;
}

render(<output>{status}</output>, document.getElementById("app") ?? document.body);
start().then((text) => {
  status.value = text;
});
