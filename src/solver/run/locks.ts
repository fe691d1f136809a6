import { demandKey, unmetDemandKey, withoutDemands, type Demand } from "../../model/demands";
import type { Fault } from "../../model/faults";
import { indexProblem } from "../../model/indexed";
import type { Tour } from "../../model/plan";
import type { LockedTour, Problem } from "../../model/problem";
import { fixedVisitOn } from "../../model/rules";
import { schedulePlan } from "../../model/schedule";

function isPartOf(fault: Fault, locked: LockedTour): boolean {
  if ("rep" in fault)
    return (
      fault.rep === locked.rep &&
      (!("day" in fault) || fault.day === locked.day) &&
      (!("days" in fault) || fault.days.includes(locked.day))
    );
  return "customer" in fault && locked.stops.includes(fault.customer);
}

/** The locked tours with their times, and the locks that break a rule whatever else is planned. */
export function scheduleLocks(problem: Problem): { tours: Tour[]; broken: Demand[] } {
  const locks = problem.lockedTours ?? [];
  if (locks.length === 0) return { tours: [], broken: [] };
  const nights = new Set(locks.filter((lock) => lock.staysOver).map(({ rep, day }) => `${day} ${rep}`));
  const followsNight = ({ rep, day }: LockedTour): boolean => nights.has(`${day - 1} ${rep}`);
  const drafts = locks.filter((lock) => lock.stops.length > 0 || followsNight(lock));
  const { tours, faults } = schedulePlan(indexProblem(problem), drafts);
  const lasting = faults.filter((fault) => unmetDemandKey(fault) === undefined);

  // A trip is kept or given up as a whole, so a fault spreads along its nights.
  const tripOf = (lock: LockedTour): string => {
    let { day } = lock;
    while (nights.has(`${day - 1} ${lock.rep}`)) day--;
    return `${day} ${lock.rep}`;
  };
  const brokenTrips = new Set(locks.filter((lock) => lasting.some((fault) => isPartOf(fault, lock))).map(tripOf));
  const broken = locks.filter((lock) => brokenTrips.has(tripOf(lock)));
  return { tours, broken: broken.map(({ rep, day }) => ({ kind: "lockedTour", rep, day })) };
}

/** The visits with a fixed time on these locked tours, which may be what makes them break a rule. */
export function fixedTimesOn({ customers, lockedTours = [] }: Problem, locks: Demand[]): Demand[] {
  const keys = new Set(locks.map(demandKey));
  return lockedTours
    .filter(({ rep, day }) => keys.has(demandKey({ kind: "lockedTour", rep, day })))
    .flatMap(({ day, stops }) =>
      customers
        .filter((customer) => stops.includes(customer.id) && fixedVisitOn(customer, day)?.start !== undefined)
        .map(({ id }): Demand => ({ kind: "fixedVisit", customer: id, day })),
    );
}

/** A trip's locks stand or fall together; any other demand stands alone. */
export function unitsOf(problem: Problem, demands: Demand[]): Demand[][] {
  const units: Demand[][] = [];
  const locks = demands
    .filter((demand) => demand.kind === "lockedTour")
    .sort((a, b) => a.rep.localeCompare(b.rep) || a.day - b.day);
  for (const lock of locks) {
    const followsNight = problem.lockedTours?.some(
      ({ rep, day, staysOver }) => staysOver && rep === lock.rep && day === lock.day - 1,
    );
    if (followsNight) units[units.length - 1].push(lock);
    else units.push([lock]);
  }
  return [...demands.filter((demand) => demand.kind !== "lockedTour").map((demand) => [demand]), ...units];
}

/** All combinations are tried among this many locks and fixed times. */
const MOST_COMBINED = 8;

/** As few locks and fixed times as possible without which the locked tours keep the rules. Locks are spared first. */
export function leastToUnlock(problem: Problem): Demand[] {
  const { broken } = scheduleLocks(problem);
  const units = unitsOf(problem, [...fixedTimesOn(problem, broken), ...broken]);
  const isEnough = (givenUp: Demand[]): boolean => scheduleLocks(withoutDemands(problem, givenUp)).broken.length === 0;
  if (units.length <= MOST_COMBINED) {
    const subsets = Array.from({ length: 2 ** units.length }, (_, mask) =>
      units.filter((_, k) => mask & (1 << k)).flat(),
    );
    return subsets.sort((a, b) => a.length - b.length).find(isEnough) ?? broken;
  }
  let givenUp = units;
  for (const unit of [...units].reverse()) {
    const fewer = givenUp.filter((other) => other !== unit);
    if (isEnough(fewer.flat())) givenUp = fewer;
  }
  return givenUp.flat().length <= broken.length ? givenUp.flat() : broken;
}
