import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseProblem } from "../src/model/parse-problem";
import type { Problem } from "../src/model/problem";
import { defaultTimeLimit } from "../src/solver/api";
import { generateWeek } from "./generate";
import { WEEKS } from "./weeks";

export interface Case {
  name: string;
  problem: Problem;
  seconds: number;
  /** What every good plan earns. Gaps and leads are shares of the rest. */
  margins?: number;
}

/** Beside the problem files, `{ "name": { "seconds": 10, "margins": 500 } }` sets their time limits and margins. */
export const LIMITS_FILE = "expected.json";

export function generatedCases(only: RegExp, seed: number): Case[] {
  return WEEKS.filter(({ name }) => only.test(name)).map((spec) => {
    const problem = generateWeek(spec, seed);
    const margins = spec.fitsEveryone ? problem.customers.reduce((sum, { profit }) => sum + profit, 0) : undefined;
    return { name: spec.name, problem, seconds: spec.seconds, margins };
  });
}

function readJson<Result>(file: string, parse: (json: unknown) => Result): Result {
  try {
    return parse(JSON.parse(readFileSync(file, "utf8")));
  } catch (error) {
    throw new Error(`${file}: ${(error as Error).message}`);
  }
}

/** The smallest first. */
export function folderCases(only: RegExp, folder: string): Case[] {
  const limitsFile = join(folder, LIMITS_FILE);
  const limits = existsSync(limitsFile)
    ? readJson(limitsFile, (json) => json as Record<string, { seconds?: number; margins?: number }>)
    : {};
  return readdirSync(folder)
    .filter((file) => file.endsWith(".json") && file !== LIMITS_FILE)
    .map((file) => basename(file, ".json"))
    .filter((name) => only.test(name))
    .map((name) => {
      const problem = readJson(join(folder, `${name}.json`), parseProblem);
      return {
        name,
        problem,
        seconds: limits[name]?.seconds ?? defaultTimeLimit(problem),
        margins: limits[name]?.margins,
      };
    })
    .sort((a, b) => a.problem.customers.length - b.problem.customers.length);
}
