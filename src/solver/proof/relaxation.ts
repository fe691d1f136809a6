// The master's columns and their pricing together: turns duals into new columns and into bounds.
import type { Instance } from "../instance/instance";
import type { Shift } from "../instance/shifts";
import { reducedCost, type Column, type Duals, type Formulation, type TripColumn } from "../master/formulation";
import type { Memories } from "../pricing/memory";
import { Pricer, type PricingRequest, type PricingResult } from "../pricing/pricer";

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

  constructor(
    readonly formulation: Formulation,
    readonly memories: Memories,
  ) {
    this.instance = formulation.instance;
    this.pricer = new Pricer(this.instance, memories);
  }

  *price(duals: Duals, request: PricingRequest): Work<Round> {
    const { formulation } = this;
    const columns: TripColumn[] = [];
    let estimate = this.fixedPart(duals);
    let isProved = true;
    for (const shift of this.instance.shifts) {
      if (performance.now() > request.deadline) return { columns, bound: Infinity, estimate: Infinity };
      const price = (): PricingResult => this.pricer.price(shift, (day) => formulation.pricesFor(day, duals), request);
      let result = price();
      // Labelling that runs out of room gets by with less memory, at the price of a looser bound.
      while (
        request.effort === "exact" &&
        !result.isProved &&
        performance.now() < request.deadline &&
        this.memories.halve()
      ) {
        yield;
        result = price();
      }
      const found = result.trips.flatMap((trip) => formulation.columnFor(trip) ?? []);
      columns.push(...found);
      const best = result.isProved
        ? result.best
        : Math.max(0, ...found.map((column) => reducedCost(column, duals) / daysTaken(column)));
      estimate += this.shiftPart(shift, best);
      isProved &&= result.isProved;
      yield;
    }
    return { columns, bound: isProved ? estimate : Infinity, estimate };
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

  /** The duals with each shift's lowered until one of its columns in the pool breaks even, which tightens the bound. */
  tightened(duals: Duals): Duals {
    const { formulation } = this;
    const slack = Float64Array.from(this.instance.shifts, (shift) => duals[formulation.shiftRow(shift)]);
    for (const column of formulation.columns.values()) {
      if (formulation.isForbidden(column)) continue;
      const share = Math.max(0, -reducedCost(column, duals)) / column.trip.days.length;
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
