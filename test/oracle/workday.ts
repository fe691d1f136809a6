// What holds for one rep on one day, and for that rep's visits.
import type { Customer, Problem } from "../../src/model/problem";
import { EPSILON, firstStart, type Busy, type Interval } from "./clock";
import type { Hours } from "./day-length";

export interface Workday extends Hours {
  busy: Busy;
  /** Rows of the drive table. */
  start: number;
  end: number;
}

export function workday({ reps, customers, places = [] }: Problem, base: number, day: number): Workday {
  const rep = reps[base];
  const special = rep.onDays?.find(({ days }) => days.includes(day));
  const placeOf = (id?: string) =>
    id === undefined ? base : reps.length + customers.length + places.map((place) => place.id).indexOf(id);
  return {
    from: special?.from ?? rep.from,
    to: special?.to ?? rep.to,
    break: special?.break === undefined ? rep.break : special.break,
    busy: (special?.busy ?? []).toSorted((a, b) => a.from - b.from),
    start: placeOf(special?.start),
    end: placeOf(special?.end),
  };
}

/** When the rep may start a visit to the customer on that day, were the rep never busy. */
export function openTo(customer: Customer, repId: string, day: number): Interval[] {
  const fixed = customer.fixedVisits?.find((visit) => visit.day === day);
  if (customer.reps?.includes(repId) === false || (fixed?.rep ?? repId) !== repId) return [];
  const open = (customer.windows ?? [{ from: -Infinity, to: Infinity }])
    .filter((window) => window.days?.includes(day) !== false)
    .map(({ from, to }): Interval => [from, to]);
  if (fixed?.start === undefined) return open;
  return firstStart(open, fixed.start) <= fixed.start + EPSILON ? [[fixed.start, fixed.start]] : [];
}

export function earnings({ profit, adjustments = [] }: Customer, repId: string, day: number): number {
  for (const { amount, days, reps } of adjustments)
    if (days?.includes(day) !== false && reps?.includes(repId) !== false) profit += amount;
  return profit;
}

/** The limits on the hours of several days together. */
export function hourLimitsOf({ reps, days }: Problem, base: number): { days: number[]; max: number }[] {
  const { maxTotalHours: max, hourLimits = [] } = reps[base];
  const everyDay = Array.from({ length: days }, (_, index) => index + 1);
  return max === undefined ? hourLimits : [{ days: everyDay, max }, ...hourLimits];
}

export const mostVisits = ({ minVisits = 0, maxVisits }: Customer): number => maxVisits ?? Math.max(minVisits, 1);
