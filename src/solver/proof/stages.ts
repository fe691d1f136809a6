// The problems that smooth column generation solves in turn. Each relaxes the next and is far cheaper to price, so its
// bounds hold for the real problem, and its duals and columns give the next a good start.
import type { Instance } from "../instance/instance";
import { withMergedDays } from "../instance/merged-days";

export type Stage = "withoutDailyHours" | "mergedDays" | "real";

/** The master then holds each rep to the sum of the daily limits, and labels need not be compared by their hours. */
function withoutDailyHours(merged: Instance): Instance {
  const shifts = merged.shifts.map((shift) => ({ ...shift, maxHours: Infinity }));
  for (const shift of shifts) shift.next &&= shifts[shift.next.index];
  return { ...merged, shifts };
}

export function instanceAt(real: Instance, stage: Stage): Instance {
  if (stage === "real") return real;
  return stage === "mergedDays" ? withMergedDays(real) : withoutDailyHours(withMergedDays(real));
}

/** Those that differ from the next. */
export function stagesOf(real: Instance): Stage[] {
  const stages: Stage[] = ["real"];
  if (withMergedDays(real).shifts.length < real.shifts.length) stages.unshift("mergedDays");
  if (real.shifts.some(({ maxHours }) => maxHours < Infinity)) stages.unshift("withoutDailyHours");
  return stages;
}
