// Exact pricing on several workers. The proof's worker goes through the shifts from the first, and others take them
// from the last. It never waits for them, so a slow or dead helper costs nothing.
import type { Instance } from "../instance/instance";
import type { Shift } from "../instance/shifts";
import type { Prices } from "../master/prices";
import { Pricer, type PricingResult } from "../pricing/pricer";
import { instanceAt, type Stage } from "./stages";

/** What pricing any shift in one round takes, as plain data. */
export interface PricingRound {
  id: number;
  stage: Stage;
  /** By customer: whom it remembers. */
  memories: number[][];
  /** By shift. Those that no open shift needs are left out. */
  prices: (Omit<Prices, "shift"> | undefined)[];
  /** The shifts to price. */
  shifts: number[];
  threshold: number;
  mostTrips: number;
  /** The most that any trip has. */
  mostNights: number;
  /** About how long each takes. */
  secondsByShift: number;
}

export interface PricedShift {
  round: number;
  shift: number;
  /** The stops of each day of each trip. */
  trips: number[][][];
  best: number;
}

/** The proof's side. */
export class PricingHelpers {
  /** The shift that the proof has come to in its last round; Infinity once that is over. */
  position = Infinity;
  private round = 0;
  private readonly results = new Map<number, PricedShift>();

  /** `workers` counts the proof's own too. */
  constructor(
    readonly workers: number,
    private readonly announce: (round: PricingRound) => void,
  ) {}

  open(round: Omit<PricingRound, "id">): void {
    this.results.clear();
    this.announce({ ...round, id: ++this.round });
  }

  close(): void {
    this.round++;
    this.results.clear();
    this.position = Infinity;
  }

  receive(results: PricedShift[]): void {
    for (const result of results) if (result.round === this.round) this.results.set(result.shift, result);
  }

  resultFor(shift: Shift): PricingResult | undefined {
    this.position = shift.index;
    const result = this.results.get(shift.index);
    if (!result) return undefined;
    const trips = result.trips.map((days) => {
      let on = shift;
      return days.map((stops, day) => ({ shift: (on = day > 0 ? (on.next as Shift) : on), stops }));
    });
    return { trips, best: result.best, isProved: true };
  }
}

/** A helper's side. */
export class PricingService {
  private readonly memories = { of: [] as number[][] };
  private current: { stage: Stage; instance: Instance; pricer: Pricer } | undefined;

  constructor(private readonly real: Instance) {}

  /** Leaves out the shifts that it could not prove. */
  price(round: PricingRound, deadline: number): PricedShift[] {
    const { stage, threshold, mostTrips } = round;
    if (this.current?.stage !== stage) {
      const instance = instanceAt(this.real, stage);
      this.current = { stage, instance, pricer: new Pricer(instance, this.memories) };
    }
    const { instance, pricer } = this.current;
    this.memories.of = round.memories;
    const pricesOf = (shift: Shift): Prices => ({ ...(round.prices[shift.index] as Omit<Prices, "shift">), shift });
    return round.shifts.flatMap((shift) => {
      const request = { effort: "exact", threshold, mostTrips, deadline } as const;
      const { trips, best, isProved } = pricer.price(instance.shifts[shift], pricesOf, request);
      return isProved
        ? { round: round.id, shift, trips: trips.map((days) => days.map(({ stops }) => stops)), best }
        : [];
    });
  }
}
