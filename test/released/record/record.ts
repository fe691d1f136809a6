import { writeFileSync } from "node:fs";
import { releaseOf, type Release } from "../support/releases";
import { recordFormulas } from "./formulas";
import { recordNames } from "./names";
import { recordReading } from "./reading";
import { recordRuns } from "./runs";
import { recordWorkbooks } from "./workbooks";

const RECORDERS: Record<string, (checkout: string, release: Release) => unknown> = {
  workbooks: recordWorkbooks,
  reading: recordReading,
  runs: recordRuns,
  names: recordNames,
  formulas: recordFormulas,
};

const LONGEST_LINE = 800;

/** JSON with a line for each small entry, so that a search finds a whole case. */
function compactJson(value: unknown, indent = ""): string {
  const flat = JSON.stringify(value);
  if (flat.length <= LONGEST_LINE || typeof value !== "object") return flat;
  const isList = Array.isArray(value);
  const lines = Object.entries(value!)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${indent} ${isList ? "" : `${JSON.stringify(key)}: `}${compactJson(item, `${indent} `)}`);
  return `${isList ? "[" : "{"}\n${lines.join(",\n")}\n${indent}${isList ? "]" : "}"}`;
}

/** Records the parts that are named, or else all. */
export async function record(checkout: string, commit: string, parts: string[]): Promise<void> {
  const release = releaseOf(commit);
  for (const part of parts.length ? parts : Object.keys(RECORDERS))
    writeFileSync(release.path(`${part}.json`), `${compactJson(await RECORDERS[part](checkout, release))}\n`);
}
