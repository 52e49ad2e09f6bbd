/**
 * A stand-in for `machine`. `commands` maps a command line to what it prints, or to a function
 * that changes the machine; any other command fails. `log` records what was said and run.
 */
export function standIn({ commands = {}, files = [], ...facts } = {}) {
  const log = [];
  const line = (command, args) => [command, ...args].join(" ");
  const machine = {
    platform: "linux",
    env: {},
    isRoot: false,
    isDebian: false,
    ...facts,
    commands: { ...commands },
    files: [...files],
    log,
    exists: (path) => machine.files.includes(path),
    say: (message) => log.push(`say: ${message}`),
    ask: (command, args) => machine.commands[line(command, args)],
    attempt(command, args, options) {
      log.push(line(command, args) + (options?.timeout ? " (limited)" : ""));
      const effect = machine.commands[line(command, args)];
      effect?.(machine);
      return effect !== undefined;
    },
  };
  return machine;
}
