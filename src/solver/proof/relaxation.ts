// The master's columns and their pricing together: turns duals into new columns and into bounds.
// See "Why the bound holds at any moment" in docs/method.md.
import type { Instance } from "../instance/instance";
import type { Shift } from "../instance/shifts";
import { reducedCost, type Column, type Duals, type Formulation, type TripColumn } from "../master/formulation";
import type { Prices } from "../master/prices";
import type { Memories } from "../pricing/memory";
import { Pricer, type PricingRequest, type PricingResult } from "../pricing/pricer";
import type { Successors } from "../pricing/successors";
import type { PricingHelpers } from "./shared-pricing";
import type { Stage } from "./stages";

/** One call of exact pricing may take this share of the time left. */
const PATIENCE_SHARE = { usual: 0.4, onShortMemories: 0.7 };
const LEAST_PATIENCE_MILLISECONDS = 3000;
/** After so many shifts, a round is given up if at that pace it needs this many times the time left. */
const SHIFTS_FOR_PACE = 3;
const HOPELESS = 1.5;

/** Long work is written as a generator that yields wherever it may be interrupted. */
export type Work<Result = void> = Generator<void, Result, void>;

export interface Round {
  columns: TripColumn[];
  /** Valid for any duals (Lasdon's bound); Infinity unless every shift was priced exactly. */
  bound: number;
  /** What the bound would be if pricing had missed nothing. */
  estimate: number;
}

/** Of the trip's first shift. */
const daysTaken = ({ trip: { days } }: TripColumn): number => (days[0].shift.next === days[0].shift ? days.length : 1);

export class Relaxation {
  readonly instance: Instance;
  readonly pricer: Pricer;
  /** Whether the pool holds every trip that a better plan can have, so that pricing is a look through it. */
  isEnumerated = false;
  /** The slacks that branching has decided: true where the demand is given up. */
  readonly decidedSlacks = new Map<Column, boolean>();
  /** Milliseconds for the exact pricing of one shift, when last measured. */
  private pace = 0;

  /** `stage` says which relaxation of the real problem the formulation states. */
  constructor(
    readonly formulation: Formulation,
    readonly memories: Memories,
    private readonly aids: { successors?: Successors; helpers?: PricingHelpers; stage: Stage } = { stage: "real" },
  ) {
    this.instance = formulation.instance;
    this.pricer = new Pricer(this.instance, memories, aids.successors);
  }

  /**
   * An exact round that `mayShare` is offered to other workers once it proves long, and given up if even they could
   * not end it in time. It must have no cuts or fixed arcs, which only this worker knows.
   */
  *price(duals: Duals, request: PricingRequest, mayShare = false): Work<Round> {
    const { formulation, instance } = this;
    const isExact = request.effort === "exact";
    const helpers = mayShare && isExact ? this.aids.helpers : undefined;
    const round: Round = { columns: [], bound: Infinity, estimate: Infinity };
    let estimate = this.fixedPart(duals);
    let [isProved, isShared] = [true, false];
    const began = performance.now();
    try {
      for (const shift of instance.shifts) {
        if (performance.now() > request.deadline) return round;
        const pace = shift.index > 0 ? (performance.now() - began) / shift.index : this.pace;
        const needed = pace * (instance.shifts.length - shift.index);
        if (
          mayShare &&
          isExact &&
          shift.index >= SHIFTS_FOR_PACE &&
          needed > HOPELESS * (helpers?.workers ?? 1) * (request.deadline - performance.now())
        )
          return round;
        if (
          helpers &&
          !isShared &&
          needed > instance.tuning.leastSharedRound &&
          shift.index < instance.shifts.length - 1
        ) {
          this.share(helpers, duals, request, shift, pace);
          isShared = true;
        }
        const result = helpers?.resultFor(shift) ?? (yield* this.priceShift(shift, duals, request));
        const found = result.trips.flatMap((trip) => formulation.columnFor(trip) ?? []);
        round.columns.push(...found);
        const best = result.isProved
          ? result.best
          : Math.max(0, ...found.map((column) => reducedCost(column, duals) / daysTaken(column)));
        estimate += this.shiftPart(shift, best);
        isProved &&= result.isProved;
        if (isExact && !isShared) this.pace = (performance.now() - began) / (shift.index + 1);
        yield;
      }
    } finally {
      helpers?.close();
    }
    if (isExact) for (const { trip } of round.columns) this.aids.successors?.learn(trip.days);
    return { ...round, bound: isProved ? estimate : Infinity, estimate };
  }

  /** Labelling that runs out of room, or takes very long, gets by with less memory, at the price of a looser bound. */
  private *priceShift(shift: Shift, duals: Duals, request: PricingRequest): Work<PricingResult> {
    const pricesOf = (day: Shift): Prices => this.formulation.pricesFor(day, duals);
    for (;;) {
      const now = performance.now();
      const share = PATIENCE_SHARE[this.memories.areShort ? "onShortMemories" : "usual"];
      const patience = Math.max(LEAST_PATIENCE_MILLISECONDS, share * (request.deadline - now));
      const result = this.pricer.price(shift, pricesOf, {
        ...request,
        deadline: Math.min(request.deadline, now + patience),
      });
      if (request.effort !== "exact" || result.isProved || performance.now() > request.deadline) return result;
      if (!this.memories.shorten()) return result;
      yield;
    }
  }

  /** Offers the shifts after `own`. */
  private share(helpers: PricingHelpers, duals: Duals, request: PricingRequest, own: Shift, pace: number): void {
    const { shifts, reps } = this.instance;
    helpers.open({
      stage: this.aids.stage,
      memories: this.memories.of,
      prices: shifts.map((shift) =>
        shift.index > own.index ? { ...this.formulation.pricesFor(shift, duals), shift: undefined } : undefined,
      ),
      shifts: shifts.slice(own.index + 1).map(({ index }) => index),
      threshold: request.threshold,
      mostTrips: request.mostTrips,
      mostNights: Math.max(...reps.map(({ maxNights }) => maxNights)),
      secondsByShift: pace / 1000,
    });
  }

  /** The pool's best columns above the threshold. */
  priceFromPool(duals: Duals, threshold: number, most: number): Round {
    const { formulation } = this;
    const best = new Float64Array(this.instance.shifts.length);
    const found: { column: TripColumn; reduced: number }[] = [];
    for (const column of formulation.columns.values()) {
      const reduced = reducedCost(column, duals);
      if (reduced <= Math.min(0, threshold) || formulation.isForbidden(column)) continue;
      const { index } = column.trip.days[0].shift;
      best[index] = Math.max(best[index], reduced / daysTaken(column));
      if (reduced > threshold) found.push({ column, reduced });
    }
    const columns = found
      .sort((a, b) => b.reduced - a.reduced)
      .slice(0, most)
      .map(({ column }) => column);
    const estimate = this.instance.shifts.reduce(
      (sum, shift) => sum + this.shiftPart(shift, best[shift.index]),
      this.fixedPart(duals),
    );
    return { columns, bound: this.isEnumerated ? estimate : Infinity, estimate };
  }

  /**
   * The duals with each shift's lowered until its best column in the pool breaks even, which tightens the bound. One
   * that `mayRise` until then leaves the bound as it is.
   */
  tightened(duals: Duals, mayRise = false): Duals {
    const { formulation } = this;
    const slack = Float64Array.from(this.instance.shifts, (shift) => duals[formulation.shiftRow(shift)]);
    for (const column of formulation.columns.values()) {
      if (formulation.isForbidden(column)) continue;
      const share = Math.max(mayRise ? -Infinity : 0, -reducedCost(column, duals)) / column.trip.days.length;
      for (const { shift } of column.trip.days) slack[shift.index] = Math.min(slack[shift.index], share);
    }
    const result = duals.slice();
    for (const shift of this.instance.shifts) result[formulation.shiftRow(shift)] -= slack[shift.index];
    return result;
  }

  /** Lets the memories grow against these columns' cycles, and returns a test for the columns that this rules out. */
  forbidCycles(columns: Column[], longest = Infinity): ((column: Column) => boolean) | undefined {
    const grown = columns.filter(({ trip }) => trip && this.memories.forbidCycles(trip, longest));
    if (grown.length === 0) return undefined;
    const isRuledOut = ({ trip }: Column): boolean => trip !== undefined && !this.memories.allows(trip);
    this.formulation.dropColumns(isRuledOut);
    return isRuledOut;
  }

  /** Where demands must hold, no plan uses a slack, so the slacks add nothing. */
  private fixedPart(duals: Duals): number {
    const { formulation, decidedSlacks } = this;
    let part = formulation.limitsValue(duals);
    if (this.instance.giveUpCost === Infinity) return part;
    for (const slack of formulation.slacks) {
      const reduced = reducedCost(slack, duals);
      if (decidedSlacks.get(slack) ?? reduced > 0) part += reduced;
    }
    return part;
  }

  private shiftPart(shift: Shift, best: number): number {
    return shift.days.length * Math.max(0, best);
  }
}
