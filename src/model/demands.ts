import type { Fault } from "./faults";
import type { Problem } from "./problem";
import { leastVisits, mostVisits } from "./rules";

/** Something that a plan must include. Only demands can leave a problem without any plan. */
export type Demand =
  | { kind: "customerVisits"; customer: string; visits: number }
  | { kind: "quota"; customer: string; days: number[]; visits: number }
  | { kind: "repVisits"; rep: string; visits: number }
  | { kind: "fixedVisit"; customer: string; day: number }
  | { kind: "lockedTour"; rep: string; day: number };

export function demandsOf({ customers, reps, lockedTours = [] }: Problem): Demand[] {
  const demands: Demand[] = [];
  for (const customer of customers) {
    const visits = leastVisits(customer);
    if (visits > 0) demands.push({ kind: "customerVisits", customer: customer.id, visits });
    for (const { days, min } of customer.quotas ?? [])
      if (min) demands.push({ kind: "quota", customer: customer.id, days, visits: min });
    for (const { day } of customer.fixedVisits ?? []) demands.push({ kind: "fixedVisit", customer: customer.id, day });
  }
  for (const { id, minVisits } of reps) if (minVisits) demands.push({ kind: "repVisits", rep: id, visits: minVisits });
  for (const { rep, day } of lockedTours) demands.push({ kind: "lockedTour", rep, day });
  return demands;
}

export function demandKey(demand: Demand): string {
  if (demand.kind === "quota") return quotaKey(demand.customer, demand.days, demand.visits);
  return keyOf(demand.kind, "customer" in demand ? demand.customer : demand.rep, "day" in demand ? demand.day : 0);
}

const keyOf = (kind: Demand["kind"], id: string, day = 0): string => `${kind} ${day} ${id}`;

const quotaKey = (id: string, days: number[], visits = 0): string => `quota ${days} ${visits} ${id}`;

/** The key of the demand whose failure this fault is, if it is one. */
export function unmetDemandKey(fault: Fault): string | undefined {
  if (fault.code === "tooFewVisits") return keyOf("customerVisits", fault.customer);
  if (fault.code === "quotaMissed") return quotaKey(fault.customer, fault.days, fault.limit);
  if (fault.code === "repTooFewVisits") return keyOf("repVisits", fault.rep);
  if (fault.code === "fixedVisitMissed") return keyOf("fixedVisit", fault.customer, fault.day);
  return undefined;
}

/** The problem in which these demands need not be met. Everything that they allowed stays allowed. */
export function withoutDemands(problem: Problem, demands: Demand[]): Problem {
  const dropped = new Set(demands.map(demandKey));
  return {
    ...problem,
    reps: problem.reps.map((rep) => (dropped.has(keyOf("repVisits", rep.id)) ? { ...rep, minVisits: 0 } : rep)),
    customers: problem.customers.map((customer) => ({
      ...customer,
      ...(dropped.has(keyOf("customerVisits", customer.id)) && { minVisits: 0, maxVisits: mostVisits(customer) }),
      ...(customer.quotas && {
        quotas: customer.quotas.map((quota) =>
          dropped.has(quotaKey(customer.id, quota.days, quota.min)) ? { ...quota, min: 0 } : quota,
        ),
      }),
      ...(customer.fixedVisits && {
        fixedVisits: customer.fixedVisits.filter(({ day }) => !dropped.has(keyOf("fixedVisit", customer.id, day))),
      }),
    })),
    lockedTours: problem.lockedTours?.filter(({ rep, day }) => !dropped.has(keyOf("lockedTour", rep, day))),
  };
}
