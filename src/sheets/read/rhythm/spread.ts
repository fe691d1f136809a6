// Left alone, work drifts toward Friday, by when more customers have fallen due. This leans against it.
import type { Member } from "./member";

/** Fewer visits a week cannot fill every day anyway, and keep their weekdays. */
const LEAST_VISITS_A_DAY = 2;
/** The week's first day counts as this much emptier: a free day is of more use later, when it can take what was missed. */
const FIRST_DAY = 0.5;

/** By weekday: how far its share of the last visits falls short of an even one, from 1 (no visit) to −1 (double). */
export function weekdayShortfalls(members: Member[], weekdays: number[]): Map<number, number> {
  const visitsOn = (weekday: number): number =>
    members.reduce((sum, { lastWeekday, interval }) => sum + (lastWeekday === weekday ? 7 / interval : 0), 0);
  const visits = weekdays.map(visitsOn);
  const even = visits.reduce((a, b) => a + b, 0) / weekdays.length;
  const shortfall = (weekday: number, k: number): number =>
    Math.max(-1, 1 - visits[k] / even) + (weekday === Math.min(...weekdays) ? FIRST_DAY : 0);
  return new Map(even >= LEAST_VISITS_A_DAY ? weekdays.map((weekday, k) => [weekday, shortfall(weekday, k)]) : []);
}
