// Dates are written as "2027-01-11".
import { DAY_MS } from "../../sheets/dates";

const shifted = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

/** The Monday of a date's week; undefined for a date that is only half typed. */
export function mondayOf(date: string): string | undefined {
  if (!/^[12]\d{3}-\d\d-\d\d$/.test(date)) return undefined;
  return shifted(date, -((new Date(date).getUTCDay() + 6) % 7));
}

/** Today if that is a Monday, and otherwise the next. */
export const comingMonday = (today: string): string => mondayOf(shifted(today, 6)) ?? today;
