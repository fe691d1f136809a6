// "Optimize week": from the workbook's inputs, plan and locks to a new plan.
import { indexProblem } from "../model/indexed";
import { draftOf, gapOf, OPTIMALITY_TOLERANCE, type Plan, type TourDraft } from "../model/plan";
import type { Problem } from "../model/problem";
import { schedulePlan } from "../model/schedule";
import { applyLocks } from "../sheets/results/draft/locks";
import { checkedResult, comparisonOf, runResult } from "../sheets/results/make-result";
import type { Draft } from "../sheets/results/result";
import { defaultTimeLimit, type RunOptions, type SolveOptions, type Solver } from "../solver/api";
import { startClock, type Budget, type Clock } from "./clock";
import type { Opened } from "./open";
import { inputNotes, outcomeOf, problemOf, type Outcome } from "./outcome";
import { needsReplanning, replan } from "./replan/replan";
import { underwayOf } from "./replan/underway";
import { withinTerritories } from "./within-territories";

/** Today's territories get as much time as free assignment, or their plan would look worse than they are. */
const TERRITORY_SHARE = 0.5;

/** Without a `timeLimit`, the workbook's setting counts, or else the default for the problem's size. */
interface OptimizeOptions extends Omit<SolveOptions, "start">, Pick<RunOptions, "onTours">, Omit<Budget, "timeLimit"> {
  /** Tours and locks to start from, in place of the workbook's. An empty one starts afresh. */
  draft?: Draft;
  /** Once the plan is in use: pays no regard to what was handed out. The past stays all the same. */
  isAfresh?: boolean;
}

const hasPlan = (plan: Plan | undefined): plan is Plan & { value: number } => typeof plan?.value === "number";

function withBound(plan: Plan & { value: number }, proved: number): Plan {
  const bound = Math.max(plan.value, proved);
  const status = bound - plan.value <= OPTIMALITY_TOLERANCE ? "optimal" : "feasible";
  return { ...plan, status, bound, gap: gapOf(plan.value, bound) };
}

/** The planner's tours, unless today's territories give a plan that is known to earn more. */
function betterStart(problem: Problem, own: TourDraft[], today: Plan | undefined): TourDraft[] | undefined {
  if (!hasPlan(today)) return own.length ? own : undefined;
  const { value } = schedulePlan(indexProblem(problem), own);
  return own.length && value >= today.value - OPTIMALITY_TOLERANCE ? own : today.tours.map(draftOf);
}

async function solveBoth(
  problem: Problem,
  currentReps: Map<string, string>,
  solver: Solver,
  clock: Clock,
  { start = [], giveUp, onProgress, ...options }: RunOptions,
): Promise<{ plan: Plan; today?: Plan }> {
  const today =
    currentReps.size === 0
      ? undefined
      : await solver.solve(withinTerritories(problem, currentReps), {
          ...options,
          timeLimit: clock.allow(TERRITORY_SHARE),
          // Its plans are valid for free assignment too, but its bound is not.
          onProgress: (progress) => onProgress?.({ ...clock.overall(progress), bound: null, gap: null }),
        });
  const solve = (from: TourDraft[] | undefined): Promise<Plan> =>
    solver.solve(problem, {
      ...options,
      giveUp,
      start: from,
      timeLimit: clock.allow(),
      // The plan for today's territories is in hand while the solver starts.
      onProgress: (progress) =>
        onProgress?.({ ...clock.overall(progress), value: progress.value ?? today?.value ?? null }),
    });
  const plan = await solve(betterStart(problem, start, today));
  // Tours that break a rule are a start of unknown worth, and may have led to less than today's territories earn.
  const fellShort =
    hasPlan(today) && (!hasPlan(plan) || plan.givenUp?.length || plan.value < today.value - OPTIMALITY_TOLERANCE);
  return { plan: fellShort ? await solve(today.tours.map(draftOf)) : plan, today };
}

/** A bound that an earlier run proved for the same inputs and locks still holds, and may be the tighter one. */
function withEarlierProof(opened: Opened, plan: Plan, { locks }: Draft): Plan {
  const { stored, isOutdated } = opened;
  if (stored.kind !== "found" || isOutdated || !hasPlan(plan) || plan.givenUp?.length) return plan;
  const draft = { tours: plan.tours.map(draftOf), locks };
  const { bound } = checkedResult(problemOf(opened), draft, {
    previous: stored.result,
    origins: opened.reading.origins,
    now: new Date(),
  }).plan;
  return bound !== null && bound < (plan.bound ?? Infinity) ? withBound(plan, bound) : plan;
}

/** The inputs must have no errors. Nothing is written: that is `save`. */
export async function optimize(opened: Opened, solver: Solver, options: OptimizeOptions = {}): Promise<Outcome> {
  const { reading } = opened;
  const problem = problemOf(opened);
  const underway = underwayOf(opened);
  if (underway && needsReplanning(underway, options.isAfresh)) return replan(opened, underway, solver, options);
  const { draft = opened.draft ?? { tours: [], locks: [] }, spent, reserve, ...solveOptions } = options;
  const timeLimit = options.timeLimit ?? reading.timeLimitSeconds ?? defaultTimeLimit(problem);
  const clock = startClock({ timeLimit, spent, reserve });
  const locked = applyLocks(problem, draft, reading.origins);
  // Where steering is part of the value, a difference in value would pass for money.
  const compared = reading.origins.isSteered ? new Map<string, string>() : reading.currentReps;
  const { plan, today } = await solveBoth(locked, compared, solver, clock, {
    ...solveOptions,
    start: draft.tours,
  });
  return outcomeOf(opened, {
    ...runResult(problem, withEarlierProof(opened, plan, draft), {
      draft,
      weekOf: reading.weekOf,
      origins: reading.origins,
      now: new Date(),
    }),
    ...inputNotes(reading),
    run: { seconds: clock.seconds(), timeLimit, wasStopped: options.signal?.aborted },
    comparison: today && hasPlan(plan) && !plan.givenUp?.length ? comparisonOf(problem, today) : undefined,
  });
}
