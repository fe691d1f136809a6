// From a problem to a plan: the runs that it takes, and what their outcome means.
import { checkPlan } from "../../model/check";
import { demandKey, demandsOf, unmetDemandKey, withoutDemands, type Demand } from "../../model/demands";
import { indexProblem } from "../../model/indexed";
import { draftOf, gapOf, OPTIMALITY_TOLERANCE, type Plan } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { schedulePlan, tidy } from "../../model/schedule";
import { defaultThreads, defaultTimeLimit, type RunOptions, type Solver } from "../api";
import { highestValue, lowestValue } from "../instance/value-range";
import { DEFAULT_TUNING } from "../tuning";
import { Pool } from "../workers/pool";
import type { Platform } from "../workers/protocol";
import { findConflicts } from "./conflicts";
import { onFamiliarDays } from "./familiar-days";
import { fixedTimesOn, leastToUnlock, scheduleLocks } from "./locks";
import { Run, type Outcome, type RunSettings } from "./run";

const MILLISECONDS_BETWEEN_REPORTS = 250;

type Figures = Pick<Plan, "value" | "bound" | "gap">;

const NO_FIGURES: Figures = { value: null, bound: null, gap: null };

function figuresOf({ best, bound }: Outcome): Figures {
  if (!best) return NO_FIGURES;
  // The last digits of a closed bound are the noise of the linear programs.
  const shown = bound - best.value < 1e-4 ? best.value : tidy(bound);
  return { value: best.value, bound: shown, gap: gapOf(best.value, shown) };
}

class Solving {
  private readonly began = performance.now();
  private readonly timeLimit: number;
  private readonly settings: RunSettings;
  private figures = NO_FIGURES;

  constructor(
    private readonly pool: Pool,
    private readonly problem: Problem,
    private readonly options: RunOptions,
  ) {
    const { timeLimit = defaultTimeLimit(problem), seed = 1, signal, start, searchOnly } = options;
    const { threads = defaultThreads(pool.platform.cores) } = options;
    this.timeLimit = timeLimit;
    const deadline = this.began + 1000 * timeLimit;
    this.settings = {
      deadline,
      threads,
      seed,
      signal,
      start,
      giveUpCost: Infinity,
      goal: searchOnly ? "search" : options.boundFirst ? "bound" : "optimum",
      tuning: { ...DEFAULT_TUNING, ...options.tuning },
    };
  }

  async plan(): Promise<Plan> {
    const ticker = setInterval(() => this.report(), MILLISECONDS_BETWEEN_REPORTS);
    try {
      const plan = await (this.options.giveUp ? this.nearestPlan() : this.bestPlan(this.problem, this.settings));
      const faults = plan.value === null ? [] : checkPlan(this.problem, plan);
      if (faults.length > 0) throw new Error(`The plan failed its last check: ${JSON.stringify(faults[0])}`);
      this.figures = { value: plan.value, bound: plan.bound, gap: plan.gap };
      this.options.onTours?.(plan.tours);
      this.report();
      return plan;
    } finally {
      clearInterval(ticker);
    }
  }

  private report(): void {
    this.options.onProgress?.({
      seconds: (performance.now() - this.began) / 1000,
      timeLimit: this.timeLimit,
      ...this.figures,
    });
  }

  /** A deadline at this share of the time that is left. */
  private after(share: number): number {
    return performance.now() + share * (this.settings.deadline - performance.now());
  }

  private async run(problem: Problem, settings: RunSettings): Promise<Outcome> {
    const { tours, broken } = scheduleLocks(problem);
    return broken.length > 0
      ? { best: undefined, bound: -Infinity, incidents: [] }
      : new Run(this.pool, problem, tours, settings).go();
  }

  private async bestPlan(problem: Problem, settings: RunSettings): Promise<Plan> {
    const onChange = (outcome: Outcome): void => {
      if (!outcome.best) return;
      const isFirst = this.figures.value === null;
      this.figures = figuresOf(outcome);
      this.options.onTours?.(outcome.best.tours);
      if (isFirst) this.report();
    };
    const outcome = await this.run(problem, { ...settings, onChange });
    const { best, bound, incidents } = outcome;
    const searchFailure = incidents.find(({ job }) => job === "search");
    if (searchFailure && !best && bound > -Infinity)
      throw new Error(`The solver's workers failed before they found a plan: ${searchFailure.detail}`);
    const common = { ...figuresOf(outcome), tours: [], ...(incidents.length > 0 && { incidents }) };
    if (!best && bound > -Infinity) return { format: 1, status: "unknown", ...common };
    if (!best) return { format: 1, status: "infeasible", ...common, conflicts: await this.conflicts(problem) };
    const { start } = this.options;
    const tours = start?.length ? onFamiliarDays(problem, best.tours, start) : best.tours;
    return { format: 1, status: bound - best.value < OPTIMALITY_TOLERANCE ? "optimal" : "feasible", ...common, tours };
  }

  private async conflicts(problem: Problem): Promise<Demand[]> {
    const { deadline, signal } = this.settings;
    const isInfeasible = async (part: Problem): Promise<boolean> =>
      (await this.run(part, { ...this.settings, start: undefined, goal: "anyPlan", deadline: this.after(0.3) }))
        .bound === -Infinity;
    const { broken } = scheduleLocks(problem);
    if (broken.length > 0) return [...fixedTimesOn(problem, broken), ...broken];
    return findConflicts(problem, isInfeasible, () => !signal?.aborted && performance.now() < deadline - 300);
  }

  /**
   * A first run, in which an unmet demand costs more than any plan earns, picks the demands to give up. A second one
   * proves the plan for the problem without them. Locks are given up only where they break a rule themselves.
   */
  private async nearestPlan(): Promise<Plan> {
    const { problem: whole, settings } = this;
    const brokenLocks = leastToUnlock(whole);
    const problem = withoutDemands(whole, brokenLocks);
    const giveUpCost = Math.ceil(highestValue(problem) - lowestValue(problem, Infinity));
    const hasDemands = demandsOf(problem).some(({ kind }) => kind !== "lockedTour");
    const { best } = hasDemands
      ? await this.run(problem, { ...settings, giveUpCost, deadline: this.after(0.5) })
      : { best: undefined };
    const start = best ? best.tours.map(draftOf) : settings.start;
    const plan = await this.bestPlan(withoutDemands(problem, best?.unmet ?? []), { ...settings, start });
    if (plan.value === null) return plan;

    // The second run may meet a demand after all.
    const unmet = new Set(schedulePlan(indexProblem(problem), plan.tours.map(draftOf)).faults.map(unmetDemandKey));
    const chosen = best?.unmet ?? [];
    // A visit on the fixed day but at another time shows as a fault of its tour instead.
    const isMissed = (demand: Demand): boolean =>
      unmet.has(demandKey(demand)) ||
      checkPlan(problem, { ...plan, givenUp: chosen.filter((other) => other !== demand) }).length > 0;
    const givenUp = [...brokenLocks, ...chosen.filter(isMissed)];
    return givenUp.length > 0 ? { ...plan, givenUp } : plan;
  }
}

export function solverOn(platform: Platform): Solver {
  const pool = new Pool(platform);
  return {
    solve: (problem, options = {}) => new Solving(pool, problem, options).plan(),
    dispose: () => pool.dispose(),
  };
}
