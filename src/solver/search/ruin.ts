// The edits from which ruining moves are made, and the mending after them.
import { isOpenIn } from "../instance/shifts";
import type { DayTour } from "./day-tour";
import { NumberSet } from "./number-set";
import type { Random } from "./random";
import type { WorkingPlan } from "./working-plan";

export class Ruin {
  /** The customers who have lost a visit since `begin`; complete after `mend`. */
  readonly removed: NumberSet;
  /** A customer whom mending spares as long as it can, or -1. */
  spared = -1;
  private readonly cut: NumberSet;

  constructor(
    readonly plan: WorkingPlan,
    /** By customer, nearest first. */
    readonly neighbours: Int32Array[],
    readonly random: Random,
  ) {
    this.removed = new NumberSet(plan.instance.customerCount);
    this.cut = new NumberSet(plan.instance.customerCount);
  }

  begin(): void {
    this.removed.clear();
    this.cut.clear();
    this.spared = -1;
  }

  /** One of the tours that visit the customer. */
  tourOf(customer: number): DayTour | undefined {
    const { visitDays, visitCount } = this.plan;
    let days = visitDays[customer];
    if (days === 0) return undefined;
    if (visitCount[customer] > 1)
      for (let skip = this.random.below(visitCount[customer]); skip > 0; skip--) days &= days - 1;
    return this.plan.tourVisiting(customer, days);
  }

  /** Leaves the tour's times stale, like `cutAfter`. */
  remove(tour: DayTour, position: number): void {
    this.removed.add(this.plan.remove(tour, position));
  }

  removeAllVisits(customer: number): void {
    const { plan } = this;
    while (plan.visitDays[customer] !== 0) {
      const tour = plan.tourVisiting(customer, plan.visitDays[customer]);
      this.remove(tour, tour.positionOf(customer));
      plan.settle(tour);
    }
  }

  /** Takes off the stops after a position, and returns them. */
  cutAfter(tour: DayTour, position: number): number[] {
    const tail: number[] = [];
    for (let at = position + 1; at <= tour.count; at++) tail.push(tour.path[at]);
    while (tour.count > position) this.cut.add(this.plan.remove(tour, tour.count));
    return tail;
  }

  /** Adds those customers who may be visited on that day by that rep, whether or not there is time. */
  append(tour: DayTour, customers: number[]): void {
    const { plan } = this;
    plan.touch(tour);
    for (const customer of customers)
      if (isOpenIn(tour.shift, customer) && plan.mayJoin(customer, tour)) plan.append(tour, customer);
    plan.settle(tour);
  }

  setNight(tour: DayTour, staysOver: boolean): void {
    this.plan.touch(tour);
    tour.staysOver = staysOver;
    this.plan.settle(tour);
  }

  /** Takes out stops until all changed tours keep the rules. Where roads are missing, that can break a rule too. */
  mend(): void {
    const { plan, cut } = this;
    for (let k = 0; k < cut.size; k++) if (plan.freeDays(cut.items[k])) this.removed.add(cut.items[k]);
    for (let k = 0; k < plan.touchedCount; k++) {
      if (plan.holds(plan.touched[k])) continue;
      this.trim(plan.touched[k]);
      k = -1;
    }
  }

  private trim(tour: DayTour): void {
    const { plan, random } = this;
    const victim = tour.isUsed ? tour : random.pick(plan.toursOfRep[tour.rep.index]);
    if (victim.count > 0) {
      this.remove(victim, this.leastWorthwhile(victim));
      plan.settle(victim);
    } else if (victim.preceding) this.setNight(victim.preceding, false);
  }

  /** The position of a stop that earns little for its time: if possible, one without which the tour is in time. */
  private leastWorthwhile({ path, count, drive, ready, latest, shift }: DayTour): number {
    const { duration, hours } = this.plan.instance;
    let worst = 1;
    let worstRate = Infinity;
    let isWorstEnough = false;
    for (let position = 1; position <= count && ready[position - 1] < Infinity; position++) {
      const customer = path[position];
      const direct = hours(path[position - 1], path[position + 1]);
      const isEnough = ready[position - 1] + direct <= latest[position + 1];
      if (customer === this.spared || (isWorstEnough && !isEnough)) continue;
      const detour = drive[position - 1] + drive[position] - direct;
      const rate =
        ((0.5 + this.random.next()) * (shift.earnings[customer] - shift.repDay.driveCost(detour))) /
        (duration[customer] + detour);
      if (isEnough === isWorstEnough && !(rate < worstRate)) continue;
      worst = position;
      worstRate = rate;
      isWorstEnough = isEnough;
    }
    return worst;
  }
}
