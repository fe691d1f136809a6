// "Next week": the plan's first week goes into the log, and "Week of" moves on. The result sheets stay as they are.
import { WordedError } from "../../i18n/described-error";
import { JOB_TEXTS } from "../../i18n/texts";
import type { MapPicture } from "../../map/picture";
import { accountOf } from "../../model/account";
import { indexProblem } from "../../model/indexed";
import type { WorkbookData } from "../../sheets/grid";
import { carriedTours } from "../../sheets/history/carry-over";
import { stateWithSteps, weeklyEntries, weekSteps, type WeekStep } from "../../sheets/history/closed-weeks";
import { logVisits } from "../../sheets/history/log-visits";
import { undatedEntries, type UndatedEntry } from "../../sheets/history/undated";
import { weekOfChanges } from "../../sheets/history/week-of";
import { describeCell } from "../../sheets/read/cells";
import { visitKey, type LoggedVisit } from "../../sheets/read/history/read-log";
import { standingOn } from "../../sheets/read/rhythm/standing";
import { parseDate } from "../../sheets/read/values/date";
import { dateText, momentOf } from "../../sheets/dates";
import { odometerOf } from "../../sheets/results/days/distance";
import { legsByRep } from "../../sheets/results/days/legs";
import { sum } from "../../sheets/results/days/totals";
import { storedEntries, writtenTours } from "../../sheets/results/stored-result";
import { idColumn } from "../../sheets/setup/id-column";
import type { Workbook, WorkbookChanges } from "../../sheets/sheet-spec";
import { checkDraft } from "../check";
import { inspect, withSetting, type Opened, type OpenOptions } from "../open";
import { problemOf } from "../outcome";
import { save } from "../save";
import { besideLog, mondayOf, plannedVisits, unrecorded, weekAfter, type PlannedVisit } from "./planned-visits";

export class WeekError extends WordedError {}

export class FaultyInputs extends WeekError {}

/** A week that is ready to be recorded. */
export interface OpenWeek {
  data: WorkbookData;
  opened: Opened;
  weekOf: string;
  /** The Monday that "Week of" will be. Absent for a week that it has left behind already. */
  next?: string;
  /** As the log has them, and otherwise as done. */
  visits: PlannedVisit[];
  /** Those that the planner has not yet said to be weekly. */
  undated: UndatedEntry[];
  /** On writing the edits of the Tours sheet, such as a copy that was kept. */
  remarks: string[];
}

export interface Answers {
  /** The `visitKey` of every visit that was missed. */
  missed: string[];
  /** By the key of an undated entry. One without an answer stays as it is, and is asked about again. */
  repeats?: Record<string, boolean>;
  /** Closes the week without a word in the log. */
  isSkipped?: boolean;
}

export const weekText = (monday: string, { language }: OpenOptions): string => dateText(momentOf(monday, 1), language);

export const inWeek = (options: OpenOptions, monday: string): OpenOptions =>
  withSetting(options, { kind: "setting", key: "weekOf" }, monday);

/** A week that is only assumed has moved on by itself, so the plan says which one is meant, unless that `isLate`. */
export function openedForWeek(data: WorkbookData, options: OpenOptions, isLate = false): Opened {
  const planned = writtenTours(data)?.weekOf;
  const given = inspect(data, options);
  const isAssumed = planned && !isLate && !given.reading.givenSettings.includes("weekOf");
  const opened = isAssumed ? inspect(data, inWeek(options, planned)) : given;
  const { problem, issues, weekOf } = opened.reading;
  const say = JOB_TEXTS[options.language].history;
  if (!problem) throw new FaultyInputs(say.faultyInputs(issues[0].cause));
  if (!weekOf) throw new WeekError(say.noWeek);
  if (opened.stored.kind === "newer") throw new WeekError(say.newerState);
  return opened;
}

/** Edits on the Tours sheet say what really happened, so they are checked and written first, in the sheet's own week. */
async function settleEdits(
  workbook: Workbook,
  data: WorkbookData,
  current: Opened,
  mapPicture: MapPicture,
): Promise<string[]> {
  const { options, reading } = current;
  const weekOf = writtenTours(data)?.weekOf ?? reading.weekOf!;
  const opened = weekOf === reading.weekOf ? current : inspect(data, inWeek(options, weekOf));
  if (!opened.tours || !opened.draft) return [];
  const error = opened.tours.problems.find(({ severity }) => severity === "error");
  if (error && !options.skipFaultyRows)
    throw new WeekError(`${describeCell(error.cell)}: ${error.cause} ${error.remedy}`);
  return (await save(workbook, checkDraft(opened, opened.draft), mapPicture)).remarks;
}

/** The plan's first week, or with `isLate` the one that "Week of" has left behind unrecorded. */
export async function openWeek(
  workbook: Workbook,
  options: OpenOptions,
  { isLate, mapPicture }: { isLate?: boolean; mapPicture: MapPicture },
): Promise<OpenWeek> {
  const { language } = options;
  const say = JOB_TEXTS[language].history;
  let data = await workbook.read();
  let opened = openedForWeek(data, options, isLate);
  let remarks: string[] = [];
  if (opened.tours?.isEdited) {
    remarks = await settleEdits(workbook, data, opened, mapPicture);
    data = await workbook.read();
    opened = openedForWeek(data, options, isLate);
  }
  const { reading } = opened;
  const weekOf = reading.weekOf!;
  const late = unrecorded(data, reading);
  // While the sheet shows such a week, it is the plan's first.
  if (late && (isLate || late.isOnSheet)) {
    const then = inspect(data, inWeek(options, late.weekOf)).reading;
    return { data, opened, weekOf: late.weekOf, visits: besideLog(late.visits, then.log.inPlan), undated: [], remarks };
  }
  if (isLate) throw new WeekError(say.nothingLate);
  const written = writtenTours(data);
  if (written?.weekOf && written.weekOf > weekOf)
    throw new WeekError(say.planIsLater(weekText(written.weekOf, options), weekText(weekOf, options)));
  const next = weekAfter(weekOf);
  const tours = written ? carriedTours(written, { weekOf, days: problemOf(opened).days }).tours : [];
  const weekly = weeklyEntries(data);
  return {
    data,
    opened,
    weekOf,
    next,
    remarks,
    visits: written ? besideLog(plannedVisits(written, reading, weekOf, next), reading.log.inPlan) : [],
    undated: undatedEntries({ data, reading, language }, weekOf, tours).filter(({ key }) => !weekly.includes(key)),
  };
}

function figuresOf({ data, opened, weekOf }: OpenWeek, visits: LoggedVisit[]): WeekStep["figures"] {
  const [problem, written] = [problemOf(opened), writtenTours(data)!];
  const { profiles } = opened.reading;
  const done = visits.filter(({ isDone }) => isDone);
  const seen = new Set(done.map(({ customer }) => customer));
  const sunday = parseDate(weekOf)! + 6;
  const { tours } = carriedTours(written, { weekOf, days: Math.min(7, problem.days) });
  const indexed = indexProblem(problem);
  const { driving, costs } = accountOf(indexed, tours);
  const odometer = odometerOf({ problem, language: opened.options.language, distanceUnit: "km" });
  return {
    done: done.length,
    missed: visits.length - done.length,
    margins: problem.inPoints ? 0 : sum(done, ({ customer }) => profiles.get(customer)?.worth ?? 0),
    driving,
    costs: problem.inPoints ? undefined : costs,
    km:
      odometer &&
      sum(
        legsByRep(indexed, tours).flatMap((rep) => rep.tours),
        odometer.of,
      ),
    overdue: [...profiles].filter(([id, profile]) => !seen.has(id) && standingOn(sunday, profile) === "overdue").length,
  };
}

/** Tours that were planned without a date get the one that they are recorded under, lest they pass for next week's. */
function datedState({ data, opened: { stored }, weekOf }: OpenWeek): Record<string, unknown> {
  const written = writtenTours(data);
  if (!written || written.weekOf) return {};
  const tours = { ...written, weekOf };
  return stored.kind === "found" ? storedEntries({ ...stored.result, weekOf }, tours) : { tours };
}

const plain = ({ customer, date, isDone }: LoggedVisit): LoggedVisit => ({ customer, date, isDone });

function carriedText({ data, opened, next }: OpenWeek): string[] {
  const written = writtenTours(data);
  if (!written?.weekOf || !next) return [];
  const { tours, locks } = carriedTours(written, { weekOf: next, days: problemOf(opened).days });
  const visits = tours.flatMap(({ stops }) => stops).length;
  return visits + locks.length > 0 ? [JOB_TEXTS[opened.options.language].history.carried(visits, locks.length)] : [];
}

/** The changes that close the week, and what to tell the planner. */
export function closeWeek(week: OpenWeek, answers: Answers): { changes: WorkbookChanges; sentences: string[] } {
  const { data, opened, weekOf, next, undated } = week;
  const { options, reading } = opened;

  const { language } = options;
  const say = JOB_TEXTS[language].history;
  const { repeats = {}, isSkipped } = answers;
  const missed = new Set(answers.missed);
  const visits = (isSkipped ? [] : week.visits).map((visit) => ({
    ...visit,
    time: reading.hasClockTimes ? visit.time : undefined,
    isDone: !missed.has(visitKey(visit)),
  }));
  const log = logVisits(visits, { data, reading, language });
  const added = new Set(log.added.map(visitKey));
  const moved = next === undefined ? undefined : weekOfChanges(data, next, language);
  const step: WeekStep = {
    weeks: [...new Set([weekOf, ...week.visits.map(({ date }) => mondayOf(date))])],
    from: reading.weekOf!,
    to: moved ? next! : reading.weekOf!,
    added: log.added.map(plain),
    changed: week.visits
      .filter((visit, index) => visit.isDone !== (visits[index] ?? visit).isDone && !added.has(visitKey(visit)))
      .map(plain),
    figures: next && visits.length > 0 ? figuresOf(week, visits) : undefined,
  };
  const dated = undated.flatMap(({ key, cell, dated }) =>
    repeats[key] === false && dated ? { ...cell, ...dated } : [],
  );
  const weekly = [...weeklyEntries(data), ...undated.flatMap(({ key }) => (repeats[key] ? key : []))];
  const state = stateWithSteps(data, [...weekSteps(data), step], weekly, datedState(week));
  const done = visits.filter(({ isDone }) => isDone).length;
  const shown = weekText(weekOf, options);
  // The log outlives many a sorting of the list.
  const customers = reading.tables.customers!;
  const ids = log.added.length > 0 ? idColumn(data, customers, language) : undefined;
  return {
    changes: {
      edits: [...log.changes.edits!, ...(moved?.edits ?? []), ...dated, ...(ids ?? [])],
      sheets: [...log.changes.sheets, ...(moved?.sheets ?? []), ...state],
    },
    sentences: [
      visits.length > 0
        ? say.recorded(shown, log.sheet!, done, visits.length - done)
        : say[isSkipped ? "skipped" : "nothingPlanned"](shown),
      ...(next ? [say[moved ? "movedOn" : "weekIsFormula"](weekText(next, options))] : []),
      ...carriedText(week),
      ...(ids ? [JOB_TEXTS[language].setup.idsAdded(String(ids[0].value), customers.sheet)] : []),
    ],
  };
}
