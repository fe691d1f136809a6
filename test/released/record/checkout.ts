import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Run } from "../support/runs";

/** Runs the command line that is built in the checkout. */
export function commandLineOf(checkout: string): (...args: string[]) => Run {
  return (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [join(checkout, "dist/node/cli.js"), ...args], {
      encoding: "utf8",
      env: { ...process.env, LC_ALL: "en" },
    });
    return { status: status!, out: stdout, error: stderr };
  };
}

const scratch = mkdtempSync(join(tmpdir(), "fieldweek-record-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export const scratchFolder = (): string => mkdtempSync(join(scratch, "run-"));
