// Locks on the Tours sheet that an entry of the calendar has made impossible.
import type { Language } from "../i18n/language";
import type { Problem } from "../model/problem";
import { entryAgainst, isFor } from "../sheets/read/calendar-sheet/clashes";
import type { CalendarEntry } from "../sheets/read/calendar-sheet/entries";
import { describeCell } from "../sheets/read/cells";
import { notices, type Notice } from "../sheets/read/messages";
import type { Draft, TourRef } from "../sheets/results/result";
import type { ToursReading } from "../sheets/results/tours/read-tours";

/** Adds a warning for each, at its row. The draft has those meetings that fit into their tours. */
export function withLockClashes(
  tours: ToursReading,
  { locks, tours: drafted }: Draft,
  problem: Problem,
  entries: CalendarEntry[],
  language: Language,
): ToursReading {
  if (entries.length === 0 || locks.length === 0) return tours;
  const say = notices(language);
  const reps = new Map(problem.reps.map((rep) => [rep.id, rep]));
  const customers = new Map(problem.customers.map((customer) => [customer.id, customer]));
  const nameOf = (rep: string): string => reps.get(rep)?.name ?? rep;
  const isWhollyLocked = ({ rep, day }: TourRef): boolean =>
    locks.some((lock) => lock.day === day && (lock.kind === "day" || (lock.kind === "tour" && lock.rep === rep)));
  const problems = [...tours.problems];
  const warn = ({ content: { cause, remedy } }: Notice, row: number): unknown =>
    problems.push({ severity: "warning", cell: { sheet: tours.sheet, row, column: 0 }, cause, remedy });

  for (const { rep, day, customer: id, row } of tours.rows) {
    const own = locks.find((lock) => "customer" in lock && lock.customer === id && lock.day === day);
    const [customer, visitor] = [customers.get(id), reps.get(rep)];
    if (!customer || !visitor || customer.meeting || !(own || isWhollyLocked({ rep, day }))) continue;
    const start = own?.kind === "confirmed" ? own.start : undefined;
    const entry = entryAgainst(entries, visitor, { day, start }, customer.duration);
    if (entry) warn(say.lockClash(nameOf(rep), customer.name ?? id, entry.name, describeCell(entry.cell)), row);
  }
  for (const { id, fixedVisits } of problem.customers.filter(({ meeting }) => meeting)) {
    const [{ day, start, rep = "" }] = fixedVisits!;
    const ofDay = tours.rows.filter((row) => row.day === day);
    const ofTour = ofDay.filter((row) => row.rep === rep);
    if (!isWhollyLocked({ rep, day }) || drafted.some(({ stops }) => stops.includes(id))) continue;
    const entry = entries.find(
      (each) => each.isMeeting && each.from === start && each.days.includes(day) && isFor(each, rep),
    )!;
    warn(say.lockLacksMeeting(nameOf(rep), entry.name, describeCell(entry.cell)), (ofTour[0] ?? ofDay[0])?.row ?? 0);
  }
  return { ...tours, problems };
}
