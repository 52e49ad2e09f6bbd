// `npm start`: builds the page and serves it. Arguments after `--` go to `vite preview`.

import { main } from "./setup/machine.js";
import { packageStep } from "./setup/packages.js";
import { buildPage } from "./setup/page.js";

await main(() => {
  buildPage();
  packageStep("Serving the page; Ctrl+C stops it", "vite", ["preview", ...process.argv.slice(2)]);
});
