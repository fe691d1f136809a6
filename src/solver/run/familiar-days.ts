// The solver deals out days that are alike in any order. A planner wants a tour to stay on the day that it had.
import { indexProblem } from "../../model/indexed";
import { draftOf, type Tour, type TourDraft } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { mostVisits, workingDays } from "../../model/rules";
import { schedulePlan, scheduleTour } from "../../model/schedule";

/** The same plan with each rep's tours swapped between days so that more visits keep their day of the earlier plan. */
export function onFamiliarDays(problem: Problem, tours: Tour[], earlier: TourDraft[]): Tour[] {
  const indexed = indexProblem(problem);
  const visitKey = (rep: string, day: number, customer: string): string => JSON.stringify([rep, day, customer]);
  const before = new Set(
    earlier.flatMap(({ rep, day, stops }) => stops.map((customer) => visitKey(rep, day, customer))),
  );
  const kept = (tour: Tour | undefined, day: number): number =>
    tour?.stops.filter(({ customer }) => before.has(visitKey(tour.rep, day, customer))).length ?? 0;
  const hoursOf = (tour: Tour): number =>
    indexed.repDay(indexed.reps.get(tour.rep)?.place ?? 0, tour.day).hoursOf(tour);
  const mayMove = (tour: Tour | undefined, day: number): boolean => {
    if (!tour) return true;
    const customers = tour.stops.flatMap(({ customer }) => indexed.customers.get(customer)?.customer ?? []);
    if (customers.some((customer) => mostVisits(customer) > 1 || customer.fixedVisits?.length || customer.quotas))
      return false;
    const moved = scheduleTour(indexed, { ...draftOf(tour), day });
    return (
      moved.faults.length === 0 &&
      moved.tour !== undefined &&
      Math.abs(moved.tour.value - tour.value) < 1e-9 &&
      hoursOf(moved.tour) <= hoursOf(tour)
    );
  };

  const drafts = problem.reps.flatMap((rep) => {
    const byDay = new Map<number, Tour | undefined>(
      tours.filter((tour) => tour.rep === rep.id).map((tour) => [tour.day, tour]),
    );
    const isLocked = (day: number): boolean =>
      problem.lockedTours?.some((lock) => lock.rep === rep.id && lock.day === day) ?? false;
    const days = workingDays(problem, rep).filter(
      (day) => !isLocked(day) && !byDay.get(day)?.staysOver && !byDay.get(day - 1)?.staysOver,
    );
    for (let hasSwapped = true; hasSwapped;) {
      hasSwapped = false;
      for (const one of days)
        for (const other of days.filter((day) => day > one)) {
          const [a, b] = [byDay.get(one), byDay.get(other)];
          if (kept(a, other) + kept(b, one) <= kept(a, one) + kept(b, other) || !mayMove(a, other) || !mayMove(b, one))
            continue;
          byDay.set(one, b).set(other, a);
          hasSwapped = true;
        }
    }
    return [...byDay].flatMap(([day, tour]) => (tour ? { ...draftOf(tour), day } : []));
  });
  const moved = schedulePlan(indexed, drafts);
  return moved.faults.length === 0 ? moved.tours : tours;
}
