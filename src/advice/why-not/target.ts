import type { IndexedProblem } from "../../model/indexed";
import type { Customer, TimeWindow } from "../../model/problem";
import { allDays, startWindows } from "../../model/rules";

/** A customer who has no visit yet, with the start windows of each day from day 1. */
export interface Target {
  customer: Customer;
  place: number;
  windows: TimeWindow[][];
}

export const hasNoQuota = ({ quotas }: Customer, day: number): boolean =>
  quotas?.some(({ days, max }) => max === 0 && days.includes(day)) ?? false;

export function targetOf({ problem }: IndexedProblem, customer: Customer, place: number): Target {
  const windows = allDays(problem).map((day) => (hasNoQuota(customer, day) ? [] : startWindows(customer, day)));
  return { customer, place, windows };
}
