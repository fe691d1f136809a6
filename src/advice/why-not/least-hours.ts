// Lower limits on the time between a customer and where a day starts or ends. Where the triangle inequality fails, the way by other
// customers can be quicker than the direct drive, even with the visits there.
import type { IndexedProblem } from "../../model/indexed";
import type { Problem } from "../../model/problem";
import type { RepDay } from "../../model/rep-day";
import { allDays, mayBeVisitedBy, mostVisits } from "../../model/rules";

/** Hours from the start of a rep's day to a customer, who is given as a place, and from there to the day's end. */
export interface Ways {
  out(repDay: RepDay, customer: number): number;
  back(repDay: RepDay, customer: number): number;
}

/** The searches for all reps may look up this many drives, which takes a few tenths of a second. */
const MOST_LOOK_UPS = 12e6;

/** Rounding makes a way by one more customer at most one step shorter, which a visit of that length undoes. */
function directIsQuickest({ travel, customers }: Problem): boolean {
  const step = travel.rounding?.step ?? 0;
  return travel.kind !== "matrix" && !travel.known?.length && customers.every(({ duration }) => duration >= step);
}

/** Dijkstra's algorithm on the complete graph, by customer. Waiting is left out, so no tour is quicker. */
function quickestWays(
  { problem }: IndexedProblem,
  base: number,
  source: number,
  drive: (from: number, to: number) => number,
): Float64Array {
  const { reps, customers } = problem;
  const least = Float64Array.from(customers, (_, k) => drive(source, reps.length + k));
  const open = customers.flatMap((customer, k) =>
    mayBeVisitedBy(customer, reps[base]) && mostVisits(customer) > 0 && customer.windows?.length !== 0 ? k : [],
  );
  while (open.length) {
    let nearest = 0;
    for (let k = 1; k < open.length; k++) if (least[open[k]] < least[open[nearest]]) nearest = k;
    const [via] = open.splice(nearest, 1);
    const leaving = least[via] + customers[via].duration;
    for (const k of open) {
      if (leaving < least[k]) least[k] = Math.min(least[k], leaving + drive(reps.length + via, reps.length + k));
    }
  }
  return least;
}

export function directHours({ hours }: IndexedProblem): Ways {
  return { out: ({ start }, customer) => hours(start, customer), back: ({ end }, customer) => hours(customer, end) };
}

/** Undefined where working them out would hold up the run. */
export function leastHours(indexed: IndexedProblem): Ways | undefined {
  const { problem, hours } = indexed;
  if (directIsQuickest(problem)) return directHours(indexed);
  const first = problem.reps.length;
  const searches = problem.reps.reduce((sum, _, place) => {
    const days = allDays(problem).map((day) => indexed.repDay(place, day));
    return sum + new Set(days.map(({ start }) => start)).size + new Set(days.map(({ end }) => end)).size;
  }, 0);
  if ((searches / 2) * problem.customers.length ** 2 > MOST_LOOK_UPS) return undefined;
  const waysFrom = (side: "start" | "end", drive: IndexedProblem["hours"]): Ways["out"] => {
    const ways = problem.reps.map(() => new Map<number, Float64Array>());
    return ({ base, [side]: source }, customer) => {
      if (!ways[base].has(source)) ways[base].set(source, quickestWays(indexed, base, source, drive));
      return ways[base].get(source)![customer - first];
    };
  };
  return { out: waysFrom("start", hours), back: waysFrom("end", (from, to) => hours(to, from)) };
}
