// Planning again once the plan is in use: from a moment on, and close to what was handed out.
import { checkPlan } from "../../model/check";
import { demandsOf, withoutDemands, type Demand } from "../../model/demands";
import type { Fault } from "../../model/faults";
import { indexProblem, type IndexedProblem } from "../../model/indexed";
import {
  draftOf,
  gapOf,
  OPTIMALITY_TOLERANCE,
  totalValue,
  type Plan,
  type Tour,
  type TourDraft,
} from "../../model/plan";
import type { Problem } from "../../model/problem";
import { originsOf } from "../../model/route";
import { schedulePlan, scheduleTour, tidy } from "../../model/schedule";
import { withDrivesHome } from "../../sheets/results/draft/draft";
import { defaultTimeLimit, type RunOptions, type Solver } from "../../solver/api";
import type { Clock } from "../clock";
import { familiarTours } from "./familiar-tours";
import type { Rest } from "./rest";
import { isStandIn } from "./stand-ins";
import { Steadiness } from "./steady";

/** Most of a repaired plan is settled from the start, so a fraction of the usual time will do. */
const REPAIR = { share: 0.2, leastSeconds: 5 };

/** Of the time, the most that goes into a repair that hardly moves a start. */
const GENTLE_SHARE = 0.4;

export const repairSeconds = (problem: Problem): number =>
  Math.max(REPAIR.leastSeconds, REPAIR.share * defaultTimeLimit(problem));

/** The tours without the stops that no longer fit, so that the search starts from a plan that keeps the rules. */
function salvaged(indexed: IndexedProblem, drafts: TourDraft[]): TourDraft[] {
  const origins = originsOf(drafts);
  const tours = drafts.map((draft, index) => {
    const fits = (stops: string[]): boolean =>
      !scheduleTour(indexed, { ...draft, stops }, origins[index]).faults.length;
    if (fits(draft.stops)) return draft;
    const isAgreed = (id: string): boolean => !!indexed.customers.get(id)?.customer.fixedVisits?.length;
    const kept = new Set<string>();
    const inOrder = (): string[] => draft.stops.filter((id) => kept.has(id));
    for (const id of [...draft.stops.filter(isAgreed), ...draft.stops.filter((each) => !isAgreed(each))]) {
      kept.add(id);
      if (!fits(inOrder())) kept.delete(id);
    }
    return { ...draft, stops: inOrder() };
  });
  return withDrivesHome(tours, indexed.problem.days);
}

/** A demand of the rep whose stand-in the plan gave up, the one that the plan meets first. */
function demandInstead(problem: Problem, { tours, givenUp = [] }: Plan): Demand | undefined {
  const lost = givenUp.find((demand) => "customer" in demand && isStandIn(demand.customer));
  const rep = lost && problem.customers.find(({ id }) => "customer" in lost && id === lost.customer)!.reps![0];
  if (rep === undefined) return undefined;
  const demands = demandsOf(problem);
  const stops = tours.flatMap((tour) => (tour.rep === rep ? tour.stops : []));
  const candidates = [
    ...stops.flatMap(({ customer }) =>
      isStandIn(customer) ? [] : demands.filter((demand) => "customer" in demand && demand.customer === customer),
    ),
    ...demands.filter((demand) => "rep" in demand && demand.rep === rep),
  ];
  if (candidates.length === 0) throw new Error(`No plan takes ${rep} home.`);
  return candidates[0];
}

/** Gives up the demands that can no longer be met. The solver cannot know that a stand-in is not among those. */
async function nearestPlan(problem: Problem, solver: Solver, options: RunOptions): Promise<Plan> {
  const plan = await solver.solve(problem, options);
  const demand = demandInstead(problem, plan);
  if (!demand) return plan;
  const next = await nearestPlan(withoutDemands(problem, [demand]), solver, options);
  return next.value === null ? next : { ...next, givenUp: [demand, ...(next.givenUp ?? [])] };
}

function withFigures(plan: Plan, tours: Tour[], proved: number): Plan {
  const value = tidy(totalValue(tours));
  const bound = proved - value < 1e-4 ? value : tidy(proved);
  const status = bound - value <= OPTIMALITY_TOLERANCE ? "optimal" : "feasible";
  return { ...plan, status, value, bound, gap: gapOf(value, bound), tours };
}

/**
 * The whole plan, with its past. Its bound holds for the plans that have the same past and, where it is kept close to
 * `handedOut`, keep at least as many visits in place: those earn no less of the bonus, so no more of all else.
 */
export async function solveRest(
  rest: Rest,
  handedOut: Tour[] | undefined,
  solver: Solver,
  clock: Clock,
  { onTours, onProgress, ...options }: RunOptions,
): Promise<Plan> {
  const indexed = indexProblem(rest.problem);
  const steadiness = handedOut && new Steadiness(rest.problem, rest.drafts, handedOut);
  const plain = (tours: Tour[]): Tour[] => steadiness?.plain(tours) ?? tours;
  let offset = 0;
  const solve = (problem: Problem, start: TourDraft[], share: number): Promise<Plan> =>
    nearestPlan(problem, solver, {
      ...options,
      start,
      timeLimit: clock.allow(share),
      giveUp: schedulePlan(indexed, start).faults.length > 0,
      onTours(tours) {
        const whole = rest.join(plain(tours));
        offset = totalValue(whole) - totalValue(tours);
        onTours?.(whole);
      },
      onProgress({ value, bound, ...times }) {
        // The bound of a gentle repair holds for no other.
        const [worth, most] = [value, share < 1 ? null : bound].map((figure) =>
          figure === null ? null : figure + offset,
        );
        const gap = worth === null || most === null ? null : gapOf(worth, most);
        onProgress?.(clock.overall({ ...times, value: worth, bound: most, gap }));
      },
    });

  // The solver cannot weigh start times. So it makes one plan that hardly moves them, and one that is free to.
  const start = salvaged(indexed, rest.drafts);
  const times = handedOut && familiarTours(indexed, schedulePlan(indexed, start).tours, handedOut);
  const gentle = times?.length ? await solve(steadiness!.gentle(times), start, GENTLE_SHARE) : undefined;
  const hasGentle = gentle !== undefined && gentle.value !== null;
  const free = await solve(steadiness?.problem ?? rest.problem, hasGentle ? gentle.tours.map(draftOf) : start, 1);
  if (free.value === null) return free;

  const { givenUp } = free;
  const met = givenUp ? indexProblem(withoutDemands(rest.problem, givenUp)) : indexed;
  const faultsOf = (tours: Tour[]): Fault[] => checkPlan(rest.problem, { tours, value: totalValue(tours), givenUp });
  let tours = free.tours;
  if (steadiness)
    [tours] = [...(hasGentle && faultsOf(plain(gentle.tours)).length === 0 ? [gentle] : []), free]
      .map((plan) => familiarTours(met, plain(plan.tours), handedOut, (tour) => steadiness.score([tour])))
      .sort((a, b) => steadiness.score(b) - steadiness.score(a));
  const [fault] = faultsOf(tours);
  if (fault) throw new Error(`The plan failed its last check: ${JSON.stringify(fault)}`);

  const whole = rest.join(tours);
  const bound = free.bound! - (steadiness?.bonusIn(tours) ?? 0) + totalValue(whole) - totalValue(tours);
  const plan = withFigures(free, whole, bound);
  return givenUp ? { ...plan, givenUp: givenUp.map((demand) => rest.stated(demand)) } : plan;
}
