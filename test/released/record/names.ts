import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { manifestOf, packageOf, type RecordedNames } from "../support/names";
import { commandLineOf } from "./checkout";

export async function recordNames(checkout: string): Promise<RecordedNames> {
  const help = (...args: string[]): string => commandLineOf(checkout)(...args, "--help").out;
  const flagsOf = (command: string): Record<string, string | null> =>
    Object.fromEntries(
      [...help(command).matchAll(/^ {2}(--\S+)(?: (\S+))?/gm)].map(([, flag, value]) => [flag, value ?? null]),
    );
  const commands = help().match(/(?<=^ {2})[a-z]+/gm)!;
  const library = await import(pathToFileURL(join(checkout, "dist/node/index.js")).href);
  return {
    commands: Object.fromEntries(commands.map((command) => [command, flagsOf(command)])),
    exports: Object.fromEntries(Object.entries(library).map(([name, value]) => [name, typeof value])),
    package: packageOf(checkout),
    manifest: manifestOf(checkout),
  };
}
