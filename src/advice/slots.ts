// Where one more visit fits into a plan, and what it costs there.
import { checkWeek } from "../model/check-week";
import type { IndexedProblem } from "../model/indexed";
import { draftOf, type Tour, type TourDraft } from "../model/plan";
import { alongRoute, drivable, originsOf, routeOf, type Route } from "../model/route";
import { mayBeVisitedBy, openWindows } from "../model/rules";
import { scheduleTour } from "../model/schedule";
import { teamDaysOf } from "./why-not/rep-days";

export interface Slot {
  /** With the visit, and with its times. */
  tour: Tour;
  /** The customer at whose place the rep spent the night before. */
  origin?: string;
  /** The visits that have to make room. */
  instead: string[];
  /** The added hours on the road. */
  driving: number;
  /** Of that driving and of a further day, plus the margins of `instead`. The visit's own margin is left out. */
  cost: number;
  /** What the plan's value falls by, also leaving out that margin. It has the steering, which `cost` has not. */
  loss: number;
}

/** A slot whose room is made by visits that go to the tour which the new one has left. The figures count both tours. */
export interface Swap extends Slot {
  /** That tour, with them. */
  vacated: Tour;
  swapped: string[];
}

/** One rep's day, which has no stops yet if it is free. */
interface Day {
  draft: TourDraft;
  tour?: Tour;
  origin?: string;
  /** What the visit earns less with this rep than with the best one on that day. */
  handicap: number;
}

type Way = Omit<Slot, "tour"> & { draft: TourDraft };

/** At most this many neighbouring visits make room. */
const MOST_DISPLACED = 2;

const sum = (figures: number[]): number => figures.reduce((total, figure) => total + figure, 0);

function figuresOf(indexed: IndexedProblem, route: Route | undefined): Record<"driving" | "money" | "value", number> {
  if (!route) return { driving: 0, money: 0, value: 0 };
  const { visits, driveHome, repDay, value } = route;
  const hours = sum([...visits.map(({ drive }) => drive), driveHome].map(drivable));
  const steering = sum(visits.map(({ customer }) => repDay.earns(customer) - customer.profit));
  return { driving: hours - sum(alongRoute(route, indexed.parking)), money: value - steering, value };
}

/** The best first, whether or not they keep the rules. A tour that stays over keeps its last stop. */
function waysInto(indexed: IndexedProblem, { draft, tour, origin, handicap }: Day, id: string, most: number): Way[] {
  const { customer } = indexed.customers.get(id)!;
  const before = figuresOf(indexed, tour && routeOf(indexed, draft, origin));
  const movable = draft.stops.length - Number(!!draft.staysOver);
  const gaps = Array.from({ length: most }, (_, k) =>
    Array.from({ length: Math.max(0, movable - k) }, (_, at) => draft.stops.slice(at, at + k + 1)),
  );
  return [[], ...gaps.flat()]
    .flatMap((instead) => {
      const others = draft.stops.filter((stop) => !instead.includes(stop));
      return Array.from({ length: movable - instead.length + 1 }, (_, at): Way => {
        const tried = { ...draft, stops: [...others.slice(0, at), id, ...others.slice(at)] };
        const route = routeOf(indexed, tried, origin)!;
        const { driving, money, value } = figuresOf(indexed, route);
        return {
          draft: tried,
          origin,
          instead,
          driving: driving - before.driving,
          cost: before.money - money + customer.profit,
          loss: before.value - value + route.repDay.earns(customer) + handicap,
        };
      });
    })
    .sort((a, b) => a.loss - b.loss);
}

/** Gives the test whether new tours for these days break no further rule of the week. */
function weekTest(indexed: IndexedProblem, tours: Tour[], days: Day[], id: string): (changed: Tour[]) => boolean {
  // Only the rules of these reps and of these customers can be broken.
  const ids = new Set([id, ...days.flatMap(({ draft }) => draft.stops)]);
  const customers = [...ids].flatMap((each) => indexed.customers.get(each)?.customer ?? []);
  const part = { ...indexed, problem: { ...indexed.problem, customers, lockedTours: undefined } };
  const related = tours.filter(
    ({ rep, stops }) => days.some(({ draft }) => draft.rep === rep) || stops.some(({ customer }) => ids.has(customer)),
  );
  const faultsOf = (some: Tour[]): string[] => checkWeek(part, some).map((fault) => JSON.stringify(fault));
  const known = new Set(faultsOf(related));
  const others = related.filter((other) => days.every(({ tour }) => other !== tour));
  return (changed) => faultsOf([...others, ...changed]).every((fault) => known.has(fault));
}

function bestSlot(indexed: IndexedProblem, tours: Tour[], day: Day, id: string): Slot | undefined {
  const keepsRules = weekTest(indexed, tours, [day], id);
  for (const { draft, ...way } of waysInto(indexed, day, id, MOST_DISPLACED)) {
    const { tour, faults } = scheduleTour(indexed, draft, day.origin);
    if (faults.length === 0 && keepsRules([tour!])) return { ...way, tour: tour! };
  }
  return undefined;
}

type Wish = (tour: Pick<Tour, "rep" | "day">) => boolean;

function daysFor(indexed: IndexedProblem, tours: Tour[], id: string, isWanted: Wish): Day[] {
  const { customer } = indexed.customers.get(id)!;
  const origins = originsOf(tours.map(draftOf));
  const taken = new Map(tours.map((tour, index) => [`${tour.day} ${tour.rep}`, { tour, origin: origins[index] }]));
  const allowed = teamDaysOf(indexed).filter(({ rep }) => mayBeVisitedBy(customer, rep));
  const earns = (place: number, day: number): number => indexed.repDay(place, day).earns(customer);
  return allowed.flatMap(({ rep, place, open }) =>
    open.flatMap((day) => {
      const own = taken.get(`${day} ${rep.id}`);
      const draft = own ? draftOf(own.tour) : { rep: rep.id, day, stops: [] };
      if (!isWanted(draft) || openWindows(customer, day).length === 0 || draft.stops.includes(id)) return [];
      const handicap = Math.max(...allowed.map((other) => earns(other.place, day))) - earns(place, day);
      return { draft, ...own, handicap };
    }),
  );
}

/**
 * For each rep and day, the best way to add a visit that breaks no further rule, with the other visits in their order.
 * The best come first, and days are looked at only as far as the caller reads. To move a visit, take it out first.
 */
export function* slotsFor(
  indexed: IndexedProblem,
  tours: Tour[],
  customer: string,
  isWanted: Wish = () => true,
): Generator<Slot> {
  // A planned visit earns more than its detour costs, so displacing one does not make a day cheaper than this.
  const days = daysFor(indexed, tours, customer, isWanted)
    .map((day) => ({ day, least: waysInto(indexed, day, customer, 0)[0].loss }))
    .sort((a, b) => a.least - b.least);
  const found: Slot[] = [];
  for (const { day, least } of days) {
    while (found.length > 0 && found[0].loss <= least) yield found.shift()!;
    const slot = bestSlot(indexed, tours, day, customer);
    if (slot) found.push(slot);
    found.sort((a, b) => a.loss - b.loss);
  }
  yield* found;
}

/** The first of the ways that keeps the rules of its day. */
function firstFitting(indexed: IndexedProblem, ways: Way[]): Slot | undefined {
  for (const { draft, ...way } of ways) {
    const { tour, faults } = scheduleTour(indexed, draft, way.origin);
    if (faults.length === 0) return { ...way, tour: tour! };
  }
  return undefined;
}

type Refuge = Pick<Swap, "vacated" | "swapped" | "driving" | "cost" | "loss">;

/** Puts as many of the visits as fit into the day, and gives what that changes against losing them. */
function refugeFor(indexed: IndexedProblem, day: Day, ids: string[]): Refuge | undefined {
  const { place } = indexed.reps.get(day.draft.rep)!;
  return ids.reduce<Refuge | undefined>((found, id) => {
    const { customer } = indexed.customers.get(id)!;
    const now = found ? { ...day, tour: found.vacated, draft: draftOf(found.vacated) } : day;
    const isMovable = !customer.meeting && !now.draft.stops.includes(id);
    const slot = isMovable && firstFitting(indexed, waysInto(indexed, now, id, 0));
    if (!slot) return found;
    return {
      vacated: slot.tour,
      swapped: [...(found?.swapped ?? []), id],
      driving: (found?.driving ?? 0) + slot.driving,
      cost: (found?.cost ?? 0) + slot.cost - customer.profit,
      loss: (found?.loss ?? 0) + slot.loss - day.handicap - indexed.repDay(place, day.draft.day).earns(customer),
    };
  }, undefined);
}

/** The best way into the tour `to` for a visit that has been taken out of `from`, where others take its place. */
export function swapFor(
  indexed: IndexedProblem,
  tours: Tour[],
  id: string,
  [from, to]: Pick<Tour, "rep" | "day">[],
): Swap | undefined {
  const [source, target] = [from, to].map((end) =>
    daysFor(indexed, tours, id, ({ rep, day }) => rep === end.rep && day === end.day).at(0),
  );
  if (!source || !target) return undefined;
  const byDisplaced = new Map<string[], Way[]>();
  for (const way of waysInto(indexed, target, id, MOST_DISPLACED))
    byDisplaced.set(way.instead, [...(byDisplaced.get(way.instead) ?? []), way]);
  const swaps = [...byDisplaced].flatMap(([displaced, ways]): Swap | [] => {
    const refuge = refugeFor(indexed, source, displaced);
    const slot = refuge && firstFitting(indexed, ways);
    if (!slot) return [];
    return {
      ...slot,
      ...refuge,
      instead: displaced.filter((each) => !refuge.swapped.includes(each)),
      driving: slot.driving + refuge.driving,
      cost: slot.cost + refuge.cost,
      loss: slot.loss + refuge.loss,
    };
  });
  const keepsRules = weekTest(indexed, tours, [source, target], id);
  return swaps
    .sort((a, b) => a.instead.length - b.instead.length || a.loss - b.loss)
    .find(({ tour, vacated }) => keepsRules([tour, vacated]));
}
