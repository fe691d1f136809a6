import { demandKey, type Demand } from "../../../model/demands";
import { NO_ORIGINS, type Origins } from "../../../model/origins";
import { withOverrides, type PlacedVisit } from "../../../model/overrides";
import type { TourDraft } from "../../../model/plan";
import type { Customer, FixedVisit, LockedTour, Problem } from "../../../model/problem";
import { fixedVisitOn, worksOn } from "../../../model/rules";
import type { Draft, Lock } from "../result";
import { tourKey } from "./draft";

type VisitLock = Extract<Lock, { customer: string }>;

/** The same for two locks on the same thing, so a visit is either locked or confirmed. */
export function lockKey(lock: Lock): string {
  if (lock.kind === "day") return `day ${lock.day}`;
  return lock.kind === "tour" ? `tour ${tourKey(lock)}` : JSON.stringify([lock.rep, lock.day, lock.customer]);
}

export const removeLock = (draft: Draft, lock: Lock): Draft => ({
  ...draft,
  locks: draft.locks.filter((other) => lockKey(other) !== lockKey(lock)),
});

export const addLock = (draft: Draft, lock: Lock): Draft => ({
  ...draft,
  locks: [...removeLock(draft, lock).locks, lock],
});

function lockedToursOf(problem: Problem, { tours, locks }: Draft): LockedTour[] {
  const drafted = new Map(tours.map((tour) => [tourKey(tour), tour]));
  const reps = new Map(problem.reps.map((rep) => [rep.id, rep]));
  const locked = new Map<string, TourDraft>((problem.lockedTours ?? []).map((tour) => [tourKey(tour), tour]));
  const lock = (id: string, day: number): void => {
    const [key, rep] = [tourKey({ rep: id, day }), reps.get(id)];
    if (!rep || day > problem.days || locked.has(key)) return;
    const tour = drafted.get(key);
    // A day off stays free without a lock.
    if (!tour && !worksOn(rep, day)) return;
    locked.set(key, tour ?? { rep: id, day, stops: [] });
    // A trip with nights is locked as a whole.
    if (tour?.staysOver) lock(id, day + 1);
    if (drafted.get(tourKey({ rep: id, day: day - 1 }))?.staysOver) lock(id, day - 1);
  };
  for (const each of locks) {
    if (each.kind === "tour") lock(each.rep, each.day);
    if (each.kind === "day") for (const id of reps.keys()) lock(id, each.day);
  }
  return [...locked.values()];
}

/** Where a lock and an appointment of the inputs fall on one day, the appointment's rep and time prevail. */
function withFixedVisit(customer: Customer, lock: VisitLock): Customer {
  const appointment = fixedVisitOn(customer, lock.day);
  const start = appointment?.start ?? (lock.kind === "confirmed" ? lock.start : undefined);
  const fixed: FixedVisit = { day: lock.day, rep: appointment?.rep ?? lock.rep, ...(start !== undefined && { start }) };
  const others = (customer.fixedVisits ?? []).filter(({ day }) => day !== lock.day);
  return { ...customer, fixedVisits: [...others, fixed].sort((a, b) => a.day - b.day) };
}

export const visitsOf = (tours: Pick<TourDraft, "rep" | "day" | "stops">[]): PlacedVisit[] =>
  tours.flatMap(({ rep, day, stops }) => stops.map((customer) => ({ customer, rep, day })));

/** By a lock of their own, or with their tour. */
export const lockedVisits = (problem: Problem, draft: Draft): PlacedVisit[] => [
  ...draft.locks.flatMap((lock) =>
    "customer" in lock ? { customer: lock.customer, rep: lock.rep, day: lock.day } : [],
  ),
  ...visitsOf(lockedToursOf(problem, draft)),
];

/**
 * The problem under the draft's locks. They narrow it, except that what only the rhythm or an owner's claim forbids
 * gives way to them, as far as the reading's `origins` tell.
 */
export function applyLocks(given: Problem, draft: Draft, origins: Origins = NO_ORIGINS): Problem {
  if (draft.locks.length === 0) return given;
  const problem = withOverrides(given, origins, lockedVisits(given, draft));
  const customers = new Map(problem.customers.map((customer) => [customer.id, customer]));
  const reps = new Set(problem.reps.map(({ id }) => id));
  for (const lock of draft.locks) {
    if (!("customer" in lock) || !reps.has(lock.rep) || lock.day > problem.days) continue;
    const customer = customers.get(lock.customer);
    if (customer) customers.set(customer.id, withFixedVisit(customer, lock));
  }
  const lockedTours = lockedToursOf(problem, draft);
  return { ...problem, customers: [...customers.values()], ...(lockedTours.length > 0 && { lockedTours }) };
}

/** The locks that a plan which gave up these demands still keeps. A day that lost one tour keeps its others. */
export function locksKept(problem: Problem, locks: Lock[], givenUp: Demand[]): Lock[] {
  const lost = new Set(givenUp.map(demandKey));
  const keepsTour = (rep: string, day: number): boolean => !lost.has(demandKey({ kind: "lockedTour", rep, day }));
  const kept = locks.flatMap((lock): Lock[] => {
    const { day } = lock;
    if (lock.kind === "tour") return keepsTour(lock.rep, day) ? [lock] : [];
    if (lock.kind !== "day")
      return lost.has(demandKey({ kind: "fixedVisit", customer: lock.customer, day })) ? [] : [lock];
    if (problem.reps.every(({ id }) => keepsTour(id, day))) return [lock];
    const others = problem.reps.filter((rep) => worksOn(rep, day) && keepsTour(rep.id, day));
    return others.map(({ id }) => ({ kind: "tour", rep: id, day }));
  });
  return [...new Map(kept.map((lock) => [lockKey(lock), lock])).values()];
}
