import type { Plan } from "../model/plan";
import type { Problem } from "../model/problem";
import type { RunOptions, Solver } from "../solver/api";

const LEAST_SECONDS = 0.1;

/** Thrown by a run that was stopped or found the time used up. What it has would not be of equal effort. */
export class Ended extends Error {}

/** Many small runs side by side, one on each thread. */
export class Lanes {
  private readonly waiting: (() => void)[] = [];
  private busy = 0;
  private readonly ends: number;

  constructor(
    private readonly solver: Solver,
    readonly count: number,
    seconds: number,
    private readonly common: Pick<RunOptions, "seed" | "signal">,
  ) {
    this.ends = performance.now() + 1000 * seconds;
  }

  get secondsLeft(): number {
    return (this.ends - performance.now()) / 1000;
  }

  get seed(): number {
    return this.common.seed ?? 1;
  }

  get isStopped(): boolean {
    return this.common.signal?.aborted ?? false;
  }

  /** Shares some seconds between runs by their weights. Gives the function that runs one; what it leaves goes to the rest. */
  sharing(
    seconds: number,
    weights: number[],
  ): (weight: number, problem: () => Problem, options: RunOptions) => Promise<Plan> {
    const [until, running] = [this.secondsLeft - seconds, new Set<{ until: number }>()];
    let unstarted = weights.reduce((all, weight) => all + weight, 0);
    return (weight, problem, options) => {
      const own = { until: 0 };
      const run = (): [Problem, RunOptions] => {
        const now = this.secondsLeft;
        const promised = [...running].reduce((all, other) => all + Math.max(0, now - other.until), 0);
        const share = ((this.count * (now - until) - promised) * weight) / unstarted;
        const timeLimit = Math.max(LEAST_SECONDS, Math.min(share, now - until));
        unstarted -= weight;
        own.until = now - timeLimit;
        running.add(own);
        return [problem(), { ...options, timeLimit }];
      };
      return this.solve(run, true).finally(() => running.delete(own));
    };
  }

  /** `run` is called once a thread is free. A run that `isNeeded` takes place even after the time limit. */
  async solve(run: () => [Problem, RunOptions], isNeeded = false): Promise<Plan> {
    if (this.busy < this.count) this.busy++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      if (this.isStopped || (this.secondsLeft <= 0 && !isNeeded)) throw new Ended();
      const [problem, options] = run();
      const plan = await this.solver.solve(problem, { ...this.common, threads: 1, ...options });
      if (this.isStopped) throw new Ended();
      return plan;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }
}
