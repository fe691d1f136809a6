// What has happened by a moment: the tours that are over, and the beginnings of those that are under way.
import type { IndexedProblem } from "../../model/indexed";
import { draftOf, type Stop, type Tour, type TourDraft } from "../../model/plan";
import { SLACK } from "../../model/problem";
import { drivable, routeOf, type Route } from "../../model/route";
import { hourLimitsOf, isInside, mayBeVisitedBy, startWindows } from "../../model/rules";
import { scheduleTour, tidy } from "../../model/schedule";
import { tourKey, withDrivesHome } from "../../sheets/results/draft/draft";
import { isAmong, type Underway } from "./underway";

/** Its times are fact. Its value follows the present inputs, like that of any tour. */
export interface PastTour {
  /** One that is under way ends here as if the rep drove home next. */
  tour: Tour;
  /** The customer at whose place the rep spent the night before. */
  origin?: string;
  /** The place of its last visit. */
  place: number;
  /** Of a tour under way: the time from which the rep can go on. */
  freeAt?: number;
}

const routeFor = (indexed: IndexedProblem, tour: Tour, origin?: string): Route =>
  routeOf(indexed, draftOf(tour), origin)!;

export const valued = (indexed: IndexedProblem, tour: Tour, origin?: string): Tour => ({
  ...tour,
  value: tidy(routeFor(indexed, tour, origin).value),
});

/** The last customer of a tour that stays over. */
export const nightAt = (indexed: IndexedProblem, tour: Tour | undefined): string | undefined =>
  tour?.staysOver ? tour.stops.findLast(({ customer }) => indexed.customers.has(customer))?.customer : undefined;

function endOf({ customers }: IndexedProblem, { depart, stops }: Pick<Tour, "depart" | "stops">): number {
  const last = stops.at(-1);
  return last ? last.start + (customers.get(last.customer)?.customer.duration ?? 0) : depart;
}

/** The draft's first stops, as far as they were handed out in this order. Customers who have left the list stay. */
function stopsAsHandedOut(indexed: IndexedProblem, ids: string[], handed: Tour | undefined): Stop[] {
  let next = 0;
  return (handed?.stops ?? []).filter(({ customer }) => {
    if (customer !== ids[next]) return !indexed.customers.has(customer);
    next++;
    return true;
  });
}

/** A tour of an earlier day. Where the planner has corrected it, the times from there on are worked out. */
function finishedTour(indexed: IndexedProblem, draft: TourDraft, handed: Tour | undefined, origin?: string): Tour {
  const kept = stopsAsHandedOut(indexed, draft.stops, handed);
  const fresh = (): Tour => scheduleTour(indexed, draft, origin).tour!;
  if (!handed || (kept.length === 0 && handed.stops.length + draft.stops.length > 0)) return fresh();
  const { repDay, visits, driveHome } = routeOf(indexed, draft, origin)!;
  const stops = [...kept];
  const after = (drive: number): number => {
    const free = endOf(indexed, { depart: handed.depart, stops });
    const pause = handed.break !== undefined && handed.break >= free - SLACK ? (repDay.break?.duration ?? 0) : 0;
    return tidy(free + drivable(drive) + (handed.break! <= free + drivable(drive) ? pause : 0));
  };
  for (const { customer, drive } of visits)
    if (!kept.some((stop) => stop.customer === customer.id)) stops.push({ customer: customer.id, start: after(drive) });
  const endsAlike = stops.at(-1) === handed.stops.at(-1) && !draft.staysOver === !handed.staysOver;
  const back = endsAlike ? handed.return : after(driveHome);
  const { break: pause, depart, value } = handed;
  const rested = pause !== undefined && pause < back && { break: pause };
  return { ...draft, depart, return: back, value, stops, ...rested };
}

/**
 * Whether the rep has had to set off for a visit, and can still make it. Such a visit stays, or planning again would
 * put the rep back at the last door and make them late for it.
 */
function isOnTheWay(indexed: IndexedProblem, tour: Tour, free: number, origin?: string): boolean {
  const { rep, repDay, visits } = routeFor(indexed, tour, origin);
  const { customer, drive } = visits.at(-1) ?? {};
  const { start, customer: id } = tour.stops.at(-1)!;
  if (customer?.id !== id || !repDay.works || !mayBeVisitedBy(customer, rep)) return false;
  const pause = tour.break! >= free - SLACK && tour.break! < start ? (repDay.break?.duration ?? 0) : 0;
  return (
    repDay.clock.hoursBetween(free, start) < drive! + pause - SLACK &&
    start >= repDay.from &&
    start + customer.duration <= repDay.to + SLACK &&
    !repDay.busyDuring(Math.min(free, start), start + customer.duration) &&
    startWindows(customer, tour.day).some((window) => isInside(start, window))
  );
}

/** Undefined if the rep has not set off. */
function todaysTour(
  indexed: IndexedProblem,
  { from: { time: now }, done }: Underway,
  draft: TourDraft,
  handed: Tour,
  origin?: string,
): Pick<PastTour, "tour" | "freeAt"> | undefined {
  const known = stopsAsHandedOut(indexed, draft.stops, handed);
  if (handed.stops.length + draft.stops.length === 0) return handed.depart < now ? { tour: handed } : undefined;
  const last = known.findLastIndex(({ customer, start }) => start < now - SLACK || isAmong(done, customer, draft.day));
  const stops = known.slice(0, last + 1);
  const { repDay } = routeOf(indexed, draft, origin)!;
  const tookBreak = (): boolean => handed.break! < Math.max(now - SLACK, stops.at(-1)?.start ?? 0);
  const freeAt = (): number =>
    Math.max(
      now,
      stops.length > 0 ? endOf(indexed, { ...handed, stops }) : now,
      tookBreak() ? handed.break! + (repDay.break?.duration ?? 0) : now,
    );
  const next = known.at(last + 1);
  const hasLeft = stops.length > 0 ? endOf(indexed, { ...handed, stops }) < now : handed.depart < now;
  if (next && hasLeft && isOnTheWay(indexed, { ...handed, stops: [...stops, next] }, freeAt(), origin))
    stops.push(next);
  if (stops.length === 0) return undefined;

  const { rep, day, depart } = handed;
  const hasMore = draft.stops.some((id) => !stops.some(({ customer }) => customer === id));
  if (!hasMore && handed.return <= now) return { tour: finishedTour(indexed, draft, handed, origin) };
  const tour = {
    rep,
    day,
    depart,
    return: handed.return,
    value: 0,
    stops,
    ...(tookBreak() && { break: handed.break }),
  };
  const back = freeAt() + drivable(routeFor(indexed, tour, origin).driveHome);
  const isHomeward = stops.at(-1) === handed.stops.at(-1) && !handed.staysOver;
  // Going back to the last door would count hours that the week may not have.
  const isLimited = hourLimitsOf(indexed.problem, repDay.rep).length > 0;
  if (isHomeward && isLimited && !hasMore && back > handed.return + SLACK) return { tour: { ...handed, stops } };
  return {
    tour: isHomeward ? { ...handed, stops } : { ...tour, return: tidy(back) },
    freeAt: tidy(freeAt()),
  };
}

export function withoutMissed(drafts: TourDraft[], { missed }: Underway, days: number): TourDraft[] {
  if (missed.length === 0) return drafts;
  const kept = drafts.map((tour) => ({ ...tour, stops: tour.stops.filter((id) => !isAmong(missed, id, tour.day)) }));
  return withDrivesHome(kept, days);
}

/** By day. `drafts` are the plan as the planner left it, without the missed visits. */
export function pastTours(indexed: IndexedProblem, underway: Underway, drafts: TourDraft[]): PastTour[] {
  const { from, handedOut } = underway;
  // Tours that are left over from another week were never driven in this one.
  if (handedOut.length === 0) return [];
  const handed = new Map(handedOut.map((tour) => [tourKey(tour), tour]));
  const drafted = new Set(drafts.map(tourKey));
  const isKnown = (id: string): boolean => indexed.customers.has(id);
  // The Tours sheet has no row for a customer who has left the list.
  const unlisted = handedOut
    .filter((tour) => !drafted.has(tourKey(tour)) && tour.stops.length > 0)
    .filter(({ stops }) => !stops.some(({ customer }) => isKnown(customer)))
    .map(draftOf);
  const past = new Map<string, PastTour>();
  for (const given of [...drafts, ...unlisted].sort((a, b) => a.day - b.day)) {
    if (given.day > from.day || !indexed.reps.has(given.rep)) continue;
    const draft = { ...given, stops: given.stops.filter(isKnown) };
    const own = handed.get(tourKey(draft));
    const origin = nightAt(indexed, past.get(tourKey({ rep: draft.rep, day: draft.day - 1 }))?.tour);
    const found =
      draft.day < from.day
        ? { tour: finishedTour(indexed, draft, own, origin) }
        : own && todaysTour(indexed, underway, draft, own, origin);
    if (!found) continue;
    const { start, visits } = routeFor(indexed, found.tour, origin);
    const tour = valued(indexed, found.tour, origin);
    past.set(tourKey(draft), { ...found, tour, origin, place: visits.at(-1)?.place ?? start });
  }
  return [...past.values()];
}
