// Remembers the good tours that the search passes through, for the master to recombine.
import type { NumberedTour } from "../instance/instance";
import type { DayTour } from "./day-tour";
import { Random } from "./random";

const MOST_REMEMBERED = 200_000;

export class TourCollector {
  /** By place: a random number. Their sum tells sets of customers apart. */
  private readonly marks: Float64Array;
  /** By shift and set of customers: the best value handed out. */
  private readonly known = new Map<number, number>();
  private fresh = new Map<number, NumberedTour>();

  constructor(placeCount: number) {
    const random = new Random(1);
    this.marks = Float64Array.from(
      { length: placeCount },
      () => random.below(2 ** 22) * 2 ** 22 + random.below(2 ** 22),
    );
  }

  see(tour: DayTour): void {
    if (tour.count === 0 || tour.staysOver || tour.path[0] !== tour.shift.start) return;
    let key = tour.shift.index;
    for (let position = 1; position <= tour.count; position++) key += this.marks[tour.path[position]];
    if (tour.value <= (this.known.get(key) ?? -Infinity) + 1e-9) return;
    if (this.known.size >= MOST_REMEMBERED) this.known.clear();
    this.known.set(key, tour.value);
    this.fresh.set(key, { rep: tour.rep.index, day: tour.day, stops: tour.stops(), staysOver: false });
  }

  /** The tours seen since the last call. */
  take(): NumberedTour[] {
    const tours = [...this.fresh.values()];
    this.fresh = new Map();
    return tours;
  }
}
