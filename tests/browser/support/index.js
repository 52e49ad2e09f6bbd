export { launchChromium, launchFirefox } from "./browsers.js";
export { native } from "./native.js";
export { PLACES, useBrowser } from "./open.js";
export { DIST, serve } from "./server.js";
