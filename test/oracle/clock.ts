// Time on the wall clock, around a rep's busy times.
export const EPSILON = 1e-6;

export type Interval = [from: number, to: number];

/** In order, and not overlapping. */
export type Busy = { from: number; to: number }[];

/** Infinity if every interval has passed. */
export function firstStart(open: Interval[], arrival: number): number {
  let start = Infinity;
  for (const [from, to] of open) if (arrival <= to + EPSILON) start = Math.min(start, Math.max(arrival, from));
  return start;
}

/** The starts at which something of that duration, which cannot be interrupted, meets no busy time. */
export function clearOf(busy: Busy, open: Interval[], duration: number): Interval[] {
  for (const block of busy)
    open = open
      .flatMap(([from, to]): Interval[] => [
        [from, Math.min(to, block.from - duration)],
        [Math.max(from, block.to), to],
      ])
      .filter(([from, to]) => from <= to + EPSILON);
  return open;
}

/** The earliest end of a drive that pauses whenever the rep is busy. */
export function driveFrom(busy: Busy, clock: number, hours: number): number {
  for (const { from, to } of busy) {
    if (to <= clock) continue;
    const freeBefore = Math.max(0, from - clock);
    if (hours <= freeBefore + EPSILON) break;
    [clock, hours] = [to, hours - freeBefore];
  }
  return clock + hours;
}

/** The latest time that leaves that many free hours before the deadline. */
export function backFrom(busy: Busy, deadline: number, hours: number): number {
  for (const { from, to } of busy.toReversed()) {
    if (from >= deadline) continue;
    const freeAfter = Math.max(0, deadline - to);
    if (hours <= freeAfter + EPSILON) break;
    [deadline, hours] = [from, hours - freeAfter];
  }
  return deadline - hours;
}

export function freeHours(busy: Busy, begin: number, end: number): number {
  let hours = end - begin;
  for (const { from, to } of busy) if (from < end && to > begin) hours -= Math.min(to, end) - Math.max(from, begin);
  return hours;
}
