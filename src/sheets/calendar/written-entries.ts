// What the Calendar sheets hold on any date, for whoever adds to them.
import type { Language } from "../../i18n/language";
import type { CellRef, WorkbookData } from "../grid";
import { signedCalendars } from "../read/calendar-sheet/find";
import { CalendarRows } from "../read/calendar-sheet/rows";
import { textOf } from "../read/cells";
import { clock } from "../read/columns/clock";
import { date } from "../read/columns/dates";
import { reps } from "../read/columns/texts";
import { createContext } from "../read/context";
import type { PlaceFinder } from "../read/place-finder";
import { inputGrids } from "../recognise";

/** Dates count days from 1 January 1970, and times are hours. Without times, it takes the whole day. */
export interface DatedEntry {
  title: string;
  /** Ids. Absent is everyone. */
  reps?: string[];
  date: number;
  lastDate?: number;
  from?: number;
  to?: number;
  source?: string;
}

export interface WrittenEntry {
  cell: CellRef;
  source: string;
  /** Absent where the row says more than such an entry can, or is not understood. */
  entry?: DatedEntry;
}

export function writtenEntries(data: WorkbookData, findRep: PlaceFinder, language: Language): WrittenEntry[] {
  return signedCalendars(inputGrids(data)).flatMap((layout) => {
    const rows = new CalendarRows(layout, createContext(data, language));
    const [readDate, readLast] = [rows.reader("date", date, "lastDate"), rows.reader("lastDate", date, "date")];
    const [readFrom, readTo] = [rows.reader("from", clock, "to"), rows.reader("to", clock, "from")];
    const readReps = rows.reader("reps", reps(findRep));
    return rows.rows.map((row) => {
      const [title, source] = (["title", "source"] as const).map((field) => textOf(rows.cell(row, field)?.value));
      const [first, lastDate, from, to] = [readDate, readLast, readFrom, readTo].map((read) => read(row));
      const entry =
        first === undefined ? undefined : { title, reps: readReps(row)?.ids, date: first, lastDate, from, to };
      const saysMore = (["repeats", "place", "startPlace", "endPlace"] as const).some((field) => rows.cell(row, field));
      return {
        cell: rows.ref(row, "title"),
        source,
        entry: saysMore || rows.faultsOf(row).length > 0 ? undefined : entry,
      };
    });
  });
}

const minutes = (hours: number | undefined): number | undefined => hours && Math.round(60 * hours);

/** The same for entries that take the same time. */
export const timeKey = ({ date, lastDate, from, to }: DatedEntry): string =>
  [date, lastDate ?? date, minutes(from) || 0, minutes(to) || 1440].join();
