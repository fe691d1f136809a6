// A start for the search that joins parts of two good plans, after Nagata and Kobayashi's selective route exchange.
import type { Problem } from "../../model/problem";
import { mostVisits } from "../../model/rules";
import type { NumberedTour } from "../instance/instance";
import type { Random } from "../search/random";

/**
 * A few neighbouring tours of the `donor`, each in place of the rep's tour that is most like it, or of the one on its
 * day where days differ. It need not keep the rules, since the search drops what does not fit.
 */
export function crossover(
  host: NumberedTour[],
  donor: NumberedTour[],
  areDaysAlike: boolean,
  random: Random,
): NumberedTour[] {
  const shared = (tour: NumberedTour, stops: Set<number>): number =>
    tour.stops.filter((stop) => stops.has(stop)).length;
  const best = (tours: NumberedTour[], score: (tour: NumberedTour) => number): NumberedTour | undefined =>
    tours.map((tour) => ({ tour, key: score(tour) + random.next() })).sort((a, b) => b.key - a.key)[0]?.tour;

  let [kept, offered] = [host, donor];
  const given: NumberedTour[] = [];
  /** The customers of the replaced tours whom no given tour has yet. */
  const orphans = new Set<number>();
  const taken = new Set<number>();
  for (let count = 1 + random.below(Math.ceil(donor.length / 2)); count > 0; count--) {
    const tour = best(offered, (other) => shared(other, orphans)) as NumberedTour;
    offered = offered.filter((other) => other !== tour);
    const stops = new Set(tour.stops);
    const own = kept.filter(({ rep, day }) => rep === tour.rep && (areDaysAlike || day === tour.day));
    const replaced = best(own, (other) => shared(other, stops));
    const day = replaced?.day ?? tour.day;
    if (given.some((other) => other.rep === tour.rep && other.day === day)) continue;
    kept = kept.filter((other) => other !== replaced);
    given.push({ ...tour, day });
    for (const stop of replaced?.stops ?? []) if (!taken.has(stop)) orphans.add(stop);
    for (const stop of stops) {
      taken.add(stop);
      orphans.delete(stop);
    }
  }
  const rest = kept.map(({ unfixed: _, ...tour }) => ({
    ...tour,
    stops: tour.stops.filter((stop) => !taken.has(stop)),
  }));
  return [...given, ...rest];
}

/** Whether a tour is, as a rule, as good on one day as on another. */
export const areDaysAlike = ({ customers, reps }: Problem): boolean =>
  reps.every(({ onDays, overnight }) => !onDays?.length && !overnight) &&
  customers.every(
    (customer) =>
      mostVisits(customer) <= 1 &&
      [...(customer.windows ?? []), ...(customer.adjustments ?? [])].every(({ days }) => !days),
  );
