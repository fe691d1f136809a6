// The names by which scripts, programs and installed copies of the add-in reach a release.
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** names.json */
export interface RecordedNames {
  /** For each command, its flags with the placeholder of their value. */
  commands: Record<string, Record<string, string | null>>;
  /** The type of each value that the library exports. */
  exports: Record<string, string>;
  package: unknown;
  manifest: { id: string; actions: string[]; files: string[] };
}

export function packageOf(checkout: string): unknown {
  const { name, type, bin, exports } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  return { name, type, commands: Object.fromEntries(Object.keys(bin).map((command) => [command, true])), exports };
}

export function manifestOf(checkout: string): RecordedNames["manifest"] {
  const xml = readFileSync(join(checkout, "manifest.xml"), "utf8");
  const all = (pattern: RegExp): string[] => [...new Set(xml.match(pattern))];
  return {
    id: all(/(?<=<Id>)[^<]+/g)[0],
    actions: all(/(?<=<FunctionName>)[^<]+/g),
    files: all(/(?<="https:\/\/localhost:3000\/)[^"]+/g),
  };
}
