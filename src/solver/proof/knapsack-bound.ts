// A bound that needs no pricing: the reps' hours as one knapsack.
import type { Instance } from "../instance/instance";
import { isOpenIn } from "../instance/shifts";

/** The shortest drive that can lead to a visit. A repeated visit may follow a night at the same place. */
function shortestApproach({ hours, customerCount, placeCount, maxVisits, reps }: Instance, customer: number): number {
  if (maxVisits[customer] > 1 && reps.some((rep) => rep.maxNights > 0)) return 0;
  let shortest = Infinity;
  for (let place = 0; place < placeCount; place++)
    if (place !== customer && (place >= customerCount || maxVisits[place] > 0))
      shortest = Math.min(shortest, hours(place, customer));
  return shortest;
}

export function knapsackBound(instance: Instance): number {
  const { customerCount, profit, duration, minVisits, maxVisits, giveUpCost, reps, shifts } = instance;
  const costPerHour = shifts.reduce((least, { repDay }) => Math.min(least, repDay.costPerHour), Infinity);
  const items = Array.from({ length: customerCount }, (_, customer) => {
    const approach = shifts.some((shift) => isOpenIn(shift, customer))
      ? shortestApproach(instance, customer)
      : Infinity;
    const gain = approach < Infinity ? profit[customer] - costPerHour * approach : 0;
    const hours = approach < Infinity ? duration[customer] + approach : 0;
    const least = giveUpCost === Infinity ? Math.min(minVisits[customer], maxVisits[customer]) : 0;
    return { gain, hours, least, visits: maxVisits[customer] - least };
  });
  const capacity = reps.reduce((sum, rep) => sum + rep.mostHours + 1e-4, 0);
  let [left, hourValue] = [items.reduce((rest, { hours, least }) => rest - least * hours, capacity), 0];
  for (const item of items
    .filter(({ gain, hours }) => gain > 0 && hours > 0)
    .sort((a, b) => b.gain / b.hours - a.gain / a.hours)) {
    left -= item.hours * item.visits;
    if (left >= 0) continue;
    hourValue = item.gain / item.hours;
    break;
  }
  const surplus = items.reduce(
    (sum, { gain, hours, least, visits }) =>
      sum + least * (gain - hourValue * hours) + visits * Math.max(0, gain - hourValue * hours),
    0,
  );
  return surplus + hourValue * capacity;
}
