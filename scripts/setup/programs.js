// Finds the programs that the tests drive, and installs them where it can.

import { posix, win32 } from "node:path";
import { aptInstall } from "./apt.js";
import { Stop } from "./machine.js";

const PROGRAMS = {
  chromium: {
    title: "Chromium or Chrome",
    setting: "PARETOSCOPE_CHROMIUM",
    debian: "chromium",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    macApps: ["Chromium", "Google Chrome"].map((app) => `${app}.app/Contents/MacOS/${app}`),
    windowsApps: ["Chromium/Application/chrome.exe", "Google/Chrome/Application/chrome.exe"],
  },
  firefox: {
    title: "Firefox",
    setting: "PARETOSCOPE_FIREFOX",
    debian: "firefox-esr",
    commands: ["firefox-esr", "firefox"],
    macApps: ["Firefox.app/Contents/MacOS/firefox"],
    windowsApps: ["Mozilla Firefox/firefox.exe"],
  },
  parallel: {
    title: "GNU parallel",
    setting: "PARETOSCOPE_PARALLEL",
    debian: "parallel",
    commands: ["parallel"],
    macApps: [],
    windowsApps: [],
  },
};

/** The path of "chromium", "firefox" or "parallel", or `undefined` if it is not installed. */
export function findProgram(machine, name) {
  const program = PROGRAMS[name];
  const chosen = machine.env[program.setting];
  if (!chosen) return usualPlaces(machine, program).find((path) => machine.exists(path));
  if (machine.exists(chosen)) return chosen;
  throw new Stop(`${program.setting} is "${chosen}", but there is no such file.`);
}

/** Makes sure that every program is there, or says how to get it. */
export function installPrograms(machine) {
  const missing = Object.keys(PROGRAMS)
    // GNU parallel has no Windows version.
    .filter((name) => !(name === "parallel" && machine.platform === "win32"))
    .filter((name) => !findProgram(machine, name))
    .map((name) => PROGRAMS[name]);
  if (missing.length === 0) return;
  if (!machine.isDebian) {
    const lines = missing.map(({ title, setting }) => `  ${title} (or set ${setting} to its path)`);
    throw new Stop(`The tests need these. Install them, then try again:\n${lines.join("\n")}`);
  }
  const packages = missing.map(({ debian }) => debian);
  aptInstall(machine, packages);
}

function usualPlaces({ platform, env }, { commands, macApps, windowsApps }) {
  const windows = platform === "win32";
  const { join, delimiter } = windows ? win32 : posix;
  const within = (folders, files) =>
    files.flatMap((file) => folders.filter(Boolean).map((folder) => join(folder, file)));

  const files = commands.map((command) => (windows ? `${command}.exe` : command));
  const onPath = within((env.PATH ?? "").split(delimiter), files);
  const installed = {
    darwin: within(["/Applications", env.HOME && join(env.HOME, "Applications")], macApps),
    win32: within([env.ProgramFiles, env["ProgramFiles(x86)"], env.LOCALAPPDATA], windowsApps),
  };
  return [...onPath, ...(installed[platform] ?? [])];
}
