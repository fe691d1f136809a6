// The order of stops and the start times of a new plan, as close to those that were handed out as the rules allow.
import type { IndexedProblem } from "../../model/indexed";
import { draftOf, type Tour, type TourDraft } from "../../model/plan";
import { SLACK } from "../../model/problem";
import { originsOf } from "../../model/route";
import { fixedVisitOn, hourLimitsOf, openWindows } from "../../model/rules";
import { scheduleTour } from "../../model/schedule";
import { tourKey } from "../../sheets/results/draft/draft";
import { isStandIn } from "./stand-ins";

/** By customer id, the most minutes by which a visit may start earlier or later than it was to. */
type Leeway = Map<string, number>;

type Score = (tour: Tour) => number;

const MINUTES_A_DAY = 1440;

/** The least whole number that passes, given that the largest does. */
function least(most: number, passes: (figure: number) => boolean): number {
  if (passes(0)) return 0;
  let [fails, works] = [0, most];
  while (works - fails > 1) {
    const middle = (fails + works) >> 1;
    if (passes(middle)) works = middle;
    else fails = middle;
  }
  return works;
}

/** One tour beside the rep's others. */
class Fitting {
  private readonly starts: Map<string, number>;
  private readonly mostHours: number;
  private readonly hoursOf: (tour: Tour) => number;

  constructor(
    private readonly indexed: IndexedProblem,
    tour: Tour,
    all: Tour[],
    earlier: Tour,
    private readonly origin: string | undefined,
  ) {
    const { rep, place } = indexed.reps.get(tour.rep)!;
    this.starts = new Map(earlier.stops.map(({ customer, start }) => [customer, start]));
    this.hoursOf = (each) => indexed.repDay(place, each.day).hoursOf(each);
    const others = all.filter((other) => other.rep === tour.rep && other !== tour);
    const left = hourLimitsOf(indexed.problem, rep)
      .filter(({ days }) => days.includes(tour.day))
      .map(({ days, max }) =>
        others.reduce((rest, each) => rest - (days.includes(each.day) ? this.hoursOf(each) : 0), max),
      );
    this.mostHours = Math.min(...left);
  }

  /** Undefined if it breaks a rule. */
  private timed(draft: TourDraft, leeway: Leeway = new Map()): Tour | undefined {
    const { day, stops } = draft;
    const entries = [...stops, this.origin ?? []]
      .flat()
      .filter((id) => this.indexed.customers.has(id))
      .map((id) => {
        const entry = this.indexed.customers.get(id)!;
        const [minutes, start] = [leeway.get(id), this.starts.get(id)!];
        if (minutes === undefined || fixedVisitOn(entry.customer, day)?.start !== undefined)
          return [id, entry] as const;
        const windows = openWindows(entry.customer, day)
          .map(({ from, to }) => ({
            from: Math.max(from, start - minutes / 60),
            to: Math.min(to, start + minutes / 60),
          }))
          .filter(({ from, to }) => from <= to + 1e-9);
        return [id, { ...entry, customer: { ...entry.customer, windows } }] as const;
      });
    const { tour, faults } = scheduleTour({ ...this.indexed, customers: new Map(entries) }, draft, this.origin);
    return faults.length === 0 && this.hoursOf(tour!) <= this.mostHours + SLACK / 2 ? tour : undefined;
  }

  /** The least leeway, alike for all visits, with which the tour keeps the rules. */
  private leewayFor(draft: TourDraft): Leeway {
    const alike = (minutes: number): Leeway =>
      new Map(draft.stops.flatMap((id) => (this.starts.has(id) ? [[id, minutes]] : [])));
    return alike(least(MINUTES_A_DAY, (minutes) => !!this.timed(draft, alike(minutes))));
  }

  /** The earlier stops in their earlier order, and each new one where it scores best. Undefined if they do not fit. */
  inEarlierOrder(tour: Tour, score: Score): Tour | undefined {
    const draft = draftOf(tour);
    let stops = [...draft.stops.filter(isStandIn), ...[...this.starts.keys()].filter((id) => draft.stops.includes(id))];
    for (const id of draft.stops.filter((each) => !stops.includes(each))) {
      const [best] = [...stops.keys(), stops.length]
        .map((at) => ({ ...draft, stops: [...stops.slice(0, at), id, ...stops.slice(at)] }))
        .flatMap((tried) => (this.timed(tried) && this.timed(tried, this.leewayFor(tried))) ?? [])
        .sort((a, b) => score(b) - score(a));
      if (!best) return undefined;
      stops = draftOf(best).stops;
    }
    return tour.staysOver && stops.at(-1) !== draft.stops.at(-1) ? undefined : this.timed({ ...draft, stops });
  }

  /** The largest shift is the least possible. Within that, as many visits as can keep their time, from the first on. */
  onTime(tour: Tour): Tour {
    const draft = draftOf(tour);
    if (!this.timed(draft)) return tour;
    const leeway = this.leewayFor(draft);
    const [kept, widest] = [[...leeway.keys()], Math.max(0, ...leeway.values())];
    const fits = (id: string, minutes: number): boolean => !!this.timed(draft, new Map([...leeway, [id, minutes]]));
    for (const id of widest > 0 ? kept : []) if (fits(id, 0)) leeway.set(id, 0);
    for (const id of kept.filter((each) => leeway.get(each)))
      leeway.set(
        id,
        least(widest, (minutes) => fits(id, minutes)),
      );
    return this.timed(draft, leeway) ?? tour;
  }
}

/** Without a `score`, the order stays as it is. So do a locked tour's order, and all of a tour that breaks a rule. */
export function familiarTours(indexed: IndexedProblem, given: Tour[], handedOut: Tour[], score?: Score): Tour[] {
  const earlier = new Map(handedOut.map((tour) => [tourKey(tour), tour]));
  const locked = new Set(indexed.problem.lockedTours?.map(tourKey));
  const origins = originsOf(given.map(draftOf));
  const tours = [...given];
  given.forEach((tour, index) => {
    const before = earlier.get(tourKey(tour));
    if (!before) return;
    const fitting = new Fitting(indexed, tour, tours, before, origins[index]);
    const timed = fitting.onTime(tour);
    const reordered = score && !locked.has(tourKey(tour)) && fitting.inEarlierOrder(tour, score);
    const rival = reordered && fitting.onTime(reordered);
    tours[index] = rival && score(rival) >= score(timed) ? rival : timed;
  });
  return tours;
}
