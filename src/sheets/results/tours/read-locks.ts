// The locks that the rows of the Tours sheet ask for. One row is enough to lock its tour or its day.
import { TEXTS } from "../../../i18n/texts";
import { leading, type Wording } from "../../../model/fault-text";
import type { IndexedProblem } from "../../../model/indexed";
import { SLACK } from "../../../model/problem";
import { fixedVisitOn } from "../../../model/rules";
import { dateText, momentOf } from "../../dates";
import { lockKey } from "../draft/locks";
import type { Lock, TourRef } from "../result";
import type { WrittenTours } from "../stored-result";
import type { ReadRow, Report } from "./row-reader";

interface LockContext {
  indexed: IndexedProblem;
  wording: Wording;
  written: WrittenTours | undefined;
  weekOf: string | undefined;
  report: Report;
}

interface Asked {
  lock: Lock;
  row: number;
}

const wideLock = (kind: "tour" | "day", { rep, day }: TourRef): Lock =>
  kind === "day" ? { kind, day } : { kind, rep, day };

function visitLocks(rows: ReadRow[], { indexed, wording, report }: LockContext): Asked[] {
  const words = TEXTS[wording.language].toursSheet;
  const asked = new Map<string, Asked>();
  for (const { row, rep, day, customer, locks, start } of rows) {
    if (customer === undefined || (start === undefined && !locks.includes("visit"))) continue;
    const lock: Lock =
      start === undefined ? { kind: "visit", rep, day, customer } : { kind: "confirmed", rep, day, customer, start };
    const key = `${day} ${customer}`;
    const visit = [leading(wording.customer(customer)), wording.day(day)] as const;
    const found = indexed.customers.get(customer);
    const fixed = found && fixedVisitOn(found.customer, day);
    const clashes = (fixed?.rep ?? rep) !== rep || Math.abs((fixed?.start ?? NaN) - (start ?? NaN)) > SLACK;
    if (clashes) report("unused", row, "lock", words.appointmentPrevails(...visit));
    else if (asked.has(key)) report("error", row, "lock", words.twiceLocked(...visit));
    else asked.set(key, { lock, row });
  }
  return [...asked.values()];
}

function wideLocks(kind: "tour" | "day", rows: ReadRow[], { wording, written, report }: LockContext): Asked[] {
  const words = TEXTS[wording.language].toursSheet;
  const keyOf = (tour: TourRef): string => lockKey(wideLock(kind, tour));
  const earlier = new Set(written?.locks.map(lockKey));
  const groups = new Map(rows.map((row) => [keyOf(row), [] as ReadRow[]]));
  for (const row of rows) groups.get(keyOf(row))?.push(row);

  return [...groups].flatMap(([key, group]): Asked[] => {
    const marked = group.filter(({ locks }) => locks.includes(kind));
    if (marked.length === 0) return [];
    const [first] = marked;
    const wasHere = ({ before }: ReadRow): boolean => before.some((visit) => keyOf(visit) === key);
    // Moving a missed visit from a locked Monday to Wednesday must not lock Wednesday.
    const isCarried = (row: ReadRow): boolean => !wasHere(row) && row.before.some((visit) => earlier.has(keyOf(visit)));
    const leftLockBehind = ({ before }: ReadRow): boolean =>
      before.some((visit) => groups.get(keyOf(visit))?.some(({ locks }) => locks.includes(kind)));
    const movedAsWhole = marked.length === group.length && !marked.some(leftLockBehind);
    if (!earlier.has(key) && marked.every(isCarried) && !movedAsWhole) {
      for (const { row } of marked) report("warning", row, "lock", words.lockCarried(words.lock[kind]));
      return [];
    }
    if (earlier.has(key) && group.some((row) => wasHere(row) && !row.locks.includes(kind))) {
      const day = wording.day(first.day);
      report(
        "warning",
        first.row,
        "lock",
        words.lockRemains(kind === "day" ? day : `${leading(wording.rep(first.rep))}, ${day}`),
      );
    }
    return [{ lock: wideLock(kind, first), row: first.row }];
  });
}

export function locksOf(rows: ReadRow[], context: LockContext): Lock[] {
  const { wording, written, weekOf, report } = context;
  const asked = [...wideLocks("day", rows, context), ...wideLocks("tour", rows, context), ...visitLocks(rows, context)];
  if (!written?.weekOf || !weekOf || written.weekOf === weekOf) return asked.map(({ lock }) => lock);

  // Last week's plan is a good start for this one, but what was agreed for last week binds nobody now.
  const earlier = new Set(written.locks.map(lockKey));
  const stale = asked.find(({ lock }) => earlier.has(lockKey(lock)));
  const date = dateText(momentOf(written.weekOf, 1), wording.language);
  if (stale) report("warning", stale.row, "lock", TEXTS[wording.language].toursSheet.otherWeek(date));
  return asked.map(({ lock }) => lock).filter((lock) => !earlier.has(lockKey(lock)));
}
