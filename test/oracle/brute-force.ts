// The optimum of a tiny problem by trying everything: each rep in turn, each day, each tour. Partial plans are merged
// only where the rest of the week cannot tell them apart. To stay a second opinion, this folder takes only types from src.
import type { TourDraft } from "../../src/model/plan";
import type { Problem } from "../../src/model/problem";
import { EPSILON } from "./clock";
import { dayTours, keepBest, type DayTour } from "./day-tours";
import { driveTable } from "./drives";
import { visitLog, type VisitLog } from "./visit-log";
import { hourLimitsOf } from "./workday";

interface PartialPlan {
  log: number;
  value: number;
  last?: { before: PartialPlan["last"]; base: number; day: number; tour: DayTour };
  // The rest is about the rep whose days are being chosen. What no rule limits stays at zero.
  /** Where the rep spends the night; the base stands for not being away. */
  place: number;
  nights: number;
  tours: number;
  visits: number;
  hours: number[];
}

/** Every way to add one rep's days to the plans so far. */
function addRep(
  problem: Problem,
  drives: number[][],
  logs: VisitLog,
  base: number,
  before: PartialPlan[],
): PartialPlan[] {
  const { reps, customers, days } = problem;
  const { id, maxTours = days, minVisits = 0, maxVisits, overnight } = reps[base];
  const limits = hourLimitsOf(problem, base);
  const maxNights = overnight?.maxNights ?? 0;
  const visitsCounted = maxVisits ?? minVisits;
  const toursCounted = maxTours < days ? maxTours : 0;
  const places = maxNights ? drives.length : 1;
  const ownStates = places * (maxNights + 1) * (toursCounted + 1) * (visitsCounted + 1);
  if (logs.size * ownStates > Number.MAX_SAFE_INTEGER || customers.length > 30)
    throw new Error("Too large for brute force");
  const keyOf = ({ log, place, nights, tours, visits }: PartialPlan) =>
    (((log * places + (place % places)) * (maxNights + 1) + nights) * (toursCounted + 1) + tours) *
      (visitsCounted + 1) +
    visits;

  const noHours = limits.map(() => 0);
  let plans = before.map((plan) => ({ ...plan, place: base, nights: 0, tours: 0, visits: 0, hours: noHours }));
  for (let day = 1; day <= days; day++) {
    const lock = problem.lockedTours?.find((locked) => locked.rep === id && locked.day === day);
    const mayRest = !lock || (lock.stops.length === 0 && !lock.staysOver);
    const toursFrom: { tour: DayTour; visited: number; entry: number }[][] = [];
    const next = new Map<number, PartialPlan[]>();
    for (const plan of plans) {
      if (plan.place === base && mayRest) keepBest(next, keyOf(plan), plan);
      if (plan.tours >= maxTours) continue;
      if (lock && plan.place !== base && !problem.lockedTours!.some((l) => l.rep === id && l.day === day - 1)) continue;
      const barred = logs.barred(plan.log, day);
      const night = plan.place === base ? undefined : plan.place;
      toursFrom[plan.place] ??= dayTours(problem, drives, base, day, night).map((tour) => ({
        tour,
        visited: tour.order.reduce((bits, k) => bits | (1 << k), 0),
        entry: logs.entry(tour.order, day),
      }));
      for (const { tour, visited, entry } of toursFrom[plan.place]) {
        if (visited & barred) continue;
        const visits = plan.visits + tour.visits;
        const hours = plan.hours.map((used, limit) => used + tour.hours[limit]);
        const nights = tour.staysOver ? plan.nights + 1 : 0;
        if (visits > (maxVisits ?? Infinity) || nights > maxNights) continue;
        if (limits.some(({ max }, limit) => hours[limit] > max + EPSILON)) continue;
        const extended = {
          log: plan.log + entry,
          value: plan.value + tour.value,
          last: { before: plan.last, base, day, tour },
          place: tour.staysOver ? reps.length + tour.order.at(-1)! : base,
          nights,
          tours: Math.min(plan.tours + 1, toursCounted),
          visits: Math.min(visits, visitsCounted),
          hours,
        };
        keepBest(next, keyOf(extended), extended);
      }
    }
    plans = [...next.values()].flat();
  }

  const done = new Map<number, PartialPlan[]>();
  for (const plan of plans)
    if (plan.place === base && plan.visits >= minVisits) {
      const log = logs.handedOn(plan.log);
      keepBest(done, log, { ...plan, log, hours: [] });
    }
  return [...done.values()].flat();
}

function draftsOf({ reps, customers }: Problem, plan: PartialPlan): TourDraft[] {
  const drafts: TourDraft[] = [];
  for (let step = plan.last; step; step = step.before) {
    const { order, staysOver } = step.tour;
    const stops = order.map((k) => customers[k].id);
    drafts.unshift({ rep: reps[step.base].id, day: step.day, stops, ...(staysOver && { staysOver }) });
  }
  return drafts;
}

/** `optimum` is null where no plan keeps every rule. Meant for up to about 8 customers, 3 reps and 5 days. */
export function bruteForce(problem: Problem): { optimum: number | null; tours: TourDraft[] } {
  const drives = driveTable(problem);
  const logs = visitLog(problem);
  let plans: PartialPlan[] = [{ log: 0, value: 0, place: 0, nights: 0, tours: 0, visits: 0, hours: [] }];
  for (const base of problem.reps.keys()) plans = addRep(problem, drives, logs, base, plans);
  let best: PartialPlan | undefined;
  for (const plan of plans) if (plan.value > (best?.value ?? -Infinity) && logs.meetsDemands(plan.log)) best = plan;
  return best ? { optimum: best.value, tours: draftsOf(problem, best) } : { optimum: null, tours: [] };
}
