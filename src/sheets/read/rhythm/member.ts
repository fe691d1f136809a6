// A customer with a rhythm, in the plan's own days.
import type { Customer } from "../../../model/problem";
import { openWindows } from "../../../model/rules";
import { weekdayOfDay } from "../calendar";
import type { ReadCustomer } from "../customers/customers";
import { weekdayOf } from "../values/date";
import { earlyDays, toleranceOf } from "./standing";

/** How fast a lone due date grows urgent, as the interval of a rhythm. */
const PACE_OF_DUE_DATE = 28;

export interface Member {
  customer: Customer;
  place: number;
  owner?: string;
  worth: number;
  interval: number;
  /** False for a lone due date, whose interval only sets the pace at which it grows urgent. */
  repeats: boolean;
  tolerance: number;
  /** The days by which a visit may be early. */
  early: number;
  /** Absent for a customer who was never seen. */
  due?: number;
  lastWeekday?: number;
  /** On which a visit is possible once it is due. */
  weekdays: Set<number>;
}

/** `days` are all of the plan's. */
export function memberOf(read: ReadCustomer, place: number, days: number[], hasOwners: boolean): Member {
  const { customer, profile, rhythm, currentRep, origins = [] } = read;
  const { interval, worth, lastVisit } = profile!;
  const tooEarly = origins.flatMap((origin) => (origin.rule === "notDue" ? origin.days : []));
  const open = days.filter((day) => openWindows(customer, day).length > 0);
  return {
    customer,
    place,
    owner: hasOwners ? currentRep : undefined,
    worth,
    interval: interval || PACE_OF_DUE_DATE,
    repeats: !!interval,
    tolerance: toleranceOf(interval),
    early: earlyDays(interval),
    due: rhythm!.dueDay,
    lastWeekday: lastVisit === undefined ? undefined : weekdayOf(lastVisit),
    weekdays: new Set([...tooEarly, ...open].map(weekdayOfDay)),
  };
}

export const sumOf = <Item>(items: Item[], figure: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + figure(item), 0);
