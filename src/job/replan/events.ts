// What happens during the week, as changes to the inputs. Nothing is written here.
import { JOB_TEXTS, TEXTS } from "../../i18n/texts";
import { wordingFor, type Wording } from "../../model/fault-text";
import { addEntries } from "../../sheets/calendar/add-entries";
import type { WorkbookData } from "../../sheets/grid";
import { logVisits } from "../../sheets/history/log-visits";
import { describeCell } from "../../sheets/read/cells";
import { parseDate, serialOfDate } from "../../sheets/read/values/date";
import { dateText } from "../../sheets/dates";
import type { VisitRef } from "../../sheets/results/draft/draft";
import { dropVisit } from "../../sheets/results/draft/edits";
import { removeLock } from "../../sheets/results/draft/locks";
import { momentAt } from "../../sheets/results/moment";
import type { Draft } from "../../sheets/results/result";
import type { WorkbookChanges } from "../../sheets/sheet-spec";
import { TableEditor } from "../../sheets/table-editor";
import type { Opened } from "../open";
import { problemOf } from "../outcome";
import { isAmong, visitsOf, type Underway } from "./underway";

/** Dates read "2027-01-13", and times are hours. An absence without times takes whole days. */
export type WeekEvent =
  | { kind: "away"; rep: string; first: string; last: string; from?: number; to?: number }
  | { kind: "appointment"; customer: string; date: string; start: number; rep?: string }
  | ({ kind: "missed" } & VisitRef);

export interface Recording {
  changes: WorkbookChanges;
  /** What those changes are, in words. */
  sentences: string[];
  /** The tours and locks to repair. */
  draft: Draft;
}

/** `opened` is what `data` holds. */
interface Scene {
  data: WorkbookData;
  opened: Opened;
  underway: Underway;
  draft: Draft;
  wording: Wording;
}

type Event<Kind> = Extract<WeekEvent, { kind: Kind }>;

const dateIn = (date: string, { language }: Wording): string => dateText(new Date(date), language);

function missedVisits({ data, opened: { reading }, underway, draft, wording }: Scene, visits: VisitRef[]): Recording {
  const { language } = wording;
  if (visits.length === 0) return { changes: { sheets: [] }, sentences: [], draft };
  const planned = visitsOf(underway.handedOut);
  const logged = visits.map(({ customer, rep, day }) => ({
    customer,
    rep,
    date: parseDate(reading.weekOf!)! + day - 1,
    time: planned.find((visit) => visit.customer === customer && visit.day === day)?.start,
    isDone: false,
  }));
  const names = wording.list(
    visits.map(({ customer }) => wording.customer(customer)),
    { most: 5 },
  );
  return {
    changes: logVisits(logged, { data, reading, language }).changes,
    sentences: [JOB_TEXTS[language].replan.loggedAsMissed(names)],
    draft: visits.reduce((rest, visit) => removeLock(rest, { ...visit, kind: "visit" }), draft),
  };
}

function absence(scene: Scene, { rep, first, last, from, to }: Event<"away">): Recording {
  const { data, opened, underway, wording } = scene;
  const { language } = wording;
  const words = JOB_TEXTS[language].replan;
  const problem = problemOf(opened);
  if (last < first) throw new Error(words.endsBeforeStart);
  const title = JOB_TEXTS[language].results.absence.away;
  const entry = {
    title,
    reps: [rep],
    date: parseDate(first)!,
    lastDate: last > first ? parseDate(last) : undefined,
    from,
    to,
  };
  const { changes, sheet } = addEntries(data, [entry], { reps: problem.reps, language });

  // The news may come after the first visits were due. Those did not take place.
  const [firstDay, lastDay] = [first, last].map((date) => momentAt(date, opened.reading.weekOf!).day);
  const meetings = new Set(problem.customers.flatMap(({ id, meeting }) => (meeting ? id : [])));
  const ids = new Set(problem.customers.map(({ id }) => id));
  const lost = visitsOf(underway.handedOut).filter(
    ({ customer, day, start, ...visit }) =>
      visit.rep === rep &&
      ids.has(customer) &&
      !meetings.has(customer) &&
      day >= firstDay &&
      day <= lastDay &&
      start >= (from ?? 0) &&
      start < (to ?? Infinity) &&
      (day - underway.from.day || start - underway.from.time) < 0 &&
      !isAmong([...underway.done, ...underway.missed], customer, day),
  );
  const log = missedVisits(scene, lost);
  const dates = last > first ? words.range(dateIn(first, wording), dateIn(last, wording)) : dateIn(first, wording);
  const hours = [
    from !== undefined && words.since(wording.time(from)),
    to !== undefined && words.until(wording.time(to)),
  ];
  return {
    changes: {
      edits: [...(changes.edits ?? []), ...(log.changes.edits ?? [])],
      sheets: [...changes.sheets, ...log.changes.sheets],
    },
    sentences: [
      words.absenceAdded(wording.rep(rep), [dates, ...hours].filter(Boolean).join(" "), sheet),
      ...log.sentences,
    ],
    draft: log.draft,
  };
}

function appointment(scene: Scene, { customer, date, start, rep }: Event<"appointment">): Recording {
  const { data, opened, underway, draft, wording } = scene;
  const { reading } = opened;
  const { language } = wording;
  const words = JOB_TEXTS[language].replan;
  const { from, done, missed, handedOut } = underway;
  const { day } = momentAt(date, reading.weekOf!);
  const isPast = (visit: { day: number; start: number }): boolean =>
    (visit.day - from.day || visit.start - from.time) < 0;
  if (isPast({ day, start })) throw new Error(words.timeIsPast);
  const past = visitsOf(handedOut).filter(isPast);
  if (isAmong([...done, ...missed, ...past], customer, day))
    throw new Error(words.dayIsUsed(wording.customer(customer)));

  const table = reading.tables.customers!;
  const grid = data.grids.find(({ name }) => name === table.sheet)!;
  const editor = new TableEditor(grid, "customers", table, language, reading.hasClockTimes);
  const row = editor.rowOf(customer);
  const replaces = editor.isFilled(row, "appointmentDay") || editor.isFilled(row, "appointmentTime");
  editor.set(row, "appointmentDay", serialOfDate(parseDate(date)!, data.date1904), TEXTS[language].format.dateCell);
  editor.setTime(row, "appointmentTime", start);
  editor.set(row, "appointmentRep", rep ?? null, "@");
  const blocked = editor.edits.find(({ isBlocked }) => isBlocked);
  if (blocked) throw new Error(words.cellIsTaken(describeCell(blocked.cell)));

  // It takes the place of the nearest visit that is still to come, whatever was agreed for that one.
  const [replaced] = draft.tours
    .filter(
      (tour) =>
        tour.stops.includes(customer) && tour.day >= from.day && !isAmong([...past, ...done], customer, tour.day),
    )
    .sort((a, b) => Math.abs(a.day - day) - Math.abs(b.day - day));
  const visit = replaced && day <= problemOf(opened).days && { rep: replaced.rep, day: replaced.day, customer };
  const when = words.dayAndTime(dateIn(date, wording), wording.time(start));
  return {
    changes: { edits: editor.edits.map(({ cell }) => cell), sheets: [] },
    sentences: [
      words.appointmentAdded(wording.customer(customer), when, table.sheet),
      ...(replaces ? [words.replacesAppointment] : []),
    ],
    draft: !visit
      ? draft
      : visit.day === day
        ? removeLock(draft, { ...visit, kind: "visit" })
        : dropVisit(draft, visit),
  };
}

/** Throws where the event cannot be recorded. The workbook must have a "Week of", and no errors. */
export function recordEvent(data: WorkbookData, opened: Opened, underway: Underway, event: WeekEvent): Recording {
  const wording = wordingFor(problemOf(opened), opened.options.language, opened.reading.hasClockTimes);
  const scene = { data, opened, underway, wording, draft: opened.draft ?? { tours: [], locks: [] } };
  if (event.kind === "missed") return missedVisits(scene, [event]);
  return event.kind === "away" ? absence(scene, event) : appointment(scene, event);
}
