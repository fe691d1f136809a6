import type { IndexedProblem } from "./indexed";
import type { TourDraft } from "./plan";
import type { Customer, Rep } from "./problem";
import type { RepDay } from "./rep-day";

/** A tour's drives, with its ids looked up. Unknown customers are left out. */
export interface Route {
  rep: Rep;
  repDay: RepDay;
  /** The places at which the day starts and ends. */
  start: number;
  end: number;
  visits: { customer: Customer; place: number; drive: number; fromBase: number }[];
  /** To where the day ends; zero where the rep stays over. */
  driveHome: number;
  /** What the visits earn, less driving, the day and the night. A drive without a road counts as nothing. */
  value: number;
}

export const drivable = (hours: number): number => (Number.isFinite(hours) ? hours : 0);

/** `measure` of each drive of a route: to each visit, and then to where the day ends. */
export function alongRoute({ start, visits, end }: Route, measure: (from: number, to: number) => number): number[] {
  const places = [start, ...visits.map(({ place }) => place), end];
  return places.slice(1).map((to, index) => measure(places[index], to));
}

/** `origin` is the customer at whose place the rep spent the night. Undefined for an unknown rep. */
export function routeOf(indexed: IndexedProblem, draft: TourDraft, origin?: string): Route | undefined {
  const base = indexed.reps.get(draft.rep);
  if (!base) return undefined;
  const repDay = indexed.repDay(base.place, draft.day);
  const start = (origin === undefined ? undefined : indexed.customers.get(origin)?.place) ?? repDay.start;
  let at = start;
  const visits = draft.stops.flatMap((id) => {
    const stop = indexed.customers.get(id);
    if (!stop) return [];
    const drive = indexed.hours(at, stop.place);
    at = stop.place;
    return { ...stop, drive, fromBase: indexed.hours(base.place, at) };
  });
  const driveHome = draft.staysOver || at === repDay.end ? 0 : indexed.hours(at, repDay.end);
  const earned = visits.reduce((sum, { customer }) => sum + repDay.earns(customer), 0);
  const driving = visits.reduce((sum, { drive }) => sum + drivable(drive), drivable(driveHome));
  return {
    rep: base.rep,
    repDay,
    start,
    end: draft.staysOver ? at : repDay.end,
    visits,
    driveHome,
    value: earned - repDay.tourCost(driving, draft.staysOver),
  };
}

/** For each draft, the customer at whose place it starts; undefined is the base. */
export function originsOf(drafts: TourDraft[]): (string | undefined)[] {
  const nights = new Map(drafts.filter((d) => d.staysOver).map((d) => [`${d.day + 1} ${d.rep}`, d.stops.at(-1)]));
  return drafts.map(({ day, rep }) => nights.get(`${day} ${rep}`));
}
