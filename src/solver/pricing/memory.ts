// The ng-route relaxation (Baldacci, Mingozzi and Roberti): a tour may come back to a customer once it has passed one
// who does not remember that customer. Memories start as the nearest customers worth coming back to, and grow where
// a cycle pays.
import type { Instance } from "../instance/instance";
import type { Trip } from "../master/trips";

/** A label keeps its memory in the bits of one integer. */
const LARGEST_MEMORY = 31;
/** From here down, each customer forgotten loosens the bound of a long tour by about a tenth. */
const SHORT_MEMORY = 6;

export class Memories {
  /** By customer: whom it remembers. */
  readonly of: number[][];
  private largest = LARGEST_MEMORY;
  private ceiling = LARGEST_MEMORY;

  constructor(
    private readonly instance: Instance,
    neighbours: Int32Array[],
    size: number,
    isAttractive: (customer: number) => boolean,
  ) {
    const { hours, duration } = instance;
    // A cycle that takes no time could be run for ever.
    const isInstant = (one: number, other: number): boolean =>
      duration[one] + duration[other] + hours(one, other) + hours(other, one) < 1e-3;
    this.of = neighbours.map((near, customer) => {
      const nearest = near.filter(isAttractive).subarray(0, size);
      return [...near]
        .filter((other) => nearest.includes(other) || isInstant(customer, other))
        .slice(0, LARGEST_MEMORY);
    });
  }

  /** Whether labelling could have made this trip. */
  allows(trip: Trip): boolean {
    return this.cycles(trip).every(({ customer, between }) =>
      between.some((stop) => !this.of[stop].includes(customer)),
    );
  }

  /** Rules out the trip's cycles as far as there is room. Says whether anything changed. */
  forbidCycles(trip: Trip, longest: number): boolean {
    let hasGrown = false;
    for (const { customer, between } of this.cycles(trip)) {
      if (between.length > longest) continue;
      const forgetful = [...new Set(between)].filter((stop) => !this.of[stop].includes(customer));
      if (forgetful.some((stop) => this.of[stop].length >= this.largest)) continue;
      for (const stop of forgetful) this.of[stop].push(customer);
      hasGrown ||= forgetful.length > 0;
    }
    return hasGrown;
  }

  limitTo(size: number): void {
    this.largest = Math.min(size, this.ceiling);
    for (const memory of this.of) memory.splice(this.largest);
  }

  get areShort(): boolean {
    return this.longest <= SHORT_MEMORY;
  }

  /** For good. False if there is nothing left to forget. */
  shorten(): boolean {
    const { longest } = this;
    this.limitTo((this.ceiling = this.areShort ? Math.max(0, longest - 1) : longest >> 1));
    return longest > 0;
  }

  private get longest(): number {
    return this.of.reduce((most, memory) => Math.max(most, memory.length), 0);
  }

  /** A customer with several visits may be visited again after a night. */
  private cycles({ days }: Trip): { customer: number; between: number[] }[] {
    const stops = days.length === 1 ? days[0].stops : days.flatMap((day) => day.stops);
    const cycles: { customer: number; between: number[] }[] = [];
    let dayStart = 0;
    for (const day of days) {
      for (let position = Math.max(1, dayStart); position < dayStart + day.stops.length; position++) {
        const customer = stops[position];
        const before = stops.lastIndexOf(customer, position - 1);
        if (before >= (this.instance.maxVisits[customer] > 1 ? dayStart : 0))
          cycles.push({ customer, between: stops.slice(before + 1, position) });
      }
      dayStart += day.stops.length;
    }
    return cycles;
  }
}
