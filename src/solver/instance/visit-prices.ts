// A guess at what a visit has to pay in the best fractional plan, from which the search and column generation start.
// A visit takes its own time, a drive to a neighbour, and its share of the way out and home (after Daganzo).
import type { Instance, NumberedTour } from "./instance";
import { isOpenIn, spanOf } from "./shifts";

/** The drive to a visit is about as long as those to this many nearest neighbours are on average. */
const NEIGHBOURS = 4;
/** The rest of the way out and home is spent between customers who lie along it. */
const DETOUR_SHARE = 0.7;
/** However far out, a tour is thought to spend this share of its day among customers. */
const LEAST_USEFUL_SHARE = 0.25;

export interface VisitPrices {
  /** By customer: the cost of a visit's driving, and the price of all its time. */
  price: Float64Array;
  /** By customer: what a visit earns for each of its hours, after its driving is paid. */
  yields: Float64Array;
  /** What an hour of a rep's day is worth. Zero where there is time for everyone. */
  timePrice: number;
  /** The price of a typical visit that is made: the scale on which the duals move. */
  typical: number;
}

function estimates(instance: Instance, neighbours: Int32Array[], customer: number): { hours: number; cost: number } {
  const near = neighbours[customer].subarray(0, NEIGHBOURS);
  const hop = near.reduce((sum, other) => sum + instance.hours(customer, other) / near.length, 0);
  let best = { hours: Infinity, cost: Infinity };
  let lastRep;
  for (const shift of instance.shifts) {
    if (shift.rep === lastRep || !isOpenIn(shift, customer)) continue;
    lastRep = shift.rep;
    const day = Math.min(spanOf(shift), shift.maxHours) + 1e-9;
    const way = instance.hours(shift.start, customer) + instance.hours(customer, shift.end);
    const duration = instance.duration[customer];
    const hours = (duration + Math.min(hop, way)) / Math.max(LEAST_USEFUL_SHARE, 1 - (DETOUR_SHARE * way) / day);
    if (hours < best.hours)
      best = { hours, cost: shift.repDay.driveCost(hours - duration) + (shift.repDay.costPerDay * hours) / day };
  }
  return best;
}

/** A `plan` shows how many of the estimated hours the reps really have. */
export function visitPrices(instance: Instance, neighbours: Int32Array[], plan: NumberedTour[]): VisitPrices {
  const { profit, minVisits, maxVisits, reps } = instance;
  const items = Array.from(profit, (amount, customer) => {
    const { hours, cost } = estimates(instance, neighbours, customer);
    return { customer, hours, cost, rate: (amount - cost) / (hours + 1e-9), planned: 0, taken: minVisits[customer] };
  });
  for (const { stops } of plan) for (const stop of stops) items[stop].planned++;
  const possible = items.filter(({ hours }) => hours < Infinity);
  const hoursOf = (visits: "planned" | "taken"): number =>
    possible.reduce((sum, item) => sum + item[visits] * item.hours, 0);
  const capacity = plan.length > 0 ? hoursOf("planned") : reps.reduce((sum, rep) => sum + rep.mostHours, 0);

  let [left, timePrice] = [capacity - hoursOf("taken") + 1e-6, 0];
  for (const item of possible.filter(({ rate }) => rate > 0).sort((a, b) => b.rate - a.rate)) {
    left -= item.hours * Math.max(0, maxVisits[item.customer] - item.taken);
    item.taken = maxVisits[item.customer];
    if (left >= 0) continue;
    timePrice = item.rate;
    break;
  }
  const price = Float64Array.from(items, ({ hours, cost }, k) =>
    hours < Infinity ? cost + timePrice * hours : profit[k],
  );
  const visits = possible.reduce((sum, { taken }) => sum + taken, 0);
  const typical = possible.reduce((sum, { customer, taken }) => sum + taken * price[customer], 0) / visits;
  const meanProfit = profit.reduce((sum, amount) => sum + Math.abs(amount), 0) / profit.length;
  const yields = Float64Array.from(items, ({ hours, rate }) => (hours < Infinity ? rate : 0));
  return { price, yields, timePrice, typical: typical > 1e-6 ? typical : meanProfit / 10 || 1 };
}
