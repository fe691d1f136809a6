// What the optional fields of a problem mean, stated once for the checker, the solver and the advice.
import { SLACK, type Customer, type FixedVisit, type HourLimit, type Problem, type Rep, type TimeWindow } from "./problem";

const ANY_TIME: TimeWindow[] = [{ from: -Infinity, to: Infinity }];

export const worksOn = (rep: Rep, day: number): boolean => !rep.days || rep.days.includes(day);

export const allDays = (problem: Problem): number[] => Array.from({ length: problem.days }, (_, index) => index + 1);

export const workingDays = (problem: Problem, rep: Rep): number[] => allDays(problem).filter((day) => worksOn(rep, day));

export const leastVisits = (customer: Customer): number => customer.minVisits ?? 0;

export const mostVisits = (customer: Customer): number => customer.maxVisits ?? Math.max(1, leastVisits(customer));

export const daysApart = (customer: Customer): number => Math.max(1, customer.minDaysApart ?? 1);

export const fixedVisitOn = (customer: Customer, day: number): FixedVisit | undefined =>
  customer.fixedVisits?.find((visit) => visit.day === day);

export const isInside = (time: number, { from, to }: TimeWindow): boolean => time >= from - SLACK && time <= to + SLACK;

/** The intervals in which a visit may start on a day, whatever is fixed. */
export function openWindows(customer: Customer, day: number): TimeWindow[] {
  return customer.windows?.filter((window) => !window.days || window.days.includes(day)) ?? ANY_TIME;
}

/** The same, narrowed to the fixed time if the day has one. */
export function startWindows(customer: Customer, day: number): TimeWindow[] {
  const windows = openWindows(customer, day);
  const start = fixedVisitOn(customer, day)?.start;
  if (start === undefined) return windows;
  return windows.some((window) => isInside(start, window)) ? [{ from: start, to: start }] : [];
}

export const mayBeVisitedBy = (customer: Customer, rep: Rep): boolean => !customer.reps || customer.reps.includes(rep.id);

/** What is added to a visit's profit. An undefined `rep` stands for one whom no adjustment names. */
export function adjustmentOf({ adjustments }: Customer, rep: string | undefined, day: number): number {
  let sum = 0;
  for (const { amount, days, reps } of adjustments ?? [])
    if ((days?.includes(day) ?? true) && (!reps || (rep !== undefined && reps.includes(rep)))) sum += amount;
  return sum;
}

/** Of these stops, how many count toward a rep's limits on visits. */
export const visitCount = (stops: Customer[]): number => stops.filter(({ meeting }) => !meeting).length;

/** Whether every plan must visit the customer. */
export const isDemanded = (customer: Customer): boolean =>
  leastVisits(customer) > 0 || !!customer.fixedVisits?.length || !!customer.quotas?.some(({ min }) => min);

/** A rep's limits on the hours of several tours, the one over the whole plan included. */
export const hourLimitsOf = (problem: Problem, rep: Rep): HourLimit[] => [
  ...(rep.maxTotalHours === undefined ? [] : [{ days: allDays(problem), max: rep.maxTotalHours }]),
  ...(rep.hourLimits ?? []),
];
