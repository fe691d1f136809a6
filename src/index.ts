// The library. Whatever is exported here keeps working in every later release.
import { planJson, type PlanJson as Plan } from "./job/plan-json";
import { checkSolveOptions } from "./job/solve-options";
import { parseProblem } from "./model/parse-problem";
import type { Problem } from "./model/problem";
import type { SolveOptions } from "./solver/api";
import { createSolver } from "./solver/node";

export { ProblemError } from "./model/parse-problem";
export type { Plan, Problem, SolveOptions };
export type { NotVisited } from "./advice/reasons";
export type { Demand } from "./model/demands";
export type { Status, Stop, Tour, TourDraft } from "./model/plan";
export type { Customer, Rep, TimeWindow, Travel } from "./model/problem";
export type { Adjustment, BreakRule, Busy, DayRules, HourLimit, Place, Quota } from "./model/problem";
export type { Progress } from "./solver/api";

/** Finds the best plan that it can, with a bound on all others. An invalid problem rejects with a `ProblemError`. */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Plan> {
  parseProblem(problem);
  checkSolveOptions(options);
  const solver = createSolver();
  try {
    return planJson(problem, await solver.solve(problem, options));
  } finally {
    solver.dispose();
  }
}
