// The best value and the best bound that the proof knows, and what follows from them.
import type { NumberedTour } from "../instance/instance";
import type { Column } from "../master/formulation";
import { toursOf } from "../master/trips";

/** A part of the search is given up when it cannot beat the best plan by more than this. */
const CLOSING_TOLERANCE = 0.004;

const MILLISECONDS_BETWEEN_HINTS = 100;

export interface ProofListener {
  /** No plan is worth more; -Infinity if there is none. */
  onBound(bound: number): void;
  onPlan(tours: NumberedTour[]): void;
  /** Tours from which the search may find a good plan. */
  onHint(tours: NumberedTour[]): void;
}

export class GlobalBounds {
  /** Of the best plan, less the cost of demands given up; -Infinity before the first. */
  value = -Infinity;
  bound = Infinity;
  /** The highest bound of any part that has been given up. */
  private closedAt = -Infinity;
  private hintedAt = -Infinity;

  /** Every plan is worth more than `lowest`, and a multiple of `step` unless that is 0. */
  constructor(
    private readonly listener: ProofListener,
    private readonly lowest: number,
    private readonly step: number,
    readonly deadline: number,
  ) {}

  get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  /** A plan is of interest only if it is worth more than this. */
  get target(): number {
    return Math.max(this.lowest, this.value + (this.step > 0 ? 0.999 * this.step : 0)) - 1e-6;
  }

  get isOver(): boolean {
    return this.closes(this.bound) || this.secondsLeft <= 0;
  }

  closes(bound: number): boolean {
    return bound <= Math.max(this.target, this.value + CLOSING_TOLERANCE);
  }

  /** Notes that a part with this bound is not looked at any further. */
  close(bound: number): void {
    if (bound > this.target) this.closedAt = Math.max(this.closedAt, bound);
  }

  /** `open` bounds every plan of interest outside the closed parts. */
  tighten(open: number): void {
    if (Number.isNaN(open)) return;
    const highest = Math.max(open > this.target ? open : -Infinity, this.closedAt);
    const rounded = this.step > 0 ? this.step * Math.floor(highest / this.step + 1e-4) : highest;
    const bound = Math.max(rounded, this.value);
    if (bound >= this.bound) return;
    this.bound = bound;
    this.listener.onBound(bound);
  }

  hint(tours: () => NumberedTour[]): void {
    if (performance.now() < this.hintedAt + MILLISECONDS_BETWEEN_HINTS) return;
    this.hintedAt = performance.now();
    this.listener.onHint(tours());
  }

  /** The columns must keep the master's rows. */
  offer(columns: Column[]): void {
    const value = columns.reduce((sum, column) => sum + column.value, 0);
    if (value <= this.value + 1e-7) return;
    this.value = value;
    this.listener.onPlan(toursOf(columns.flatMap(({ trip }) => trip ?? [])));
  }
}
