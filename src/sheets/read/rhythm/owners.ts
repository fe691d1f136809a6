// Customers stay with their current rep, or another rep steps in where that gains enough.
import type { Customer, Problem, Rep } from "../../../model/problem";
import { allDays, leastVisits, mayBeVisitedBy, openWindows, worksOn } from "../../../model/rules";
import { withReps } from "../../../model/overrides";
import type { ReadCustomer } from "../customers/customers";

/** Whether the owner is at work on enough days for the visits that must take place. */
function canMeetDemands(customer: Customer, owner: Rep, days: number[]): boolean {
  const fixed = customer.fixedVisits ?? [];
  const possible = days.filter((day) =>
    fixed.some((visit) => visit.day === day) ? true : worksOn(owner, day) && openWindows(customer, day).length > 0,
  );
  return (
    fixed.every(({ day, rep }) => rep !== undefined || worksOn(owner, day)) &&
    possible.length >= leastVisits(customer) &&
    (customer.quotas ?? []).every(({ days, min = 0 }) => possible.filter((day) => days.includes(day)).length >= min)
  );
}

/** What the planner wrote for one customer comes first: allowed reps, an appointment, or a must while the owner is away. */
export function withOwner(read: ReadCustomer, problem: Problem, stepInGain: number): ReadCustomer {
  const { customer, currentRep } = read;
  const owner = problem.reps.find(({ id }) => id === currentRep);
  if (!owner || stepInGain === 0 || !mayBeVisitedBy(customer, owner)) return read;
  if (stepInGain < Infinity) {
    const others = [{ amount: -stepInGain }, { amount: stepInGain, reps: [owner.id] }];
    return { ...read, customer: { ...customer, adjustments: [...others, ...(customer.adjustments ?? [])] } };
  }
  if (!canMeetDemands(customer, owner, allDays(problem))) return read;
  const agreed = (customer.fixedVisits ?? []).flatMap(({ day, rep }) => (rep === undefined ? [] : { day, rep }));
  return {
    ...read,
    customer: withReps({ ...customer, reps: [owner.id] }, agreed, allDays(problem)),
    origins: [
      ...(read.origins ?? []),
      { rule: "owner", days: [], windows: [], reps: [owner.id], ...(customer.reps && { allowed: customer.reps }) },
    ],
  };
}
