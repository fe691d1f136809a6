// Going on without the rows that have errors.
import type { Customer } from "../../model/problem";
import type { PlaceList } from "./places/places";
import type { Issue, SkippedRow } from "./reading";

/** The items of the list's rows that have no fault. */
export const sound = <T>(list: PlaceList | undefined, items: T[]): T[] =>
  items.filter((_, place) => !list?.table.faults.has(place));

/** The errors that go away with their rows. None, if no row of a list would be left. */
export function skippableErrors(lists: PlaceList[]): Set<Issue> {
  const isAnyLeft = lists.every(({ table }) => table.faults.size < table.size);
  return new Set(isAnyLeft ? lists.flatMap(({ table }) => [...table.faults.values()].flat()) : []);
}

export function skippedRows({ table, rows }: PlaceList): SkippedRow[] {
  return [...table.faults]
    .sort(([a], [b]) => a - b)
    .map(([place, [{ cell, cause }]]) => {
      const { id, name } = rows[place];
      return { table: table.kind, id, ...(name && { name }), cell: cell!, cause };
    });
}

/** Takes reps who are left out off the customers' lists. Whoever has an appointment with one is left out too. */
export function forgetFaultyReps(reps: PlaceList, customers: PlaceList, read: Customer[]): void {
  const remaining = new Set(sound(reps, reps.rows).map(({ id }) => id));
  read.forEach((customer, place) => {
    const lost = customer.fixedVisits?.find(({ rep }) => rep !== undefined && !remaining.has(rep))?.rep;
    if (lost) customers.table.fail(place, customers.table.context.say.appointmentRepFaulty(lost), "appointmentRep");
    if (customer.reps) customer.reps = customer.reps.filter((id) => remaining.has(id));
  });
}
