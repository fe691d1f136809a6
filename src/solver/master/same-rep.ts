// The rule that one rep makes all of a customer's visits. Its linear form is weak, so it is left to branching.
import type { Instance } from "../instance/instance";
import type { RepRules } from "../instance/rep-rules";
import { withTwin } from "../instance/twins";
import type { Fractional } from "./formulation";

/** The customers under this rule whom the columns share between reps, with each rep's visits. */
export function sharedCustomers(
  instance: Instance,
  support: Fractional["support"],
): Map<number, Map<RepRules, number>> {
  const visits = new Map<number, Map<RepRules, number>>();
  for (const { column, amount } of support)
    for (const { shift, stops } of amount > 1e-7 ? (column.trip?.days ?? []) : [])
      for (const stop of stops) {
        if (!instance.sameRep[stop]) continue;
        const customer = Math.min(...withTwin(instance, stop));
        const byRep = visits.get(customer) ?? new Map<RepRules, number>();
        visits.set(customer, byRep.set(shift.rep, (byRep.get(shift.rep) ?? 0) + amount));
      }
  return new Map([...visits].filter(([, byRep]) => byRep.size > 1));
}
