// `npm run build`: writes dist/.

import { main } from "./setup/machine.js";
import { buildPage } from "./setup/page.js";

await main(buildPage);
