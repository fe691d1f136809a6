import type { Instance } from "./instance";

/** How much an hour of unavoidable waiting between two visits counts against an hour of driving. */
const WAITING_WEIGHT = 0.2;
/** A sort key is a distance as a 32-bit float, whose last bits give way to the customer's number. */
const NUMBER_MASK = 2 ** 15 - 1;

/** Moves the `count` lowest keys to the front (Hoare's selection). */
function selectLowest(keys: Uint32Array, count: number): void {
  for (let left = 0, right = keys.length - 1; left < right;) {
    const pivot = keys[count];
    let [i, j] = [left, right];
    while (i <= j) {
      while (keys[i] < pivot) i++;
      while (keys[j] > pivot) j--;
      if (i > j) break;
      const key = keys[i];
      keys[i++] = keys[j];
      keys[j--] = key;
    }
    if (j < count) left = i;
    if (count < i) right = j;
  }
}

/** `adjust` may raise the drives from one customer to all others. Those that are infinite count as no neighbours. */
function closest(instance: Instance, most: number, adjust?: (one: number, drives: Float32Array) => void): Int32Array[] {
  const { customerCount, placeCount, matrix, hours, isMetric } = instance;
  const drives = new Float32Array(customerCount);
  const keys = new Uint32Array(drives.buffer);
  const count = Math.min(most, customerCount - 1);
  return Array.from({ length: customerCount }, (_, one) => {
    if (matrix) drives.set(matrix.subarray(one * placeCount, one * placeCount + customerCount));
    else for (let other = 0; other < customerCount; other++) drives[other] = hours(one, other);
    if (!isMetric)
      for (let other = 0; other < customerCount; other++) drives[other] = Math.min(drives[other], hours(other, one));
    adjust?.(one, drives);
    drives[one] = Infinity;
    const infinite = keys[one];
    for (let other = 0; other < customerCount; other++) keys[other] = (keys[other] & ~NUMBER_MASK) | other;
    selectLowest(keys, count);
    const nearest = new Int32Array(count);
    const sorted = keys.subarray(0, count).sort();
    let found = 0;
    for (; found < count && sorted[found] < infinite; found++) nearest[found] = sorted[found] & NUMBER_MASK;
    return nearest.subarray(0, found);
  });
}

/** For each customer, up to `count` others, nearest first. */
export const nearestCustomers = (instance: Instance, count: number): Int32Array[] => closest(instance, count);

/** The same, with customers who are open at different times of day counting as farther apart. */
export function relatedCustomers(instance: Instance, count: number): Int32Array[] {
  const { customerCount, shifts, duration } = instance;
  const opens = new Float64Array(customerCount).fill(Infinity);
  const closes = new Float64Array(customerCount).fill(-Infinity);
  for (const { first, from, to } of new Set(shifts.map((shift) => shift.windows)))
    for (let customer = 0; customer < customerCount; customer++)
      for (let window = first[customer]; window < first[customer + 1]; window++) {
        opens[customer] = Math.min(opens[customer], from[window]);
        closes[customer] = Math.max(closes[customer], to[window] + duration[customer]);
      }
  return closest(instance, count, (one, drives) => {
    for (let other = 0; other < customerCount; other++) {
      const apart = Math.max(opens[one] - closes[other], opens[other] - closes[one]);
      if (apart > drives[other]) drives[other] += WAITING_WEIGHT * (apart - drives[other]);
    }
  });
}
