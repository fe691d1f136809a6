// The results of a run and of a check, for a plan that is in use.
import { draftOf, OPTIMALITY_TOLERANCE, type Plan } from "../../model/plan";
import { diffTimedPlans } from "../../sheets/results/changes/diff";
import { meetingIds } from "../../sheets/results/draft/meetings";
import { checkedResult, runResult } from "../../sheets/results/make-result";
import { hasPast } from "../../sheets/results/moment";
import type { Draft, PlanChanges, PlanResult } from "../../sheets/results/result";
import { defaultTimeLimit, type RunOptions, type Solver } from "../../solver/api";
import { startClock, type Budget } from "../clock";
import type { Opened } from "../open";
import { inputNotes, outcomeOf, problemOf, type Outcome } from "../outcome";
import { checkRest } from "./check-rest";
import { overridesAhead, restOfWeek } from "./rest-of-week";
import { repairSeconds, solveRest } from "./solve-rest";
import type { Underway } from "./underway";

export interface ReplanOptions extends RunOptions, Omit<Budget, "timeLimit"> {
  draft?: Draft;
  /** Pays no regard to what was handed out. The past stays all the same. */
  isAfresh?: boolean;
}

/** Whether a run has anything to take from the plan's being in use. */
export const needsReplanning = ({ from, handedOut, missed }: Underway, isAfresh = false): boolean =>
  hasPast(from) || missed.length > 0 || (handedOut.length > 0 && !isAfresh);

const previousOf = ({ stored, reading }: Opened): PlanResult | undefined =>
  stored.kind === "found" && stored.result.weekOf === reading.weekOf ? stored.result : undefined;

/** Against what the reps have, with the times. */
function changesOf(opened: Opened, underway: Underway, plan: Plan): PlanChanges | undefined {
  const { handedOut } = underway;
  if (handedOut.length === 0 || plan.value === null) return undefined;
  const before = checkRest(restOfWeek(opened, underway, { tours: handedOut.map(draftOf), locks: [] }, true), []);
  const meetings = [...(previousOf(opened)?.meetings ?? []), ...(meetingIds(problemOf(opened)) ?? [])];
  return {
    valueBefore: before.faults.length > 0 ? null : before.plan.value,
    ...diffTimedPlans(handedOut, plan.tours, new Set(meetings)),
  };
}

export async function replan(
  opened: Opened,
  underway: Underway,
  solver: Solver,
  options: ReplanOptions,
): Promise<Outcome> {
  const { reading } = opened;
  const { from, handedOut } = underway;
  const problem = problemOf(opened);
  const {
    draft = opened.draft ?? { tours: handedOut.map(draftOf), locks: [] },
    isAfresh,
    spent,
    reserve,
    ...run
  } = options;
  const isSteady = handedOut.length > 0 && !isAfresh;
  const timeLimit = run.timeLimit ?? reading.timeLimitSeconds ?? (isSteady ? repairSeconds : defaultTimeLimit)(problem);
  const clock = startClock({ timeLimit, spent, reserve });
  const plan = await solveRest(
    restOfWeek(opened, underway, draft),
    isSteady ? handedOut : undefined,
    solver,
    clock,
    run,
  );
  return outcomeOf(opened, {
    ...runResult(problem, plan, { draft: { tours: [], locks: draft.locks }, weekOf: reading.weekOf, now: new Date() }),
    ...inputNotes(reading),
    // Its bound is not one for all plans under these locks.
    proof: undefined,
    overrides: overridesAhead(opened, underway, draft).visits,
    changes: changesOf(opened, underway, plan),
    replanned: { from, isSteady },
    run: { seconds: clock.seconds(), timeLimit, wasStopped: run.signal?.aborted },
  });
}

export function recheck(opened: Opened, underway: Underway, draft: Draft): PlanResult {
  const previous = previousOf(opened);
  const { weekOf, origins } = opened.reading;
  const whole = checkedResult(problemOf(opened), draft, { previous, weekOf, origins, now: new Date() });
  const named = previous?.replanned && previous.plan.givenUp;
  const { plan, faults } = checkRest(restOfWeek(opened, underway, draft, true), underway.handedOut, named);
  const { status, value, bound, gap } = whole.plan;
  // A proof from before the week still covers a plan that keeps every rule, also in its past.
  const isCovered =
    bound !== null && faults.length === 0 && Math.abs(value! - plan.value!) < OPTIMALITY_TOLERANCE / 100;
  return {
    ...whole,
    plan: isCovered ? { ...plan, status, bound, gap } : plan,
    faults,
    changes: changesOf(opened, underway, plan) ?? whole.changes,
    replanned: { from: underway.from, isSteady: false },
  };
}
