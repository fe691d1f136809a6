// Visits that are agreed for a time which the calendar has taken.
import { SLACK, type Customer, type FixedVisit, type Rep } from "../../../model/problem";
import { mayBeVisitedBy, worksOn } from "../../../model/rules";
import { describeCell } from "../cells";
import type { PlaceList } from "../places/places";
import type { CalendarEntry } from "./entries";

export const isFor = ({ reps }: Pick<CalendarEntry, "reps">, rep: string): boolean => reps?.includes(rep) ?? true;

/** The entry that rules out a rep's visit. One without a `start` is ruled out only with the whole day. */
export function entryAgainst(
  entries: CalendarEntry[],
  rep: Rep,
  { day, start }: FixedVisit,
  duration: number,
): CalendarEntry | undefined {
  const own = entries.filter((entry) => entry.takesTime && entry.days.includes(day) && isFor(entry, rep.id));
  if (!worksOn(rep, day)) return own.filter(({ isMeeting }) => !isMeeting).sort((a, b) => a.from - b.from)[0];
  if (start === undefined) return undefined;
  return own.find(({ from, to }) => from < start + duration - SLACK && to > start + SLACK);
}

/** A warning, so that the run can still offer the nearest plan. `customers` has one for each row. */
export function warnOfClashes(
  { table }: PlaceList,
  customers: Customer[],
  reps: Rep[],
  entries: CalendarEntry[],
): void {
  customers.forEach((customer, place) => {
    for (const visit of customer.fixedVisits ?? []) {
      const possible = reps.filter((rep) => (visit.rep ?? rep.id) === rep.id && mayBeVisitedBy(customer, rep));
      const against = possible.map((rep) => entryAgainst(entries, rep, visit, customer.duration));
      const entry = against.find(Boolean);
      if (!entry || possible.some((rep, index) => !against[index] && worksOn(rep, visit.day))) continue;
      const notice = table.context.say.appointmentClash(
        customer.name ?? customer.id,
        entry.name,
        describeCell(entry.cell),
      );
      table.warn(place, notice, "appointmentDay");
    }
  });
}
