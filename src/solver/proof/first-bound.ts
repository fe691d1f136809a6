// A bound and duals that need no pricing: the reps' hours as one knapsack.
import type { Instance } from "../instance/instance";
import { isOpenIn } from "../instance/shifts";

export interface FirstBound {
  bound: number;
  /** By customer: what a visit earns above the price of its time. */
  surplus: Float64Array;
  hourValue: number;
}

/** The shortest drive that can lead to a visit. A repeated visit may follow a night at the same place. */
function shortestApproach({ hours, customerCount, placeCount, maxVisits, reps }: Instance, customer: number): number {
  if (maxVisits[customer] > 1 && reps.some((rep) => rep.maxNights > 0)) return 0;
  let shortest = Infinity;
  for (let place = 0; place < placeCount; place++)
    if (place !== customer && (place >= customerCount || maxVisits[place] > 0))
      shortest = Math.min(shortest, hours(place, customer));
  return shortest;
}

export function firstBound(instance: Instance): FirstBound {
  const { customerCount, profit, duration, maxVisits, reps, shifts } = instance;
  const costPerHour = shifts.reduce((least, { repDay }) => Math.min(least, repDay.costPerHour), Infinity);
  const items = Array.from({ length: customerCount }, (_, customer) => {
    const approach = shifts.some((shift) => isOpenIn(shift, customer))
      ? shortestApproach(instance, customer)
      : Infinity;
    const gain = approach < Infinity ? profit[customer] - costPerHour * approach : 0;
    return { gain, hours: gain > 0 ? duration[customer] + approach : 0, visits: maxVisits[customer] };
  });
  const capacity = reps.reduce((sum, rep) => sum + rep.mostHours + 1e-4, 0);
  let [left, hourValue] = [capacity, 0];
  for (const item of items.filter(({ hours }) => hours > 0).sort((a, b) => b.gain / b.hours - a.gain / a.hours)) {
    left -= item.hours * item.visits;
    if (left >= 0) continue;
    hourValue = item.gain / item.hours;
    break;
  }
  const surplus = Float64Array.from(items, ({ gain, hours }) => Math.max(0, gain - hourValue * hours));
  const bound = items.reduce((sum, { visits }, customer) => sum + visits * surplus[customer], hourValue * capacity);
  return { bound, surplus, hourValue };
}
