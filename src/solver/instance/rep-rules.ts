// What holds for a rep over several days. What holds on one day is in the rep's shifts.
import { SCHEDULING_SLACK, type Customer, type Problem } from "../../model/problem";
import type { RepDay } from "../../model/rep-day";
import { hourLimitsOf, mayBeVisitedBy, workingDays } from "../../model/rules";
import type { TravelHours } from "../../model/travel";
import { maskOf, mostOver, type DaysLimit } from "./day-masks";

export interface RepRules {
  index: number;
  id: string;
  /** The place of the base. */
  base: number;
  days: number[];
  maxTours: number;
  /** Only those that the rep's tours could exceed. */
  hourLimits: DaysLimit[];
  /** All tours together take no longer than this. */
  mostHours: number;
  minVisits: number;
  maxVisits: number;
  maxNights: number;
  /** By customer: 1 if allowed and within reach. */
  mayVisit: Uint8Array;
}

export function compileRep(
  problem: Problem,
  index: number,
  customers: Customer[],
  hours: TravelHours,
  repDay: (day: number) => RepDay,
): RepRules {
  const rep = problem.reps[index];
  const base = customers.length + index;
  const days = workingDays(problem, rep);
  const maxTours = Math.min(rep.maxTours ?? Infinity, days.length);
  const longestTours = (some: number[]): number =>
    days
      .filter((day) => some.includes(day))
      .map((day) => repDay(day).longestTour)
      .sort((a, b) => b - a)
      .slice(0, maxTours)
      .reduce((sum, length) => sum + length, 0);
  const hourLimits = hourLimitsOf(problem, rep)
    .filter((limit) => limit.max < longestTours(limit.days))
    .map((limit) => ({ days: maskOf(limit.days), max: limit.max }));
  const anyDay = repDay(1);
  const isInReach = (k: number): boolean =>
    anyDay.maxReachHours === Infinity || anyDay.reaches(customers[k], hours(base, k), SCHEDULING_SLACK);
  return {
    index,
    id: rep.id,
    base,
    days,
    maxTours,
    hourLimits,
    mostHours: Math.min(
      longestTours(days),
      mostOver(maskOf(days), hourLimits, (day) => repDay(day).longestTour),
    ),
    minVisits: Math.min(rep.minVisits ?? 0, customers.length * days.length + 1),
    maxVisits: rep.maxVisits ?? Infinity,
    maxNights: Math.max(0, Math.min(rep.overnight?.maxNights ?? 0, maxTours - 1)),
    mayVisit: Uint8Array.from(customers, (customer, k) => Number(mayBeVisitedBy(customer, rep) && isInReach(k))),
  };
}
