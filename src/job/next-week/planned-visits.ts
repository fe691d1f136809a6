// The planned visits that a week leaves to be recorded.
import { worksOn } from "../../model/rules";
import { weekSteps } from "../../sheets/history/closed-weeks";
import type { WorkbookData } from "../../sheets/grid";
import { visitKey, type LoggedVisit } from "../../sheets/read/history/read-log";
import type { Reading } from "../../sheets/read/reading";
import { isoDate, mondayOfWeek, parseDate } from "../../sheets/read/values/date";
import { earlierTours, writtenTours, type WrittenTours } from "../../sheets/results/stored-result";

export type PlannedVisit = Required<LoggedVisit>;

export const mondayOf = (date: number): string => isoDate(mondayOfWeek(date));

export const weekAfter = (monday: string): string => isoDate(parseDate(monday)! + 7);

/** Whether one week's plan depends on the visits of those before it. */
export const hasHistory = ({ profiles, log }: Reading): boolean =>
  log.sheets.length > 0 || [...profiles.values()].some(({ interval, dueDate }) => (interval ?? dueDate) !== undefined);

/** From the first Monday up to the second, by date, each as done. Meetings and former customers are left out. */
export function plannedVisits(written: WrittenTours, reading: Reading, from: string, to: string): PlannedVisit[] {
  const [first, end, dayOne] = [from, to, written.weekOf ?? from].map((monday) => parseDate(monday)!);
  const customers = new Set(reading.tables.customers!.rows.map(({ id }) => id));
  return written.tours
    .flatMap(({ rep, day, stops }) =>
      stops.map(({ customer, start }) => ({ customer, rep, date: dayOne + day - 1, time: start, isDone: true })),
    )
    .filter(({ customer, date }) => date >= first && date < end && customers.has(customer))
    .sort((a, b) => a.date - b.date);
}

/** What the log says of a visit holds. A visit that it has on another day of the week was moved, and needs no row. */
export function besideLog(planned: PlannedVisit[], logged: LoggedVisit[]): PlannedVisit[] {
  const [known, expected] = [new Map(logged.map((visit) => [visitKey(visit), visit])), new Set(planned.map(visitKey))];
  const weekKey = ({ customer, date }: LoggedVisit): string => `${mondayOf(date)} ${customer}`;
  const moved = new Map<string, number>();
  for (const visit of logged)
    if (visit.isDone && !expected.has(visitKey(visit))) moved.set(weekKey(visit), (moved.get(weekKey(visit)) ?? 0) + 1);
  return planned.flatMap((visit) => {
    const [entry, spare] = [known.get(visitKey(visit)), moved.get(weekKey(visit)) ?? 0];
    if (entry || spare === 0) return { ...visit, isDone: entry?.isDone ?? true };
    moved.set(weekKey(visit), spare - 1);
    return [];
  });
}

/** Those of this week's visits whose rep has been given the day off since, and on which the log is silent. */
export function onDaysOff(visits: PlannedVisit[], { problem, weekOf, log }: Reading): PlannedVisit[] {
  const [reps, logged] = [new Map(problem!.reps.map((rep) => [rep.id, rep])), new Set(log.inPlan.map(visitKey))];
  return visits.filter((visit) => {
    const [rep, day] = [reps.get(visit.rep), visit.date - parseDate(weekOf!)! + 1];
    return rep && day >= 1 && !worksOn(rep, day) && !logged.has(visitKey(visit));
  });
}

export interface Unrecorded {
  /** The Monday of the first such week. */
  weekOf: string;
  visits: PlannedVisit[];
  /** Whether the Tours sheet still shows them. */
  isOnSheet: boolean;
}

/** The visits of an earlier plan whose days were left behind by typing a new "Week of". The inputs must have no errors. */
export function unrecorded(data: WorkbookData, reading: Reading): Unrecorded | undefined {
  const [written, earlier] = [writtenTours(data), earlierTours(data)];
  const { weekOf, profiles, log } = reading;
  if (!weekOf || !written?.weekOf || !hasHistory(reading)) return undefined;
  const closed = weekSteps(data).flatMap(({ weeks }) => weeks);
  // Whoever keeps the last visits up to date in another way has nothing to record.
  const isKnown = ({ customer, date }: PlannedVisit): boolean =>
    (profiles.get(customer)?.lastVisit ?? log.lastBefore.get(customer) ?? NaN) >= parseDate(mondayOf(date))!;
  const leftOf = (tours: WrittenTours | undefined, end: string): Unrecorded | undefined => {
    const planned = tours?.weekOf ? plannedVisits(tours, reading, tours.weekOf, end) : [];
    const visits = planned.filter(({ date }) => !closed.includes(mondayOf(date)));
    if (2 * visits.filter(isKnown).length >= visits.length) return undefined;
    return { weekOf: mondayOf(visits[0].date), visits, isOnSheet: tours === written };
  };
  return leftOf(earlier, [written.weekOf, weekOf].sort()[0]) ?? leftOf(written, weekOf);
}
