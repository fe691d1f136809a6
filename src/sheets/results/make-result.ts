// Turns the end of a run, or a draft that was edited by hand, into a result.
import { accountOf } from "../../model/account";
import { indexProblem } from "../../model/indexed";
import { NO_ORIGINS, type Origins } from "../../model/origins";
import { draftOf, gapOf, OPTIMALITY_TOLERANCE, type Plan, type TourDraft } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { schedulePlan } from "../../model/schedule";
import { fingerprint, inputsFingerprint } from "../state/fingerprint";
import { diffPlans } from "./changes/diff";
import { localTime } from "../dates";
import { tourKey } from "./draft/draft";
import { applyLocks, lockedVisits, locksKept } from "./draft/locks";
import { meetingIds } from "./draft/meetings";
import { overridden, ownVisits } from "./draft/own-visits";
import type { Comparison, Draft, PlanChanges, PlanResult } from "./result";

interface Occasion {
  now: Date;
  weekOf?: string;
  origins?: Origins;
}

function changesSince(
  problem: Problem,
  before: TourDraft[],
  plan: Plan,
  pastMeetings: string[] = [],
): PlanChanges | undefined {
  if (before.length === 0 || plan.value === null) return undefined;
  const { value, faults } = schedulePlan(indexProblem(problem), before);
  const meetings = new Set([...pastMeetings, ...(meetingIds(problem) ?? [])]);
  const visits = (tours: TourDraft[]): TourDraft[] =>
    tours.map((tour) => ({ ...tour, stops: tour.stops.filter((id) => !meetings.has(id)) }));
  return {
    valueBefore: faults.length ? null : value,
    list: diffPlans(visits(before), visits(plan.tours.map(draftOf))),
  };
}

/** What the draft's locks demand of a plan, one fingerprint for each demand. */
function lockDemands(problem: Problem, draft: Draft): string[] {
  const { customers, lockedTours = [] } = applyLocks(problem, draft);
  const fixed = customers.flatMap((customer, index) =>
    customer === problem.customers[index] ? [] : (customer.fixedVisits ?? []).map((visit) => [customer.id, visit]),
  );
  const tours = lockedTours.map((tour) => [tourKey(tour), tour.stops, !tour.staysOver]);
  return [...fixed, ...tours].map((demand) => fingerprint(demand));
}

/** `problem` is as read, without the locks; `draft` is what the run started from. */
export function runResult(
  problem: Problem,
  plan: Plan,
  { draft, now, weekOf, origins = NO_ORIGINS }: Occasion & { draft?: Draft },
): PlanResult {
  const start = draft ?? { tours: [], locks: [] };
  const { bound, givenUp = [] } = plan;
  const wider = overridden(problem, origins, lockedVisits(problem, start));
  const proved = [...lockDemands(problem, start), ...wider.fingerprints];
  return {
    plan,
    locks: locksKept(problem, start.locks, givenUp),
    overrides: wider.visits,
    meetings: meetingIds(problem),
    inputs: inputsFingerprint(problem),
    madeAt: localTime(now),
    weekOf,
    proof: bound === null || givenUp.length > 0 ? undefined : { bound, locks: proved },
    changes: changesSince(applyLocks(problem, start, origins), start.tours, plan),
  };
}

/**
 * Times a draft and lists the rules that it breaks. Checking proves nothing about other plans, so there is a bound
 * only while the inputs and every lock of the run that proved it are unchanged.
 */
export function checkedResult(
  problem: Problem,
  draft: Draft,
  { previous, now, weekOf, origins = NO_ORIGINS }: Occasion & { previous?: PlanResult },
): PlanResult {
  const wider = overridden(problem, origins, ownVisits(problem, draft, previous));
  const { tours, value, faults } = schedulePlan(indexProblem(applyLocks(wider.problem, draft)), draft.tours);
  const inputs = inputsFingerprint(problem);
  const proof = previous?.inputs === inputs ? previous.proof : undefined;
  const demands = new Set([...lockDemands(problem, draft), ...wider.fingerprints]);
  const isCovered = wider.fingerprints.every((terms) => proof?.locks.includes(terms));
  const plan: Plan = {
    format: 1,
    status: faults.length ? "unknown" : "feasible",
    value,
    bound: null,
    gap: null,
    tours,
  };
  if (proof && !faults.length && isCovered && proof.locks.every((demand) => demands.has(demand))) {
    if (value <= proof.bound + OPTIMALITY_TOLERANCE) {
      plan.bound = Math.max(value, proof.bound);
      plan.gap = gapOf(value, plan.bound);
      if (plan.bound - value <= OPTIMALITY_TOLERANCE) plan.status = "optimal";
    }
  }
  const changes = changesSince(problem, previous?.plan.tours.map(draftOf) ?? [], plan, previous?.meetings);
  return {
    plan,
    locks: draft.locks,
    overrides: wider.visits,
    meetings: meetingIds(problem),
    inputs,
    madeAt: localTime(now),
    weekOf,
    faults,
    proof,
    changes,
  };
}

export function comparisonOf(problem: Problem, { status, value, bound, tours }: Plan): Comparison {
  const { visits, driving } = accountOf(indexProblem(problem), tours);
  return { status, value, bound, visits, driving };
}
