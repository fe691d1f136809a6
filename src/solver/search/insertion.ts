// Finds the cheapest place for one more visit.
import { SCHEDULING_SLACK } from "../../model/problem";
import type { FrameBreak } from "../../model/rep-day";
import { dayLength } from "../instance/day-length";
import { spanOf } from "../instance/shifts";
import { earliestStart } from "../instance/windows";
import { arrivalWithBreak, type DayTour } from "./day-tour";
import type { NumberSet } from "./number-set";
import type { Random } from "./random";
import type { WorkingPlan } from "./working-plan";

/** How often the best place so far is overlooked, for variety. */
const BLINK_RATE = 0.04;
/** Waiting for a window costs this share of the same time spent driving. */
const WAITING_WEIGHT = 0.3;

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
      if (tour.isUsed) this.scan(tour, customer, -gain, rate);
      else if (plan.repTours[rep.index] >= rep.maxTours) continue;
      else if (this.opensAtALoss) this.scan(tour, customer, -gain, 0.1 * rate);
      else this.scan(tour, customer, shift.repDay.costPerDay - gain, rate);
    }
    return this.tour !== undefined;
  }

  private scan(tour: DayTour, customer: number, surcharge: number, rate: number): void {
    const { into, matrix } = this;
    const { placeCount, duration: durations } = this.plan.instance;
    const { path, count, drive, ready, latest } = tour;
    const { windows, frame } = tour.shift;
    const row = customer * placeCount;
    const duration = durations[customer];
    if (windows.first[customer] === windows.first[customer + 1]) return;
    const earliestEnd = windows.from[windows.first[customer]] + duration;
    const lastStart = windows.to[windows.first[customer + 1] - 1] + SCHEDULING_SLACK;
    for (let after = 0; after <= count && ready[after] <= lastStart; after++) {
      const deadline = latest[after + 1] + SCHEDULING_SLACK;
      if (deadline < earliestEnd || deadline - ready[after] - drive[after] < duration) continue;
      const endsAway = after === count && tour.staysOver;
      const driveIn = into[row + path[after]];
      const driveOut = endsAway ? 0 : matrix[row + path[after + 1]];
      const arrival = ready[after] + driveIn;
      if (arrival + duration + driveOut > deadline) continue;
      const end = earliestStart(windows, customer, arrival) + duration;
      if (end + driveOut > deadline) continue;
      this.sawRoom = true;
      const detour = driveIn + driveOut - drive[after];
      const cost =
        surcharge +
        rate *
          (endsAway
            ? detour + this.nextDayDetour(tour, customer)
            : detour + WAITING_WEIGHT * (end - duration - arrival));
      if (!(cost < this.cost)) continue;
      if (frame.break && !this.keepsBreak(frame.break, tour, after, customer, end, driveIn, driveOut)) continue;
      if (tour.countsHours && !this.keepsHours(tour, after, customer, detour + duration)) continue;
      if (this.random.next() < BLINK_RATE) continue;
      this.tour = tour;
      this.after = after;
      this.cost = cost;
    }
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

  private keepsHours(tour: DayTour, after: number, customer: number, added: number): boolean {
    const limit = Math.min(tour.shift.maxHours, this.plan.hoursLeft(tour) + tour.length) + SCHEDULING_SLACK;
    if (tour.workload + added > limit) return false;
    if (spanOf(tour.shift) <= limit) return true;
    tour.put(after, customer);
    const length = dayLength(this.plan.instance, tour.shift, tour.path, tour.count, tour.staysOver);
    tour.take(after + 1);
    return length <= limit;
  }
}
