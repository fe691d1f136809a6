// How much exact pricing is relaxed so that it ends on long tours. Every level gives valid bounds.
//
// Labels multiply with the length of their memories, and because a later label that has earned more is never
// dominated. So memories are kept short, and part of a day's dual is charged for each hour of work instead: labels
// then gain little by time alone. The price is that idle hours count as earned.
import type { Instance } from "../instance/instance";
import { spanOf, type Shift } from "../instance/shifts";
import type { Duals, Fractional } from "../master/formulation";
import { atMost, workIn } from "../master/rows";
import type { Relaxation } from "./relaxation";

const LEVELS = [
  { memory: 31, workShare: 0 },
  { memory: 10, workShare: 0.5 },
  { memory: 7, workShare: 0.88 },
  { memory: 5, workShare: 0.97 },
];
/** A round that takes less than this share of the time left leaves room for a stricter level. */
const CHEAP_SHARE = 0.03;
const DEAR_SHARE = 0.25;
/** Of the time left: what a round may take at the pace of one shift on trial, and what that trial may take. */
const TRIAL = { fromStops: 10, roundShare: 0.2, mostShare: 0.05 };

const longestDay = (shift: Shift): number => Math.min(spanOf(shift), shift.maxHours) + 1e-5;

function idleShare(instance: Instance, shift: Shift, support: Fractional["support"]): number {
  const { count } = workIn(instance, shift);
  let [work, days] = [0, 1e-9];
  for (const { column, amount } of support) {
    if (column.trip?.days[0].shift !== shift) continue;
    work += amount * count(column.trip);
    days += amount;
  }
  return 1 - work / days / longestDay(shift);
}

/** Those with long tours. Where many customers are about equally good, shorter tours are slow too, which only a trial shows. */
function slowShifts(relaxation: Relaxation, duals: Duals, secondsLeft: number): Shift[] {
  const { instance, pricer, formulation } = relaxation;
  const above = (stops: number): Shift[] => instance.shifts.filter((shift) => pricer.mostStops(shift) > stops);
  const [long, doubtful] = [above(instance.tuning.shortTour), above(TRIAL.fromStops)];
  if (long.length >= doubtful.length) return long;
  const seconds = secondsLeft * Math.min(TRIAL.mostShare, TRIAL.roundShare / doubtful.length);
  const tight = relaxation.tightened(duals);
  const request = {
    effort: "exact",
    threshold: 0,
    mostTrips: 1,
    deadline: performance.now() + 1000 * seconds,
  } as const;
  const { isProved } = pricer.price(
    doubtful[doubtful.length >> 1],
    (day) => formulation.pricesFor(day, tight),
    request,
  );
  return isProved ? long : doubtful;
}

export class PricingLevels {
  private level: number;
  /** No stricter level is tried again. */
  private strictest = 0;
  private readonly isActive: boolean;
  private readonly workRows = new Map<Shift, number>();

  constructor(
    private readonly relaxation: Relaxation,
    { support, duals }: Fractional,
    secondsLeft: number,
  ) {
    const { instance, formulation } = relaxation;
    const long = slowShifts(relaxation, duals, secondsLeft);
    const isPlain = ({ rep, repDay }: Shift): boolean =>
      rep.maxNights === 0 && rep.hourLimits.length === 0 && repDay.maxHours === Infinity;
    const charged = long.filter(
      (shift) => isPlain(shift) && idleShare(instance, shift, support) < instance.tuning.mostIdleShare,
    );
    this.isActive = long.length > 0;
    this.level = long.length > 0 ? LEVELS.length - 1 : 0;
    const rows = charged.map((shift) => ({
      ...atMost(workIn(instance, shift), shift.days.length * longestDay(shift)),
      isPinned: true,
    }));
    formulation.addRows(rows).forEach((row, index) => this.workRows.set(charged[index], row));
    if (long.length > 0) relaxation.memories.limitTo(LEVELS[this.level].memory);
  }

  get isStrictest(): boolean {
    return this.level === 0;
  }

  get chargesWork(): boolean {
    return this.workRows.size > 0 && !this.isStrictest;
  }

  /** The duals with each day's price split between the day and its hours of work. */
  split(start: Duals, workShare = LEVELS[this.level].workShare): Duals {
    const { formulation } = this.relaxation;
    const duals = new Float64Array(formulation.rows.length);
    duals.set(start);
    for (const [shift, work] of this.workRows) {
      const day = formulation.shiftRow(shift);
      const total = duals[day] + duals[work] * longestDay(shift);
      duals[work] = (workShare * total) / longestDay(shift);
      duals[day] = (1 - workShare) * total;
    }
    return duals;
  }

  /** The duals with this much more charged for each full day of work. */
  raised(start: Duals, amount: number): Duals {
    const duals = start.slice();
    for (const [shift, work] of this.workRows) duals[work] += amount / longestDay(shift);
    return duals;
  }

  /** After an exact round that took this share of the time left. Says whether pricing has become stricter. */
  adapt(share: number, hasConverged: boolean): boolean {
    if (!this.isActive) return false;
    const before = this.level;
    if (share > DEAR_SHARE) this.strictest = this.level = Math.min(LEVELS.length - 1, before + 1);
    else if (hasConverged || share < CHEAP_SHARE) this.level = Math.max(this.strictest, before - 1);
    if (this.level !== before) this.relaxation.memories.limitTo(LEVELS[this.level].memory);
    return this.level < before;
  }

  /** Takes the rows for work out of the master, and returns the duals without them. */
  retire(duals: Duals): Duals {
    const plain = this.split(duals, 0);
    this.relaxation.formulation.retireRows([...this.workRows.values()]);
    this.workRows.clear();
    return plain;
  }
}
