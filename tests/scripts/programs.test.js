import { expect, test } from "vitest";
import { findProgram, installPrograms } from "../../scripts/setup/programs.js";
import { standIn } from "./stand-in.js";

test.each([
  ["linux", { PATH: "/bin:/opt/bin" }, "/opt/bin/chromium-browser"],
  ["darwin", {}, "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"],
  ["win32", { ProgramFiles: "C:\\Apps" }, "C:\\Apps\\Google\\Chrome\\Application\\chrome.exe"],
])("Chromium is found in its usual place on %s", (platform, env, path) => {
  expect(findProgram(standIn({ platform, env, files: [path] }), "chromium")).toBe(path);
});

test("a setting wins over PATH, and a wrong one is named", () => {
  const env = { PATH: "/bin", PARETOSCOPE_FIREFOX: "/my/fox" };
  const find = (files) => findProgram(standIn({ env, files }), "firefox");
  expect(find(["/bin/firefox", "/my/fox"])).toBe("/my/fox");
  expect(() => find(["/bin/firefox"])).toThrow('PARETOSCOPE_FIREFOX is "/my/fox"');
});

test("root on Debian gets only what is missing, and is told first", () => {
  const install = "apt-get install -y --no-install-recommends firefox-esr parallel";
  const machine = standIn({
    isDebian: true,
    isRoot: true,
    env: { PATH: "/bin" },
    files: ["/bin/chromium"],
    commands: { [install]: () => {} },
  });
  installPrograms(machine);
  expect(machine.log).toEqual([expect.stringMatching(/^say: /), "apt-get update", install]);
});

test("anyone else is told what to install", () => {
  expect(() => installPrograms(standIn({ platform: "darwin" }))).toThrow(
    /Chromium.*Firefox.*GNU parallel/s,
  );
});
