import type { Plan, Tour, TourDraft } from "../model/plan";
import type { Problem } from "../model/problem";
import type { Tuning } from "./tuning";

export interface Progress {
  seconds: number;
  timeLimit: number;
  /** Of the best plan so far; null before the first. */
  value: number | null;
  bound: number | null;
  gap: number | null;
}

export interface SolveOptions {
  /** Seconds for the whole run. The default follows the size of the problem. */
  timeLimit?: number;
  /** The default is one for each core, up to eight. */
  threads?: number;
  seed?: number;
  onProgress?: (progress: Progress) => void;
  /** Ends the run with the best plan so far; the promise is not rejected. */
  signal?: AbortSignal;
  /** A plan to go on from. If it keeps every rule, it is returned unchanged unless a better one is found. */
  start?: TourDraft[];
  /** Where the demands conflict, gives up as few as it can and lists them in the plan's `givenUp`. */
  giveUp?: boolean;
}

/** Options for the project's own use, which the library does not offer. */
export interface RunOptions extends SolveOptions {
  /**
   * Spends all the time on the plan; the bound is valid but loose. The time limit is then the search's own, and the
   * run takes a little longer.
   */
  searchOnly?: boolean;
  /** Where a good `start` is given and only the bound matters: a lone worker searches only once the proof has ended. */
  boundFirst?: boolean;
  /** Called with the best plan so far, before `onProgress` tells its value. */
  onTours?: (tours: Tour[]) => void;
  tuning?: Partial<Tuning>;
}

/** Keeps its workers between runs, so that many short runs are cheap. Runs may overlap. */
export interface Solver {
  solve(problem: Problem, options?: RunOptions): Promise<Plan>;
  dispose(): void;
}

/** Some browsers do not tell their `cores`. */
export const defaultThreads = (cores: number | undefined): number => Math.min(8, cores || 2);

const SECONDS_BY_CUSTOMERS = [
  [200, 10],
  [300, 20],
  [500, 30],
  [2000, 60],
  [5000, 120],
];

export function defaultTimeLimit(problem: Problem): number {
  const seconds = SECONDS_BY_CUSTOMERS.find(([customers]) => problem.customers.length <= customers)?.[1] ?? 240;
  return seconds * Math.ceil(problem.days / 14);
}
