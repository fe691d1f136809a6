// Reads the rows of the Tours sheet one by one, against the present inputs and against what we wrote there.
import type { Complaint } from "../../../i18n/en/sheets/tours-sheet";
import { capitalised } from "../../../i18n/format";
import { TEXTS } from "../../../i18n/texts";
import type { Wording } from "../../../model/fault-text";
import type { Problem } from "../../../model/problem";
import { tidy } from "../../../model/schedule";
import { placeFinder, type PlaceFinder, type PlaceKind } from "../../read/place-finder";
import { isSameTour, tourKey } from "../draft/draft";
import type { Moment } from "../moment";
import type { Lock, TourRef } from "../result";
import type { WrittenTours } from "../stored-result";
import { toMinute } from "../view";
import { parseDay, parseLocks, parseOrder, parseStart, parseYes, typedText } from "./cell-values";
import type { InputField, TableRow, ToursTable } from "./table";

/** "unused" is a warning about something typed that the next plan will not show. */
export type Report = (
  kind: "error" | "warning" | "unused",
  row: number,
  field: InputField,
  complaint: Complaint,
) => void;

interface WrittenVisit extends TourRef {
  order: number;
  start: number;
}

/** A row without a customer only carries the lock of a tour or a day. */
export interface ReadRow extends TourRef {
  row: number;
  customer?: string;
  order?: number;
  locks: Lock["kind"][];
  /** Of a confirmed visit. */
  start?: number;
  staysOver: boolean;
  /** Where the written plan had this customer. */
  before: WrittenVisit[];
}

/** The input cells that a row cannot do without. */
type Address = "rep" | "day" | "customer";

export class RowReader {
  /** Reps, days and customers that were in the written plan and have left the inputs since. */
  readonly gone = new Map<string, { row: number; field: Address; visits: number }>();
  private readonly words;
  private readonly find: PlaceFinder;
  private readonly visits = new Map<string, WrittenVisit[]>();
  private readonly starts = new Map<string, number[]>();

  constructor(
    private readonly problem: Problem,
    private readonly wording: Wording,
    private readonly table: ToursTable,
    private readonly written: WrittenTours | undefined,
    private readonly report: Report,
    private readonly from: Moment = { day: 1, time: 0 },
  ) {
    this.words = TEXTS[wording.language].toursSheet;
    this.find = placeFinder(problem);
    for (const { rep, day, stops } of written?.tours ?? []) {
      this.starts.set(
        tourKey({ rep, day }),
        stops.map(({ start }) => start),
      );
      stops.forEach(({ customer, start }, index) =>
        this.visits.set(customer, [...(this.visits.get(customer) ?? []), { rep, day, order: index + 1, start }]),
      );
    }
  }

  /** Undefined for a row that has an error or says nothing. */
  read(line: TableRow): ReadRow | undefined {
    const { row, cells } = line;
    const locks = this.parsed(line, "lock", parseLocks(cells.lock), this.words.badLock);
    if (cells.customer === null) return locks && this.withoutCustomer(line, locks);
    // A meeting that has left the calendar takes nothing with it, not even the lock of its tour.
    if (this.isPastMeeting(typedText(cells.customer)))
      return locks?.some((kind) => kind === "tour" || kind === "day") ? this.withoutCustomer(line, locks) : undefined;
    if (this.hasLeftSince(line)) return undefined;
    const isLocked = cells.lock !== null && locks?.length !== 0;
    const [rep, day] = [this.place(line, "rep", isLocked), this.day(line, isLocked)];
    const customer = this.place(line, "customer", isLocked);
    const order =
      cells.order === null ? null : this.parsed(line, "order", parseOrder(cells.order), this.words.badOrder);
    const staysOver = this.parsed(line, "night", parseYes(cells.night), this.words.badNight);
    if (rep === undefined || day === undefined || customer === undefined) return undefined;
    if (!locks || order === undefined || staysOver === undefined) return undefined;
    const read = {
      row,
      rep,
      day,
      customer,
      order: order ?? undefined,
      locks,
      staysOver,
      before: this.visits.get(customer) ?? [],
    };
    return this.withStart(line, read);
  }

  private parsed<Value>(
    line: TableRow,
    field: InputField,
    value: Value,
    complaint: (typed: string) => Complaint,
  ): Value {
    if (value === undefined) this.report("error", line.row, field, complaint(typedText(line.cells[field])));
    return value;
  }

  private leave(what: string, { row }: TableRow, field: Address): undefined {
    const known = this.gone.get(what) ?? { row, field, visits: 0 };
    this.gone.set(what, { ...known, visits: known.visits + 1 });
    return undefined;
  }

  private wasWritten(kind: PlaceKind, id: string): boolean {
    return kind === "customer" ? this.visits.has(id) : !!this.written?.tours.some(({ rep }) => rep === id);
  }

  /** A visit in the past needs no mending when its customer or its rep has left the list. */
  private hasLeftSince(line: TableRow): boolean {
    const isGone = (kind: "rep" | "customer"): boolean => {
      const typed = typedText(line.cells[kind]);
      return this.wasWritten(kind, typed) && !this.find(typed, kind).some(({ id }) => id === typed);
    };
    const isPast = (this.dayIn(line) ?? Infinity) < this.from.day + Number(this.from.time > 0);
    return isPast && (isGone("customer") || isGone("rep"));
  }

  private isPastMeeting(typed: string): boolean {
    return !!this.written?.meetings?.includes(typed) && !this.find(typed, "customer").some(({ id }) => id === typed);
  }

  private place(line: TableRow, kind: PlaceKind, isLocked: boolean): string | undefined {
    const typed = typedText(line.cells[kind]);
    const found = typed ? this.find(typed, kind).map(({ id }) => id) : [];
    // An id that we wrote means that very id, and never one that looks like it.
    const isGone = !found.includes(typed) && this.wasWritten(kind, typed);
    if (isGone && !isLocked) return this.leave(capitalised(this.wording[kind](typed)), line, kind);
    if (found.length === 1 && !isGone) return found[0];
    const { empty, header, unknown, ambiguous } = this.words;
    if (!typed) this.report("error", line.row, kind, empty(header[kind]));
    else if (found.length === 0 || isGone) this.report("error", line.row, kind, unknown[kind](typed));
    else this.report("error", line.row, kind, ambiguous(typed, this.wording.list(found, { or: true, most: 5 })));
    return undefined;
  }

  private dayIn({ cells }: TableRow): number | undefined {
    return parseDay(cells.day, Math.min(this.problem.days, this.written?.days ?? Infinity) > 7);
  }

  private day(line: TableRow, isLocked: boolean): number | undefined {
    const { days } = this.problem;
    const day = this.dayIn(line);
    if (day !== undefined && day <= days) return day;
    if (day !== undefined && !isLocked && this.written?.tours.some((tour) => tour.day === day))
      return this.leave(this.wording.day(day), line, "day");
    const typed = typedText(line.cells.day);
    const { badDay, empty, header } = this.words;
    const complaint = typed ? badDay(typed, this.wording.shortDay(1), this.wording.shortDay(days)) : empty(header.day);
    this.report("error", line.row, "day", complaint);
    return undefined;
  }

  /** Clearing the customer drops the visit. What is left of the row is no error, but a note typed there is not lost. */
  private withoutCustomer(line: TableRow, kinds: Lock["kind"][]): ReadRow | undefined {
    const { row, cells } = line;
    const locks = kinds.filter((kind) => kind === "tour" || kind === "day");
    if (locks.length > 0) {
      const rep = cells.rep === null && !locks.includes("tour") ? "" : this.place(line, "rep", true);
      const day = this.day(line, true);
      return rep === undefined || day === undefined
        ? undefined
        : { row, rep, day, locks, staysOver: false, before: [] };
    }
    const rep = typedText(cells.rep);
    const understood: [InputField, unknown][] = [
      ["rep", this.wasWritten("rep", rep) || this.find(rep, "rep")[0]],
      ["day", this.dayIn(line)],
      ["order", parseOrder(cells.order)],
      ["start", typeof cells.start === "number" || undefined],
      ["night", parseYes(cells.night)],
    ];
    const [field] = understood.find(([name, value]) => cells[name] !== null && value === undefined) ?? [];
    if (field) this.report("unused", row, field, this.words.rowIgnored(typedText(cells[field])));
    const name = typedText(line.name);
    const named = name ? this.find(name, "customer") : [];
    const wasHere = (id: string): boolean =>
      !!this.visits.get(id)?.some((visit) => visit.rep === rep && visit.day === this.dayIn(line));
    if (named.length > 0 && !named.some(({ id }) => wasHere(id)))
      this.report("unused", row, "customer", this.words.rowIgnored(name));
    return undefined;
  }

  /** The cell shows whole minutes, so a time that was not retyped stands for the exact one behind it. */
  private withStart(line: TableRow, read: ReadRow): ReadRow | undefined {
    const { hasClockTimes } = this.table;
    const shown = parseStart(line.cells.start, hasClockTimes);
    const isShown = (start: number): boolean =>
      Math.abs((hasClockTimes ? toMinute(start) : start) - (shown ?? NaN)) < 1e-6;
    const own = [...read.before.filter((visit) => isSameTour(visit, read)), ...read.before];
    const exact = own.map(({ start }) => start).find(isShown);
    if (read.locks.includes("confirmed")) {
      const start = this.parsed(line, "start", exact ?? shown, this.words.badStart);
      return start === undefined
        ? undefined
        : { ...read, start: exact ?? tidy(hasClockTimes ? toMinute(start) : start) };
    }
    const isOurs = exact !== undefined || this.starts.get(tourKey(read))?.some(isShown);
    if (this.written && line.cells.start !== null && !isOurs) {
      const typed = shown === undefined ? `"${typedText(line.cells.start)}"` : this.wording.time(shown);
      this.report("unused", line.row, "start", this.words.startIgnored(typed));
    }
    return read;
  }
}
