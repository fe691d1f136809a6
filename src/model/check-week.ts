// The rules that span several tours.
import type { Fault } from "./faults";
import type { IndexedProblem } from "./indexed";
import type { Tour } from "./plan";
import { SLACK, type Customer, type LockedTour } from "./problem";
import { daysApart, leastVisits, mostVisits, visitCount } from "./rules";

/** `tours` are the rep's own, by day. */
function* repFaults(indexed: IndexedProblem, place: number, tours: Tour[]): Generator<Fault> {
  const rep = indexed.problem.reps[place];
  let nights = 0;
  for (const [index, { day, staysOver }] of tours.entries()) {
    const where = { rep: rep.id, day };
    if (tours[index - 1]?.day === day) yield { code: "twoTours", ...where };
    nights = staysOver ? nights + 1 : 0;
    const limit = rep.overnight?.maxNights ?? 0;
    if (nights > limit) yield { code: "tooManyNights", ...where, count: nights, limit };
    if (staysOver && tours[index + 1]?.day !== day + 1) yield { code: "noTourAfterNight", ...where };
  }
  const { id, maxTours = Infinity, maxTotalHours = Infinity, minVisits = 0, maxVisits = Infinity } = rep;
  const hoursOf = (some: Tour[]): number =>
    some.reduce((sum, tour) => sum + indexed.repDay(place, tour.day).hoursOf(tour), 0);
  const hours = hoursOf(tours);
  const stops = tours.flatMap((tour) => tour.stops);
  const count = visitCount(stops.flatMap(({ customer }) => indexed.customers.get(customer)?.customer ?? []));
  if (tours.length > maxTours) yield { code: "tooManyTours", rep: id, count: tours.length, limit: maxTours };
  if (hours > maxTotalHours + SLACK) yield { code: "tooManyHours", rep: id, hours, limit: maxTotalHours };
  for (const { days, max } of rep.hourLimits ?? []) {
    const hours = hoursOf(tours.filter(({ day }) => days.includes(day)));
    if (hours > max + SLACK) yield { code: "tooManyHoursOnDays", rep: id, days, hours, limit: max };
  }
  if (count < minVisits) yield { code: "repTooFewVisits", rep: id, count, limit: minVisits };
  if (count > maxVisits) yield { code: "repTooManyVisits", rep: id, count, limit: maxVisits };
}

/** `tours` has one entry for each visit to the customer, by day. */
function* customerFaults(customer: Customer, tours: Tour[]): Generator<Fault> {
  const counted = { customer: customer.id, count: tours.length };
  if (tours.length > mostVisits(customer)) yield { code: "tooManyVisits", ...counted, limit: mostVisits(customer) };
  else {
    const limit = daysApart(customer);
    for (let next = 1; next < tours.length; next++) {
      const days: [number, number] = [tours[next - 1].day, tours[next].day];
      if (days[1] - days[0] < limit) yield { code: "visitsTooClose", customer: customer.id, days, limit };
    }
  }
  if (tours.length < leastVisits(customer)) yield { code: "tooFewVisits", ...counted, limit: leastVisits(customer) };
  for (const { days, min = 0, max = Infinity } of customer.quotas ?? []) {
    const onDays = { customer: customer.id, days, count: tours.filter(({ day }) => days.includes(day)).length };
    if (onDays.count < min) yield { code: "quotaMissed", ...onDays, limit: min };
    if (onDays.count > max) yield { code: "quotaExceeded", ...onDays, limit: max };
  }
  const reps = customer.sameRep ? [...new Set(tours.map(({ rep }) => rep))] : [];
  if (reps.length > 1) yield { code: "severalReps", customer: customer.id, reps };
  // A fixed time is the day's only window, so the check of the tour covers it.
  for (const fixed of customer.fixedVisits ?? []) {
    const isKept = tours.some(({ day, rep }) => day === fixed.day && rep === (fixed.rep ?? rep));
    if (!isKept) yield { code: "fixedVisitMissed", customer: customer.id, ...fixed };
  }
}

function keepsLock(locked: LockedTour, tour: Tour | undefined): boolean {
  const stops = tour?.stops ?? [];
  return (
    !locked.staysOver === !tour?.staysOver &&
    stops.length === locked.stops.length &&
    stops.every((stop, index) => stop.customer === locked.stops[index])
  );
}

export function checkWeek(indexed: IndexedProblem, tours: Tour[]): Fault[] {
  const { problem } = indexed;
  const byRep = new Map(problem.reps.map(({ id }) => [id, [] as Tour[]]));
  const byCustomer = new Map(problem.customers.map(({ id }) => [id, [] as Tour[]]));
  for (const tour of [...tours].sort((a, b) => a.day - b.day)) {
    byRep.get(tour.rep)?.push(tour);
    for (const { customer } of tour.stops) byCustomer.get(customer)?.push(tour);
  }
  const { lockedTours = [] } = problem;
  const tourOn = (rep: string, day: number): Tour | undefined => byRep.get(rep)?.find((tour) => tour.day === day);
  const followsUnlockedNight = ({ rep, day }: LockedTour): boolean =>
    tourOn(rep, day - 1)?.staysOver === true && !lockedTours.some((lock) => lock.rep === rep && lock.day === day - 1);
  return [
    ...problem.reps.flatMap((rep, place) => [...repFaults(indexed, place, byRep.get(rep.id) ?? [])]),
    ...problem.customers.flatMap((customer) => [...customerFaults(customer, byCustomer.get(customer.id) ?? [])]),
    ...lockedTours
      .filter((locked) => !keepsLock(locked, tourOn(locked.rep, locked.day)) || followsUnlockedNight(locked))
      .map(({ rep, day }): Fault => ({ code: "lockedTourChanged", rep, day })),
  ];
}
