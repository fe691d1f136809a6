// Cuts a few neighbouring reps and the customers around them out of a large plan.
import type { Problem } from "../../model/problem";
import { leastVisits, mayBeVisitedBy, mostVisits } from "../../model/rules";
import type { TravelHours } from "../../model/travel";
import type { NumberedTour } from "../instance/instance";
import type { SettledVisit } from "../../model/residual";
import type { Random } from "../search/random";
import type { Region } from "../workers/protocol";

/** A region takes reps until they have about this many working days. */
const REGION_DAYS = 90;
/** Unvisited customers in a region, for each of its working days. */
const OPEN_BY_DAY = 7;

export class Regions {
  /** By rep: the present tours. */
  readonly tours: NumberedTour[][];
  /** By rep: how often it has been searched. */
  readonly turns: number[];
  private readonly isRepTaken: Uint8Array;
  private readonly isCustomerTaken: Uint8Array;

  constructor(
    private readonly problem: Problem,
    private readonly hours: TravelHours,
    private readonly random: Random,
    private readonly mostReps: number,
  ) {
    this.tours = problem.reps.map(() => []);
    this.turns = problem.reps.map(() => 0);
    this.isRepTaken = new Uint8Array(problem.reps.length);
    this.isCustomerTaken = new Uint8Array(problem.customers.length);
  }

  /** No other region has these reps, or may add a visit to these customers, until this one is released. */
  take(): Region | undefined {
    const reps = this.chooseReps();
    if (reps.length === 0) return undefined;
    const visits = this.visits();
    const own = new Set(reps.flatMap((rep) => this.tours[rep].flatMap((tour) => tour.stops)));
    const customers = [...own, ...this.chooseOpen(reps, visits, own)];
    const settled = new Map<number, SettledVisit[]>();
    const region = { reps, customers, settled };
    for (const customer of customers) {
      const outside = (visits[customer] ?? []).filter((tour) => !reps.includes(tour.rep));
      if (outside.length)
        settled.set(
          customer,
          outside.map(({ rep, day }) => ({ rep: this.problem.reps[rep].id, day })),
        );
      this.isCustomerTaken[customer] = 1;
    }
    for (const rep of reps) {
      this.isRepTaken[rep] = 1;
      this.turns[rep]++;
    }
    return region;
  }

  release({ reps, customers }: Region): void {
    for (const rep of reps) this.isRepTaken[rep] = 0;
    for (const customer of customers) this.isCustomerTaken[customer] = 0;
  }

  put(reps: Iterable<number>, tours: NumberedTour[]): void {
    for (const rep of reps) this.tours[rep] = [];
    for (const tour of tours) this.tours[tour.rep].push(tour);
  }

  private visits(): NumberedTour[][] {
    const visits = new Array<NumberedTour[]>(this.problem.customers.length);
    for (const tour of this.tours.flat()) for (const customer of tour.stops) (visits[customer] ??= []).push(tour);
    return visits;
  }

  private daysOf(rep: number): number {
    return this.problem.reps[rep].days?.length ?? this.problem.days;
  }

  /** The rep who has waited longest, and those whose bases are near the ground that rep covers. */
  private chooseReps(): number[] {
    const { problem, random, hours } = this;
    const isFree = (rep: number): boolean =>
      !this.isRepTaken[rep] && this.tours[rep].every(({ stops }) => stops.every((stop) => !this.isCustomerTaken[stop]));
    const free = [...problem.reps.keys()].filter(isFree);
    if (free.length === 0) return [];
    const [first] = sortedBy(free, (rep) => this.turns[rep] + random.next());
    const stops = this.tours[first].flatMap((tour) => tour.stops);
    const centre = stops.length > 0 ? problem.reps.length + random.pick(stops) : first;
    const reps: number[] = [];
    let days = 0;
    for (const rep of sortedBy(free, (other) =>
      other === first ? -1 : hours(other, centre) * (1 + 0.5 * random.next()),
    )) {
      if (reps.length >= this.mostReps || (days >= REGION_DAYS && reps.length >= 3)) break;
      reps.push(rep);
      days += this.daysOf(rep);
    }
    return reps;
  }

  /** Customers who could have another visit, by how far out they lie for these reps; demanded ones count as near. */
  private chooseOpen(reps: number[], visits: NumberedTour[][], own: Set<number>): number[] {
    const { problem, random, hours } = this;
    const firstCustomer = problem.reps.length;
    const radii = reps.map((rep) => {
      const drives = this.tours[rep].flatMap(({ stops }) => stops.map((stop) => hours(rep, firstCustomer + stop)));
      return Math.max((problem.reps[rep].to - problem.reps[rep].from) / 10, ...drives.filter(Number.isFinite));
    });
    const isOpen = (k: number): boolean =>
      !this.isCustomerTaken[k] && !own.has(k) && (visits[k]?.length ?? 0) < mostVisits(problem.customers[k]);
    const remoteness = (k: number): number => {
      const customer = problem.customers[k];
      let least = Number.MAX_VALUE;
      reps.forEach((rep, index) => {
        if (mayBeVisitedBy(customer, problem.reps[rep]))
          least = Math.min(least, hours(rep, firstCustomer + k) / radii[index]);
      });
      const inQuotas = (customer.quotas ?? []).reduce((sum, { min = 0 }) => sum + min, 0);
      const isDemanded =
        (visits[k]?.length ?? 0) < Math.max(leastVisits(customer), customer.fixedVisits?.length ?? 0, inQuotas);
      return least * (isDemanded ? 0.2 : 1 + 0.3 * random.next());
    };
    const days = reps.reduce((sum, rep) => sum + this.daysOf(rep), 0);
    const wanted = Math.max(200, OPEN_BY_DAY * days, 2 * OPEN_BY_DAY * days - own.size);
    return sortedBy([...problem.customers.keys()].filter(isOpen), remoteness).slice(0, Math.min(1000, wanted));
  }
}

function sortedBy(items: number[], keyOf: (item: number) => number): number[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}
