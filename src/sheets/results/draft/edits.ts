// What the planner can do to a draft. Any edit is allowed; checking the plan says which rules it breaks.
import type { IndexedProblem } from "../../../model/indexed";
import { OPTIMALITY_TOLERANCE, type TourDraft } from "../../../model/plan";
import { scheduleTour } from "../../../model/schedule";
import type { Draft, TourRef } from "../result";
import { isSameTour, withDrivesHome, type VisitRef } from "./draft";
import { addLock, lockKey, removeLock } from "./locks";

/** `position` counts from 0 among the tour's other visits. Without it, the visit goes where it fits best. */
export type Target = TourRef & { position?: number };

const inserted = (stops: string[], position: number, customer: string): string[] => [
  ...stops.slice(0, position),
  customer,
  ...stops.slice(position),
];

/** The position that breaks the fewest rules, and of those the one that earns the most. */
function bestPosition(indexed: IndexedProblem, tours: TourDraft[], tour: TourDraft, customer: string): number {
  const eve = tours.find((other) => other.staysOver && isSameTour(other, { rep: tour.rep, day: tour.day - 1 }));
  let best = { position: 0, faults: Infinity, value: -Infinity };
  for (let position = 0; position <= tour.stops.length; position++) {
    const tried = scheduleTour(
      indexed,
      { ...tour, stops: inserted(tour.stops, position, customer) },
      eve?.stops.at(-1),
    );
    const [faults, value] = [tried.faults.length, tried.tour?.value ?? 0];
    if (faults < best.faults || (faults === best.faults && value > best.value + OPTIMALITY_TOLERANCE))
      best = { position, faults, value };
  }
  return best.position;
}

export function addVisit(indexed: IndexedProblem, draft: Draft, customer: string, to: Target): Draft {
  const present = draft.tours.find((tour) => isSameTour(tour, to));
  const tour = present ?? { rep: to.rep, day: to.day, stops: [] };
  const position = to.position ?? bestPosition(indexed, draft.tours, tour, customer);
  const changed = { ...tour, stops: inserted(tour.stops, Math.max(0, position), customer) };
  const tours = present ? draft.tours.map((other) => (other === present ? changed : other)) : [...draft.tours, changed];
  return { ...draft, tours: withDrivesHome(tours, indexed.problem.days) };
}

function takeOut(draft: Draft, visit: VisitRef): Draft {
  const tours = draft.tours.map((tour) => {
    const position = isSameTour(tour, visit) ? tour.stops.indexOf(visit.customer) : -1;
    return position < 0 ? tour : { ...tour, stops: tour.stops.filter((_, index) => index !== position) };
  });
  return removeLock({ ...draft, tours }, { ...visit, kind: "visit" });
}

/** The visit's own lock goes with it. */
export function dropVisit(draft: Draft, visit: VisitRef): Draft {
  const { tours, locks } = takeOut(draft, visit);
  return { tours: withDrivesHome(tours, Math.max(0, ...tours.map(({ day }) => day))), locks };
}

/** A locked visit is locked in its new place. A time that was confirmed for another day no longer is. */
export function moveVisit(indexed: IndexedProblem, draft: Draft, visit: VisitRef, to: Target): Draft {
  const moved = addVisit(indexed, takeOut(draft, visit), visit.customer, to);
  const lock = draft.locks.find((other) => lockKey(other) === lockKey({ ...visit, kind: "visit" }));
  if (!lock) return moved;
  const place = { rep: to.rep, day: to.day, customer: visit.customer };
  const keepsTime = lock.kind === "confirmed" && lock.day === to.day;
  return addLock(moved, keepsTime ? { ...lock, ...place } : { kind: "visit", ...place });
}

/** Lets a tour end at its last visit, or at home again. */
export function setNight(indexed: IndexedProblem, draft: Draft, of: TourRef, staysOver: boolean): Draft {
  const tours = draft.tours.map((tour) =>
    isSameTour(tour, of) ? { rep: tour.rep, day: tour.day, stops: tour.stops, ...(staysOver && { staysOver }) } : tour,
  );
  return { ...draft, tours: withDrivesHome(tours, indexed.problem.days) };
}
