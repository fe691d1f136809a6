// Sets of days as bits of an integer; day 1 is the lowest.

export const dayBit = (day: number): number => 1 << (day - 1);

/** The index of the lowest set bit, from 0. */
export const lowestBit = (mask: number): number => 31 - Math.clz32(mask & -mask);

export function bitCount(mask: number): number {
  let count = 0;
  for (let rest = mask; rest; rest &= rest - 1) count++;
  return count;
}

/** The days that are fewer than `apart` days from one in the mask. */
export function daysNear(mask: number, apart: number): number {
  let near = mask;
  for (let step = 1; step < apart; step++) near |= (mask << step) | (mask >>> step);
  return near;
}

export const maskOf = (days: number[]): number => days.reduce((mask, day) => mask | dayBit(day), 0);

/** A limit on the sum of something over some days, given as a mask. */
export interface DaysLimit {
  days: number;
  max: number;
}

/** A sum that the days in the mask cannot exceed together, given each day's most and some limits on several. */
export function mostOver(days: number, limits: DaysLimit[], mostOn: (day: number) => number): number {
  const plainly = (mask: number): number => {
    let sum = 0;
    for (let rest = mask; rest; rest &= rest - 1) sum += mostOn(lowestBit(rest) + 1);
    return sum;
  };
  let [left, sum] = [days, 0];
  for (const limit of [...limits].sort((a, b) => bitCount(a.days) - bitCount(b.days))) {
    if (limit.max >= plainly(left & limit.days)) continue;
    sum += limit.max;
    left &= ~limit.days;
  }
  return Math.min(sum + plainly(left), ...limits.map((limit) => limit.max + plainly(days & ~limit.days)));
}
