// Finds the cheapest place for one more visit.
import { SCHEDULING_SLACK } from "../../model/problem";
import type { FrameBreak } from "../../model/rep-day";
import { earliestStart } from "../instance/windows";
import { arrivalWithBreak, type DayTour } from "./day-tour";
import type { NumberSet } from "./number-set";
import type { Random } from "./random";
import type { WorkingPlan } from "./working-plan";

/** How often the best place so far is overlooked, for variety. */
const BLINK_RATE = 0.04;
/** Waiting for a window costs this share of the same time spent driving. */
const WAITING_WEIGHT = 0.3;
/** The same where waiting uses up a limit on hours. */
const LIMITED_WAITING_WEIGHT = 0.7;

/** In a long tour, a visit goes beside one of the first few stops that are among its neighbours. */
const NEAR = { stops: 6, among: 40 };

function transposed(matrix: Float64Array, size: number): Float64Array {
  const result = new Float64Array(matrix.length);
  for (let from = 0; from < size; from++)
    for (let to = 0; to < size; to++) result[to * size + from] = matrix[from * size + to];
  return result;
}

export class Insertion {
  /** The place found by the last `find`, and what it costs beyond what the visit earns there. */
  tour: DayTour | undefined = undefined;
  after = 0;
  cost = 0;
  /** Whether that call came across any place that fits, at whatever cost. */
  sawRoom = false;
  /** What an hour of detour costs on top of the driving. */
  timePrice = 0;
  /** Taken off the cost in tours whose rep has too few visits. */
  shortRepBonus = 0;
  /** Whether the way to a first stop and back is free, since later stops will share it. */
  opensAtALoss = false;

  /** `into[to * placeCount + from]`, so that both drives of an insertion are read from one customer's rows. */
  private readonly into: Float64Array;

  constructor(
    private readonly plan: WorkingPlan,
    private readonly matrix: Float64Array,
    private readonly neighbours: Int32Array[],
    private readonly random: Random,
  ) {
    this.into = plan.instance.isMetric ? matrix : transposed(matrix, plan.instance.placeCount);
  }

  /** Looks for a place that costs less than `limit`, in the given tours on the given days. */
  find(customer: number, tours: NumberSet, days: number, limit: number): boolean {
    const { plan } = this;
    const duration = plan.instance.duration[customer];
    const counted = plan.instance.isCounted[customer];
    const keeper = plan.keeperOf(customer);
    this.tour = undefined;
    this.cost = limit;
    this.sawRoom = false;
    for (let k = 0; k < tours.size; k++) {
      const tour = plan.tours[tours.items[k]];
      if (tour.room + SCHEDULING_SLACK < duration || !(days & tour.dayBit) || !tour.shift.mayVisit[customer]) continue;
      const { rep, shift } = tour;
      const visits = plan.repVisits[rep.index];
      if (visits + counted > rep.maxVisits || tour.visits + counted > shift.maxVisits || (keeper && keeper !== rep))
        continue;
      const gain = shift.earnings[customer] + (visits < rep.minVisits ? counted * this.shortRepBonus : 0);
      const rate = shift.repDay.costPerHour + this.timePrice;
      if (tour.countsHours && tour.workload + duration > plan.hoursLeft(tour) + tour.length + SCHEDULING_SLACK)
        continue;
      if (tour.isUsed) this.scan(tour, customer, -gain, rate);
      else if (plan.repTours[rep.index] >= rep.maxTours) continue;
      else if (this.opensAtALoss) this.scan(tour, customer, -gain, 0.1 * rate);
      else this.scan(tour, customer, shift.repDay.costPerDay - gain, rate);
    }
    return this.tour !== undefined;
  }

  private scan(tour: DayTour, customer: number, surcharge: number, rate: number): void {
    const { count, ready, latest, drive } = tour;
    const { windows } = tour.shift;
    if (windows.first[customer] === windows.first[customer + 1]) return;
    if (count > this.plan.instance.tuning.longTour) return this.scanNear(tour, customer, surcharge, rate);
    const duration = this.plan.instance.duration[customer];
    const earliestEnd = windows.from[windows.first[customer]] + duration;
    const lastStart = windows.to[windows.first[customer + 1] - 1] + SCHEDULING_SLACK;
    for (let after = 0; after <= count && ready[after] <= lastStart; after++) {
      const deadline = latest[after + 1] + SCHEDULING_SLACK;
      if (deadline >= earliestEnd && deadline - ready[after] - drive[after] >= duration)
        this.tryPlace(tour, after, customer, surcharge, rate);
    }
  }

  /** Only the places at the tour's ends and beside the customer's nearest neighbours in it. */
  private scanNear(tour: DayTour, customer: number, surcharge: number, rate: number): void {
    const { path, count, positions } = tour;
    const near = this.neighbours[customer];
    const ranks = Math.min(near.length, NEAR.among);
    for (let rank = 0, found = 0; rank < ranks && found < NEAR.stops; rank++) {
      const position = positions[near[rank]];
      if (position > count || path[position] !== near[rank]) continue;
      found++;
      if (position > 1) this.tryPlace(tour, position - 1, customer, surcharge, rate);
      if (position < count) this.tryPlace(tour, position, customer, surcharge, rate);
    }
    this.tryPlace(tour, 0, customer, surcharge, rate);
    this.tryPlace(tour, count, customer, surcharge, rate);
  }

  private tryPlace(tour: DayTour, after: number, customer: number, surcharge: number, rate: number): void {
    const { placeCount, duration: durations } = this.plan.instance;
    const { path, shift } = tour;
    const row = customer * placeCount;
    const duration = durations[customer];
    const deadline = tour.latest[after + 1] + SCHEDULING_SLACK;
    const endsAway = after === tour.count && tour.staysOver;
    const driveIn = this.into[row + path[after]];
    const driveOut = endsAway ? 0 : this.matrix[row + path[after + 1]];
    const arrival = tour.ready[after] + driveIn;
    if (arrival + duration + driveOut > deadline) return;
    const end = earliestStart(shift.windows, customer, arrival) + duration;
    if (end + driveOut > deadline) return;
    const detour = driveIn + driveOut - tour.drive[after];
    let lost = endsAway ? this.nextDayDetour(tour, customer) : WAITING_WEIGHT * (end - duration - arrival);
    if (tour.countsHours) {
      const length = this.leastLength(tour, after, customer, driveIn, end + driveOut, detour + duration);
      if (length > Math.min(shift.maxHours, this.plan.hoursLeft(tour) + tour.length) + SCHEDULING_SLACK) return;
      if (!endsAway && tour.rep.hourLimits.length > 0)
        lost = LIMITED_WAITING_WEIGHT * (length - tour.length - detour - duration);
    }
    this.sawRoom = true;
    const cost = surcharge + rate * (detour + lost);
    if (!(cost < this.cost)) return;
    const rule = shift.frame.break;
    if (rule && !this.keepsBreak(rule, tour, after, customer, end, driveIn, driveOut)) return;
    if (this.random.next() < BLINK_RATE) return;
    this.tour = tour;
    this.after = after;
    this.cost = cost;
  }

  /** What the next morning's first drive grows by if the night is spent at this customer's; Infinity if it cannot be. */
  private nextDayDetour(tour: DayTour, customer: number): number {
    const next = tour.following as DayTour;
    const drive = this.matrix[customer * this.plan.instance.placeCount + next.path[1]];
    return next.shift.frame.from + drive <= next.latest[1] + SCHEDULING_SLACK ? drive - next.drive[0] : Infinity;
  }

  private keepsBreak(
    rule: FrameBreak,
    tour: DayTour,
    after: number,
    customer: number,
    end: number,
    driveIn: number,
    driveOut: number,
  ): boolean {
    const arrival = Math.min(tour.readyRested[after] + driveIn, arrivalWithBreak(rule, tour.ready[after], driveIn));
    const endRested = earliestStart(tour.shift.windows, customer, arrival) + this.plan.instance.duration[customer];
    return tour.reachesInTime(rule, after + 1, end, endRested, driveOut);
  }

  /**
   * A length that the day has at least with one more stop, which adds `work` and gets to the next one at `arrival`.
   * It is exact with single windows and no break. The plan checks the true length of the place that is taken.
   */
  private leastLength(
    tour: DayTour,
    after: number,
    customer: number,
    driveIn: number,
    arrival: number,
    work: number,
  ): number {
    const { count, ready, latest, drive, worked, shift } = tour;
    const { windows, frame } = shift;
    const before = worked[count] + drive[count];
    const back = Math.max(ready[count] + drive[count], arrival + before - worked[after] - drive[after]);
    const lastStart = Math.min(
      windows.to[windows.first[customer + 1] - 1],
      latest[after + 1] + driveIn - work - drive[after],
    );
    const depart = Math.min(latest[1] - drive[0], lastStart - driveIn - worked[after]);
    const length = Math.max(before + work, back - depart);
    const rule = frame.break;
    const owesBreak =
      rule !== undefined &&
      (back > rule.to + SCHEDULING_SLACK || length > rule.to - frame.from + SCHEDULING_SLACK) &&
      depart < rule.from - SCHEDULING_SLACK;
    return owesBreak ? Math.max(length, before + work + rule.duration) : length;
  }
}
