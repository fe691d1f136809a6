import { DayTimer } from "../../model/day-timer";
import type { Instance } from "./instance";
import type { Shift } from "./shifts";

const timer = new DayTimer();

/**
 * The least length of a day. `path` holds the origin and `count` customers; the drive to the shift's end is left out
 * for a night away. Infinity if the windows and the break cannot be kept.
 */
export function dayLength(
  { hours, duration }: Instance,
  shift: Shift,
  path: ArrayLike<number>,
  count: number,
  staysOver: boolean,
): number {
  const { windows } = shift;
  timer.begin(shift.frame);
  for (let position = 1; position <= count; position++) {
    const place = path[position];
    timer.visit(
      hours(path[position - 1], place),
      windows,
      windows.first[place],
      windows.first[place + 1],
      duration[place],
    );
  }
  return timer.finish(staysOver ? 0 : hours(path[count], shift.end));
}
