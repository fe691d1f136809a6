// A point in time within the plan, from which it is planned again.
import { DAY_MS, momentOf } from "../dates";

/** `time` is in hours from midnight. */
export interface Moment {
  day: number;
  time: number;
}

export const hasPast = ({ day, time }: Moment): boolean => day > 1 || time > 0;

/** From "2027-01-13" or "2027-01-13T11:00". The day may lie outside the plan. */
export function momentAt(localTime: string, weekOf: string): Moment {
  const [date, clock = "00:00"] = localTime.split("T");
  const [hours, minutes] = clock.split(":").map(Number);
  return { day: (Date.parse(date) - Date.parse(weekOf)) / DAY_MS + 1, time: hours + minutes / 60 };
}

/** "2027-01-13T11:00" */
export const localTimeAt = ({ day, time }: Moment, weekOf: string): string =>
  momentOf(weekOf, day, time).toISOString().slice(0, 16);
