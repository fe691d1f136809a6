// Names the demands that make a problem infeasible, by leaving out all that the proof does not need.
import { demandsOf, withoutDemands, type Demand } from "../../model/demands";
import type { Problem } from "../../model/problem";
import { isDemanded } from "../../model/rules";
import { isMetric } from "../instance/instance";
import { unitsOf } from "./locks";

/** True only on proof. */
export type InfeasibilityTest = (problem: Problem) => Promise<boolean>;

/** Every plan is then as good as any other, so the proof has only to find one or show that there is none. */
const withoutMoney = (problem: Problem): Problem => ({
  ...problem,
  costPerHour: 0,
  reps: problem.reps.map((rep) => ({
    ...rep,
    costPerHour: 0,
    costPerDay: 0,
    overnight: rep.overnight && { ...rep.overnight, cost: 0 },
  })),
  customers: problem.customers.map((customer) => ({ ...customer, profit: 0, adjustments: undefined })),
});

/** The problem with only these demands, and without the customers who cannot help to meet them. */
function keepingOnly(problem: Problem, all: Demand[], kept: Demand[]): Problem {
  const wanted = new Set(kept);
  const relaxed = withoutMoney(
    withoutDemands(
      problem,
      all.filter((demand) => !wanted.has(demand)),
    ),
  );
  const anyoneHelps =
    !isMetric(problem) || relaxed.lockedTours?.length || relaxed.reps.some((rep) => rep.minVisits || rep.overnight);
  if (anyoneHelps) return relaxed;
  return {
    ...relaxed,
    customers: relaxed.customers.filter(isDemanded),
  };
}

/**
 * Every set that is kept has been proved infeasible, so the answer is true whenever time runs out, only longer.
 * Given the time, it is the union of separate conflicts in each of which every demand is needed.
 */
export async function findConflicts(
  problem: Problem,
  isInfeasible: InfeasibilityTest,
  hasTime: () => boolean,
): Promise<Demand[]> {
  const all = demandsOf(problem);
  const conflicts = async (units: Demand[][]): Promise<boolean> =>
    units.length > 0 && hasTime() && isInfeasible(keepingOnly(problem, all, units.flat()));

  const found = new Set<Demand>();
  let rest = unitsOf(problem, all);
  do {
    let kept = rest;
    for (let size = Math.ceil(kept.length / 2); size > 0 && hasTime(); size = size > 1 ? Math.ceil(size / 2) : 0)
      for (let at = 0; at < kept.length;) {
        const fewer = [...kept.slice(0, at), ...kept.slice(at + size)];
        if (await conflicts(fewer)) kept = fewer;
        else at += size;
      }
    if (found.size > 0 && !hasTime()) break;
    for (const demand of kept.flat()) found.add(demand);
    rest = rest.filter(([demand]) => !found.has(demand));
  } while (await conflicts(rest));
  return all.filter((demand) => found.has(demand));
}
