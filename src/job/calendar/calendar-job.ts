// What the jobs that add to the Calendar sheet have in common.
import { WordedError } from "../../i18n/described-error";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import type { CellRef, WorkbookData } from "../../sheets/grid";
import { placeFinder, type PlaceFinder } from "../../sheets/read/place-finder";
import type { PlaceRow, Reading, ReadOptions } from "../../sheets/read/reading";
import { isoDate, mondayOfWeek, parseDate } from "../../sheets/read/values/date";
import { dateText, localDate, momentOf } from "../../sheets/dates";
import { placesReading } from "../places-reading";

export type CalendarContext = Pick<ReadOptions, "language" | "settings" | "today">;

export interface CalendarReport {
  sentences: string[];
  /** Rows that are worth a look. */
  findings: { cell: CellRef; text: string }[];
  hasWritten: boolean;
}

export class CalendarError extends WordedError {
  /** `lacks` is the part of the request that would settle it. */
  constructor(
    message: string,
    readonly lacks?: "rep" | "country",
  ) {
    super(message);
  }
}

export interface Team {
  reading: Reading;
  reps: PlaceRow[];
  findRep: PlaceFinder;
  /** The plan's first Monday, or else this week's. */
  monday: number;
}

/** It does not matter whether the workbook could be planned yet. */
export function readTeam(data: WorkbookData, context: CalendarContext): Team {
  const reading = placesReading(data, context);
  const reps = reading.tables.reps?.rows ?? [];
  const day = parseDate(reading.weekOf ?? context.today ?? localDate())!;
  return { reading, reps, findRep: placeFinder({ reps, customers: [] }), monday: mondayOfWeek(day) };
}

export function repNamed(name: string, { reps, findRep }: Team, language: Language): PlaceRow {
  const found = findRep(name, "rep");
  if (found.length === 1) return reps[found[0].place];
  throw new CalendarError(
    JOB_TEXTS[language].calendar.unknownRep(
      name,
      reps.map((rep) => rep.name ?? rep.id),
    ),
  );
}

export const shownDate = (date: number, language: Language): string => dateText(momentOf(isoDate(date), 1), language);
