// Cuts a plan at a moment. What is left is a problem like any other, for the solver, the checker and the advice.
import { demandsOf, unmetDemandKey, type Demand } from "../../model/demands";
import { indexProblem, type IndexedProblem } from "../../model/indexed";
import type { Tour, TourDraft } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { drivable, routeOf } from "../../model/route";
import { schedulePlan, tidy } from "../../model/schedule";
import { tourKey } from "../../sheets/results/draft/draft";
import { nightAt, pastTours, valued, withoutMissed, type PastTour } from "./past";
import { restProblem } from "./rest-problem";
import { isStandIn, standInFor, tripOf, type Trip } from "./stand-ins";
import type { Underway } from "./underway";

/** The tours of a trip so far as their stand-ins, followed by what the drafts have after the past. */
function split(past: PastTour[], trips: Trip[], from: number, drafts: TourDraft[]): TourDraft[] {
  const begun = new Set(past.map(({ tour }) => tourKey(tour)));
  const standIns = trips.flatMap(({ tours }) =>
    tours.map(({ tour, freeAt }): TourDraft => {
      const { rep, day } = tour;
      if (freeAt === undefined) return { rep, day, stops: [standInFor(tour)], staysOver: true };
      const draft = drafts.find((each) => tourKey(each) === tourKey(tour));
      const further = draft?.stops.filter((id) => !tour.stops.some(({ customer }) => customer === id)) ?? [];
      return { ...draft, rep, day, stops: [standInFor(tour), ...further] };
    }),
  );
  return [...standIns, ...drafts.filter((tour) => tour.day >= from && !begun.has(tourKey(tour)))];
}

/** Whether the rep can get home within the rules: at once, after one more night, or as planned. */
function canGoOn(rest: IndexedProblem, { tours }: Trip, planned: TourDraft[]): boolean {
  const { tour, freeAt } = tours.at(-1)!;
  const own = planned.filter(({ rep }) => rep === tour.rep).sort((a, b) => a.day - b.day);
  const before = own.slice(0, tours.length - 1);
  const today = { rep: tour.rep, day: tour.day, stops: [standInFor(tour)] };
  const ways = [
    ...(freeAt === undefined ? [] : [[...before, today]]),
    [...before, { ...today, staysOver: true }, { rep: tour.rep, day: tour.day + 1, stops: [] }],
    own.slice(0, own.findIndex(({ staysOver }) => !staysOver) + 1 || own.length),
  ];
  return ways.some((way) => schedulePlan(rest, way).faults.every(unmetDemandKey));
}

/** The past with the drive home of a rep who cannot go on, whichever rule that breaks. */
function withDriveHome(indexed: IndexedProblem, past: PastTour[], { tours }: Trip, { from }: Underway): PastTour[] {
  const last = tours.at(-1)!;
  if (last.freeAt !== undefined) return past.map((each) => (each === last ? { ...last, freeAt: undefined } : each));
  const [draft, origin] = [{ rep: last.tour.rep, day: last.tour.day + 1, stops: [] }, nightAt(indexed, last.tour)];
  const { repDay, driveHome, value } = routeOf(indexed, draft, origin)!;
  const depart = Math.max(repDay.from, draft.day === from.day ? from.time : 0);
  const tour = { ...draft, depart, return: tidy(depart + drivable(driveHome)), value: tidy(value) };
  return [...past, { tour, origin, place: repDay.end }];
}

export class Rest {
  readonly problem: Problem;
  /** The given tours, as far as they are still to come. */
  readonly drafts: TourDraft[];
  private readonly whole: IndexedProblem;
  private readonly past: PastTour[];
  private readonly trips: Trip[];

  /**
   * `whole` has its locks, and `given` is the plan as the planner left it. A rep who cannot go on within the rules
   * drives home, unless further visits are to stay `asDrafted`, so that a check can name what they break.
   */
  constructor(
    whole: Problem,
    private readonly underway: Underway,
    given: TourDraft[],
    asDrafted = false,
  ) {
    const indexed = (this.whole = indexProblem(whole));
    const drafts = withoutMissed(given, underway, whole.days);
    let past = pastTours(indexed, underway, drafts);
    let trips = whole.reps.flatMap(
      ({ id }) =>
        tripOf(
          indexed,
          past.filter(({ tour }) => tour.rep === id),
        ) ?? [],
    );
    let problem = restProblem(indexed, underway, past, trips);
    const [rest, planned] = [indexProblem(problem), split(past, trips, underway.from.day, drafts)];
    const hasFurtherVisits = ({ tours }: Trip): boolean => {
      const { tour, freeAt } = tours.at(-1)!;
      const key = tourKey({ rep: tour.rep, day: tour.day + Number(freeAt === undefined) });
      return planned.some((each) => tourKey(each) === key && !each.stops.every(isStandIn));
    };
    const stranded = trips.filter((trip) => !(asDrafted && hasFurtherVisits(trip)) && !canGoOn(rest, trip, planned));
    if (stranded.length > 0) {
      for (const trip of stranded) past = withDriveHome(indexed, past, trip, underway);
      trips = trips.filter((trip) => !stranded.includes(trip));
      problem = restProblem(indexed, underway, past, trips);
    }
    [this.past, this.trips] = [past, trips];
    this.drafts = this.split(drafts);
    this.problem = { ...problem, lockedTours: whole.lockedTours && this.restOfLocks(whole.lockedTours) };
  }

  /** Tours that begin with the same past, as tours of this problem. */
  split(drafts: TourDraft[]): TourDraft[] {
    const ahead = split(this.past, this.trips, this.underway.from.day, drafts);
    const nights = new Set(
      ahead.flatMap(({ rep, day, staysOver }) => (staysOver ? tourKey({ rep, day: day + 1 }) : [])),
    );
    return ahead.filter((tour) => tour.stops.length > 0 || nights.has(tourKey(tour)));
  }

  /** Tours of this problem and the past, as one plan in the order of reps and days. */
  join(tours: Tour[]): Tour[] {
    const all = new Map(this.past.map(({ tour }) => [tourKey(tour), tour]));
    for (const tour of tours) {
      const begun = this.past.find((past) => tourKey(past.tour) === tourKey(tour));
      if (!begun) all.set(tourKey(tour), tour);
      else if (begun.freeAt !== undefined) all.set(tourKey(tour), this.continued(begun, tour));
    }
    const rank = ({ rep }: Tour): number => this.whole.reps.get(rep)?.place ?? 0;
    return [...all.values()].sort((a, b) => rank(a) - rank(b) || a.day - b.day);
  }

  /** A demand of this problem as the planner stated it, before the past met a part of it. */
  stated(demand: Demand): Demand {
    const isSame = (other: Demand): boolean =>
      JSON.stringify({ ...other, visits: 0 }) === JSON.stringify({ ...demand, visits: 0 });
    return ("visits" in demand && demandsOf(this.whole.problem).find(isSame)) || demand;
  }

  private continued({ tour: begun, origin, freeAt }: PastTour, rest: Tour): Tour {
    const further = rest.stops.filter(({ customer }) => !isStandIn(customer));
    const owedBreak = rest.break !== undefined && begun.break === undefined;
    if (further.length === 0 && !rest.staysOver && !owedBreak) return begun;
    const { rep, day, depart } = begun;
    const pause = begun.break! < freeAt! ? begun.break : rest.break;
    const tour = { rep, day, depart, return: rest.return, value: 0, stops: [...begun.stops, ...further] };
    const more = { ...(pause !== undefined && { break: pause }), ...(rest.staysOver && { staysOver: true }) };
    return valued(this.whole, { ...tour, ...more }, origin);
  }

  private restOfLocks(locks: TourDraft[]): TourDraft[] {
    const { underway, past, trips, whole } = this;
    const locked = new Set(locks.map(tourKey));
    const lockedTrips = trips.filter(({ tours }) => locked.has(tourKey(tours.at(-1)!.tour)));
    const atHome = locks.filter(({ stops }) => stops.length === 0);
    const tours = new Map(
      [...atHome, ...withoutMissed(locks, underway, whole.problem.days)].map((tour) => [tourKey(tour), tour]),
    );
    return split(past, lockedTrips, underway.from.day, [...tours.values()]);
  }
}
