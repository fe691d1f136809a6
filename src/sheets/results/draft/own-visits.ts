// The visits that the planner has placed or locked, and what gives way to them.
import type { Origins } from "../../../model/origins";
import { withOverrides, type PlacedVisit } from "../../../model/overrides";
import { draftOf } from "../../../model/plan";
import type { Problem } from "../../../model/problem";
import { fingerprint } from "../../state/fingerprint";
import type { Draft, PlanResult } from "../result";
import { lockedVisits, visitsOf } from "./locks";

const keyOf = ({ customer, rep, day }: PlacedVisit): string => JSON.stringify([customer, rep, day]);

/** A visit that a run has made is not the planner's, so it is reported once new dates make it too early. */
export function ownVisits(problem: Problem, draft: Draft, previous: PlanResult | undefined): PlacedVisit[] {
  const byRun = new Set(visitsOf(previous?.plan.tours.map(draftOf) ?? []).map(keyOf));
  for (const visit of previous?.overrides ?? []) byRun.delete(keyOf(visit));
  const drafted = visitsOf(draft.tours);
  const own = [...lockedVisits(problem, draft), ...drafted.filter((visit) => !byRun.has(keyOf(visit)))];
  // The limits on a customer's visits have to make room for the others too.
  const customers = new Set(own.map(({ customer }) => customer));
  const all = [...own, ...drafted.filter(({ customer }) => customers.has(customer))];
  return [...new Map(all.map((visit) => [keyOf(visit), visit])).values()];
}

export interface Overridden {
  problem: Problem;
  /** Those of the visits for which something gave way. */
  visits?: PlacedVisit[];
  /** One for each customer whose terms are wider now. A bound holds only if it was proved with them. */
  fingerprints: string[];
}

export function overridden(given: Problem, origins: Origins, visits: PlacedVisit[]): Overridden {
  const problem = withOverrides(given, origins, visits);
  const changed = problem.customers.filter((customer, index) => customer !== given.customers[index]);
  const ids = new Set(changed.map(({ id }) => id));
  return {
    problem,
    visits: ids.size > 0 ? visits.filter(({ customer }) => ids.has(customer)) : undefined,
    fingerprints: changed.map((customer) => fingerprint(customer)),
  };
}
