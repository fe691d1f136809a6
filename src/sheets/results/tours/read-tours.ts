// The Tours sheet read back: the plan as the planner left it, with its locks.
import { TEXTS } from "../../../i18n/texts";
import { leading, wordingFor } from "../../../model/fault-text";
import { indexProblem } from "../../../model/indexed";
import type { CellRef, Grid, WorkbookData } from "../../grid";
import { carriedRows, carriedTours } from "../../history/carry-over";
import { findOwnSheet } from "../../state/own-sheets";
import { isBlank } from "../../state/typed-cells";
import { isSameTour, tourKey, type VisitRef } from "../draft/draft";
import { meetingsOf } from "../draft/meetings";
import type { Moment } from "../moment";
import type { Draft, ResultContext } from "../result";
import { writtenTours } from "../stored-result";
import { locksOf } from "./read-locks";
import { toursOf, type VisitRow } from "./read-order";
import { RowReader, type Report } from "./row-reader";
import { toursTable, type InputField } from "./table";

interface SheetProblem {
  severity: "error" | "warning";
  cell: CellRef;
  cause: string;
  remedy: string;
}

export interface ToursReading {
  sheet: string;
  /** Without the rows that have an error. */
  draft: Draft;
  /** Errors first. */
  problems: SheetProblem[];
  /** Where each visit stands now. */
  rows: (VisitRef & { row: number })[];
  /** Whether an input cell differs from what was written. */
  isEdited: boolean;
  /** Whether the draft holds all that was typed into the input cells. */
  isComplete: boolean;
  /** Whether visits were moved, added or dropped on days that are left behind. */
  losesEdits?: boolean;
  /** Of the input cells, to tell later whether they changed after this reading. */
  fingerprint: string;
}

/** Without Order or Lock, the sheet could be misread as a plan in row order, or as one without locks. */
const NEEDED: InputField[] = ["rep", "day", "order", "customer", "lock"];

const totalRows = ({ tables = [] }: Grid): number[] =>
  tables.filter(({ hasTotals }) => hasTotals).map(({ area }) => area.row + area.rowCount - 1);

/**
 * Undefined if the workbook has no Tours sheet of ours. `weekOf` is the week that is now being planned. Tours that were
 * written for another one keep their weekdays, or with `keepsDates` their dates, so that some or all are left behind.
 */
export function readTours(
  data: WorkbookData,
  {
    problem,
    language,
    clock,
    keepsDates,
    weekOf,
    from,
  }: Pick<ResultContext, "problem" | "language" | "clock"> & { keepsDates?: boolean; weekOf?: string; from?: Moment },
): ToursReading | undefined {
  const grid = findOwnSheet(data, "tours");
  if (!grid || isBlank(grid)) return undefined;
  const [words, wording] = [TEXTS[language].toursSheet, wordingFor(problem, language, clock)];
  const [whole, stored, horizon] = [toursTable(grid.values), writtenTours(data), { weekOf, days: problem.days }];
  const carried = keepsDates && stored ? carriedRows(whole, stored, horizon) : undefined;
  const [table, written] = carried ? [carried.table, carriedTours(stored!, horizon)] : [whole, stored];

  const problems: SheetProblem[] = [];
  let isComplete = true;
  const report: Report = (kind, row, field, [cause, remedy]) => {
    isComplete &&= kind === "warning";
    const cell = { sheet: grid.name, row, column: table.columns[field] ?? 0 };
    problems.push({ severity: kind === "error" ? kind : "warning", cell, cause, remedy });
  };

  const missing = NEEDED.filter((field) => table.columns[field] === undefined);
  for (const field of missing) report("error", table.headerRow, field, words.noColumn(words.header[field]));
  const reader = new RowReader(problem, wording, table, written, report, from);
  const totals = totalRows(grid);
  const rows = missing.length
    ? []
    : table.rows.flatMap((line) => (totals.includes(line.row) ? [] : (reader.read(line) ?? [])));
  for (const [what, { row, field, visits }] of reader.gone) report("warning", row, field, words.gone(what, visits));

  const visits = rows.filter((row): row is VisitRow => row.customer !== undefined);
  const indexed = indexProblem(problem);
  const tours = toursOf(indexed, visits);
  const lastStops = new Map(tours.map((tour) => [tourKey(tour), tour.stops.at(-1)]));
  for (const visit of visits)
    if (visit.staysOver && lastStops.get(tourKey(visit)) !== visit.customer)
      report("warning", visit.row, "night", words.nightNotLast(leading(wording.customer(visit.customer))));
  const wasWritten = (meeting: VisitRef): boolean =>
    !!written?.tours.some(
      (tour) => isSameTour(tour, meeting) && tour.stops.some((stop) => stop.customer === meeting.customer),
    );
  // A meeting that the calendar has moved or added since is no edit of the sheet.
  for (const meeting of visits.length > 0 ? meetingsOf(problem).filter(wasWritten) : []) {
    const found = visits.filter(({ customer }) => customer === meeting.customer);
    const stray = found.find((visit) => !isSameTour(visit, meeting)) ?? found.at(1);
    if (found.length > 0 && !stray) continue;
    const tour = `${wording.rep(meeting.rep)}, ${wording.day(meeting.day)}`;
    const complaint = words.meetingStays(leading(wording.customer(meeting.customer)), tour);
    report("warning", stray?.row ?? table.headerRow, "customer", complaint);
  }
  const locks = locksOf(rows, { indexed, wording, written, weekOf, report });

  return {
    sheet: grid.name,
    draft: { tours, locks },
    problems: problems.sort((a, b) => a.severity.localeCompare(b.severity) || a.cell.row - b.cell.row),
    rows: visits.map(({ rep, day, customer, row }) => ({ rep, day, customer, row })),
    isEdited: table.fingerprint !== written?.fingerprint,
    isComplete,
    fingerprint: table.fingerprint,
    ...(carried?.losesEdits && { losesEdits: true }),
  };
}
