// What happens between a tour's stated times, for the sheets, the hand-outs and the pane's timeline.
import type { IndexedProblem } from "../../../model/indexed";
import type { Origins } from "../../../model/origins";
import { draftOf, type Tour } from "../../../model/plan";
import { SLACK, type Customer, type Place, type Rep, type Span, type TimeWindow } from "../../../model/problem";
import type { RepDay } from "../../../model/rep-day";
import { alongRoute, drivable, originsOf, routeOf, type Route } from "../../../model/route";
import { openWindows } from "../../../model/rules";
import { tidy } from "../../../model/schedule";

/** A drive and the visit or meeting that it leads to. Times and lengths are in hours. */
export interface Leg {
  /** Absent on the way to where the day ends. */
  customer?: Customer;
  leave: number;
  drive: number;
  /** The way back to the car and, after the drive, to the door. `arrival` is at the door. */
  parking: number;
  /** The tour's break, if it falls between `leave` and `start`. */
  break?: Span;
  arrival: number;
  /** Between arrival and start, without the break and busy time. */
  wait: number;
  start: number;
  end: number;
  /** When the visit may start on this day; `from` and `to` are infinite where any time will do. */
  windows: TimeWindow[];
}

export interface Segment extends Span {
  kind: "drive" | "wait" | "break" | "visit" | "meeting";
  /** The id of the customer whom the rep is visiting or heading for. */
  customer?: string;
}

export interface TourLegs {
  tour: Tour;
  route: Route;
  rep: Rep;
  repDay: RepDay;
  /** Where the rep spent the night. */
  origin?: Customer;
  /** Where the day starts and ends, if that is neither the base nor a night away. */
  start?: Place;
  end?: Place;
  /** One for each stop, and then the way home unless the rep stays over. */
  legs: Leg[];
  /** From departure to return, with gaps only for busy time. */
  segments: Segment[];
}

const overlap = (a: Span, b: Span | undefined): number =>
  b ? Math.max(0, Math.min(a.to, b.to) - Math.max(a.from, b.from)) : 0;

/** A drive waits for busy time to end, and goes on after busy time that interrupts it. */
function timedLeg(
  { clock }: RepDay,
  free: number,
  drive: number,
  start: number,
  pause: Span | undefined,
): Omit<Leg, "drive" | "parking" | "end" | "windows"> {
  const leave = Math.max(free, Math.min(start, clock.lastTime(clock.at(free))));
  const driven = clock.at(leave) + drive;
  const interrupts = pause !== undefined && clock.at(pause.from) < driven - SLACK;
  const arrival = Math.min(start, Math.max(leave, clock.firstTime(driven + (interrupts ? pause.to - pause.from : 0))));
  const wait = clock.hoursBetween(arrival, start) - overlap({ from: arrival, to: start }, pause);
  return { leave, ...(pause && { break: pause }), arrival, wait: wait > SLACK ? wait : 0, start };
}

/** `gaps` are in order. Parts of no length are left out. */
export function without({ from, to }: Span, gaps: Span[]): Span[] {
  return [from, ...gaps.map((gap) => gap.to)]
    .map((start, index) => ({ from: Math.max(from, start), to: Math.min(to, gaps[index]?.from ?? to) }))
    .filter((part) => part.to - part.from > SLACK);
}

function segmentsOf({ customer, leave, arrival, start, end, break: pause }: Leg, busy: Span[]): Segment[] {
  const segment = (kind: Segment["kind"], from: number, to: number): Segment[] =>
    (kind === "visit" || kind === "meeting" ? [{ from, to }] : without({ from, to }, busy)).map((span) => ({
      kind,
      ...span,
      ...(customer && { customer: customer.id }),
    }));
  const way = (from: number, to: number): Segment[] => [
    ...segment("drive", from, Math.min(to, arrival)),
    ...segment("wait", Math.max(from, arrival), to),
  ];
  return [
    ...(pause
      ? [...way(leave, pause.from), ...segment("break", pause.from, pause.to), ...way(pause.to, start)]
      : way(leave, start)),
    ...(customer ? segment(customer.meeting ? "meeting" : "visit", start, end) : []),
  ];
}

function tourLegs(indexed: IndexedProblem, tour: Tour, origin: string | undefined): TourLegs | undefined {
  const route = routeOf(indexed, draftOf(tour), origin);
  if (!route) return undefined;
  const { rep, repDay, visits } = route;
  const stops = tour.stops.filter((stop) => indexed.customers.has(stop.customer));
  const { duration = 0 } = repDay.break ?? {};
  let owed = tour.break === undefined ? undefined : { from: tour.break, to: tour.break + duration };
  let leave = tour.depart;
  const parking = alongRoute(route, indexed.parking);
  const legTo = (index: number, drive: number, start: number, customer?: Customer): Leg => {
    const pause = owed && owed.to <= start + 2 * SLACK ? owed : undefined;
    if (pause) owed = undefined;
    const timed = timedLeg(repDay, leave, drivable(drive), start, pause);
    leave = start + (customer?.duration ?? 0);
    return {
      ...timed,
      drive: drivable(drive - parking[index]),
      parking: parking[index],
      ...(customer && { customer }),
      end: leave,
      windows: customer ? openWindows(customer, tour.day) : [],
    };
  };
  const legs = visits.map(({ customer, drive }, index) => legTo(index, drive, stops[index].start, customer));
  // A day that ends away may still end with its break.
  const last = legTo(visits.length, route.driveHome, tour.return);
  const elsewhere = (place: number): Place | undefined => (place === repDay.base ? undefined : indexed.places[place]);
  return {
    tour,
    route,
    rep,
    repDay,
    start: origin === undefined ? elsewhere(repDay.start) : undefined,
    end: tour.staysOver ? undefined : elsewhere(repDay.end),
    origin: origin === undefined ? undefined : indexed.customers.get(origin)?.customer,
    legs: tour.staysOver ? legs : [...legs, last],
    segments: [...legs, last].flatMap((leg) => segmentsOf(leg, repDay.busy)),
  };
}

/** In the order of reps and days. Reps and customers that the problem no longer has are left out. */
function planLegs(indexed: IndexedProblem, tours: Tour[]): TourLegs[] {
  const rank = ({ rep }: Tour): number => indexed.reps.get(rep)?.place ?? 0;
  const sorted = [...tours].sort((a, b) => rank(a) - rank(b) || a.day - b.day);
  const origins = originsOf(sorted.map(draftOf));
  return sorted.flatMap((tour, index) => tourLegs(indexed, tour, origins[index]) ?? []);
}

export type StopLeg = Leg & { customer: Customer };

/** Visits and meetings. */
export const stopsOf = ({ legs }: TourLegs): StopLeg[] => legs.filter((leg): leg is StopLeg => !!leg.customer);

/** The part of the tour's value that is not money. */
export const steeringIn = (legs: TourLegs): number =>
  stopsOf(legs).reduce((sum, { customer }) => sum + legs.repDay.earns(customer) - customer.profit, 0);

/** The tour's value in money. Only a problem file's own adjustments count as part of it, as its author set them. */
export const shownValue = (legs: TourLegs, origins: Origins | undefined): number =>
  origins?.isSteered ? tidy(legs.tour.value - steeringIn(legs)) : legs.tour.value;

/** Every rep of the problem, also one without a tour. */
export function legsByRep(indexed: IndexedProblem, tours: Tour[]): { rep: Rep; tours: TourLegs[] }[] {
  const groups = new Map(indexed.problem.reps.map((rep) => [rep.id, { rep, tours: [] as TourLegs[] }]));
  for (const legs of planLegs(indexed, tours)) groups.get(legs.rep.id)?.tours.push(legs);
  return [...groups.values()];
}
