// Who is near whom, and what it takes each rep to get to each customer.
import type { IndexedProblem } from "../model/indexed";
import type { RepDay } from "../model/rep-day";
import { mayBeVisitedBy } from "../model/rules";
import { daysOf, sum, weeklyHours } from "./team";

const NEIGHBOURS = 48;
/** In hours. It stands for no road. */
const FAR = 24;

interface RepTerms {
  days: RepDay[];
  /** Of a week, and of a day on tour. */
  hours: number;
  dayHours: number;
  /** The days that one way out and home can serve. */
  tripDays: number;
  /** Limits on the number of visits, as the least hours that one uses up. */
  leastVisitHours: number;
}

function termsOf(indexed: IndexedProblem, index: number): RepTerms {
  const rep = indexed.problem.reps[index];
  const [days, hours] = [daysOf(indexed, index), weeklyHours(indexed, index)];
  const worked = days.slice(0, rep.maxTours);
  const mostVisits = Math.min(rep.maxVisits ?? Infinity, sum(worked.map(({ maxVisits }) => maxVisits)));
  return {
    days,
    hours,
    dayHours: hours / worked.length || 1,
    tripDays: 1 + (rep.overnight?.maxNights ?? 0),
    leastVisitHours: hours / Math.max(mostVisits, 1e-3),
  };
}

export class Geography {
  readonly reps: RepTerms[];
  /** By customer: the nearest others, nearest first, and the hours from each. */
  readonly neighbours: number[][] = [];
  readonly hops: number[][] = [];
  /** By rep and customer, once asked for. Negative where the rep cannot make the visit. */
  private readonly ways: Float32Array[];

  constructor(readonly indexed: IndexedProblem) {
    const { reps, customers } = indexed.problem;
    this.reps = reps.map((_, rep) => termsOf(indexed, rep));
    this.ways = reps.map(() => new Float32Array(customers.length));
    for (const k of customers.keys()) this.findNeighbours(k);
  }

  /** The hours out to the customer and home again. */
  way(rep: number, customer: number): number {
    return Math.abs(this.signedWay(rep, customer));
  }

  canVisit(rep: number, customer: number): boolean {
    return this.signedWay(rep, customer) > 0;
  }

  private signedWay(rep: number, customer: number): number {
    return (this.ways[rep][customer] ||= this.findWay(rep, customer));
  }

  private findWay(rep: number, k: number): number {
    const { problem, hours } = this.indexed;
    const [customer, place] = [problem.customers[k], problem.reps.length + k];
    const { days, tripDays } = this.reps[rep];
    const wayOn = ({ start, end }: RepDay): number => Math.min(FAR, hours(start, place) + hours(place, end));
    const fits = (day: RepDay): boolean =>
      day.reaches(customer, hours(rep, place)) &&
      wayOn(day) + customer.duration <= tripDays * day.longestTour + 1e-6 &&
      day.visitWindows(customer).length > 0;
    const way = 1e-6 + (days.length ? sum(days.map(wayOn)) / days.length : FAR);
    return mayBeVisitedBy(customer, problem.reps[rep]) && days.some(fits) ? way : -way;
  }

  private findNeighbours(customer: number): void {
    const { problem, hours } = this.indexed;
    const first = problem.reps.length;
    const [near, hops]: number[][] = [[], []];
    for (let other = 0; other < problem.customers.length; other++) {
      if (other === customer) continue;
      const hop = Math.min(FAR, hours(first + other, first + customer));
      if (hop >= (hops[NEIGHBOURS - 1] ?? Infinity)) continue;
      let at = Math.min(hops.length, NEIGHBOURS - 1);
      for (; at > 0 && hops[at - 1] > hop; at--) [near[at], hops[at]] = [near[at - 1], hops[at - 1]];
      [near[at], hops[at]] = [other, hop];
    }
    this.neighbours.push(near);
    this.hops.push(hops);
  }
}
