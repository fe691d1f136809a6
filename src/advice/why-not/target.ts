import type { IndexedProblem } from "../../model/indexed";
import type { Customer, TimeWindow } from "../../model/problem";
import { allDays, startWindows } from "../../model/rules";

/** A customer who has no visit yet, with the start windows of each day from day 1. Like days share one list. */
export interface Target {
  customer: Customer;
  place: number;
  windows: TimeWindow[][];
}

export const hasNoQuota = ({ quotas }: Customer, day: number): boolean =>
  quotas?.some(({ days, max }) => max === 0 && days.includes(day)) ?? false;

export function targetOf({ problem }: IndexedProblem, customer: Customer, place: number): Target {
  const windows = allDays(problem).map((day) => (hasNoQuota(customer, day) ? [] : startWindows(customer, day)));
  const isSame = (a: TimeWindow[], b: TimeWindow[]): boolean =>
    a.length === b.length && a.every((window, k) => window === b[k]);
  return { customer, place, windows: windows.map((own) => windows.find((other) => isSame(own, other))!) };
}
