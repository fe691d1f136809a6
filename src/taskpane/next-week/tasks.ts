// Runs in the job worker.
import { JOB_TEXTS } from "../../i18n/texts";
import { checkDraft } from "../../job/check";
import { closeWeek, openWeek, WeekError, weekText, type Answers, type OpenWeek } from "../../job/next-week/next-week";
import { onDaysOff } from "../../job/next-week/planned-visits";
import { problemOf } from "../../job/outcome";
import { takeBack } from "../../job/next-week/take-back";
import { save } from "../../job/save";
import { mapPicture } from "../../map/browser";
import { leading, wordingFor } from "../../model/fault-text";
import { visitKey } from "../../sheets/read/history/read-log";
import { addressText } from "../../sheets/read/places/places";
import { parseDate } from "../../sheets/read/values/date";
import type { DeskContext } from "../worker/task-context";

export interface VisitToRecord {
  key: string;
  customer: string;
  name: string;
  address?: string;
  rep: string;
  /** "Mon 9:30" */
  when: string;
  isMissed: boolean;
}

/** What the planner is asked before a week is recorded. */
export interface WeekForm {
  weekOf: string;
  week: string;
  isLate: boolean;
  isOver: boolean;
  /** Whether visits are ticked because their rep was off. */
  hasDaysOff: boolean;
  visits: VisitToRecord[];
  /** Visits that were logged as missed during the week, and have left the plan. */
  loggedMissed: string[];
  undated: { key: string; text: string; canBeDated: boolean }[];
  remarks: string[];
}

export type WeekOrder = Answers & { weekOf?: string; isLate: boolean };

/** Edits and plans that are only in the pane are written first, as "Check plan" would. */
async function settledWeek({ desk: { session }, workbook }: DeskContext, isLate: boolean): Promise<OpenWeek> {
  await session.read();
  const opened = session.edited;
  if (session.hasEdits && opened.reading.problem) session.accept(checkDraft(opened, opened.draft!));
  const saved = session.unsaved && (await save(workbook, session.unsaved, mapPicture));
  session.unsaved = undefined;
  const week = await openWeek(workbook, opened.options, { isLate, mapPicture });
  return { ...week, remarks: [...(saved?.remarks ?? []), ...week.remarks] };
}

async function weekForm(context: DeskContext, isLate: boolean): Promise<WeekForm> {
  const { opened, weekOf, next, visits, undated, remarks } = await settledWeek(context, isLate);
  const { options, reading } = opened;
  const [first, today] = [parseDate(weekOf)!, parseDate(options.today!)!];
  const days = Math.max(1, ...new Set(visits.map(({ date }) => date - first + 1)));
  const wording = wordingFor({ ...problemOf(opened), days }, options.language, reading.hasClockTimes);
  const say = JOB_TEXTS[options.language].history;
  const addresses = new Map(
    reading.tables.customers?.rows.map(({ id, address }) => [id, address && addressText(address)]),
  );
  const doubtful = onDaysOff(visits, reading);
  return {
    remarks,
    weekOf,
    week: weekText(weekOf, options),
    isLate: next === undefined,
    loggedMissed: (next === undefined ? [] : reading.log.inPlan)
      .filter(
        ({ isDone, customer, day }) =>
          !isDone && !visits.some((visit) => visit.customer === customer && visit.date === first + day - 1),
      )
      .map(({ customer, day }) => `${wording.customer(customer)} (${wording.shortDay(day)})`),
    hasDaysOff: doubtful.length > 0,
    isOver: visits.every(({ date }) => date <= today),
    visits: visits.map((visit) => ({
      key: visitKey(visit),
      customer: visit.customer,
      name: leading(wording.customer(visit.customer)),
      address: addresses.get(visit.customer),
      rep: leading(wording.rep(visit.rep)),
      when: `${wording.shortDay(visit.date - first + 1)} ${wording.time(visit.time)}`,
      isMissed: !visit.isDone || doubtful.includes(visit),
    })),
    undated: undated.map(({ key, kind, subject, text, dated }) => ({
      key,
      text: say.undated[kind](subject, text),
      canBeDated: dated !== undefined,
    })),
  };
}

async function recordWeek(context: DeskContext, { weekOf, isLate, ...answers }: WeekOrder): Promise<string[]> {
  const week = await settledWeek(context, isLate);
  // A colleague may have pressed the button meanwhile.
  if (week.weekOf !== (weekOf ?? week.weekOf)) throw new WeekError(JOB_TEXTS[context.language].history.weekChanged);
  const { changes, sentences } = closeWeek(week, answers);
  await context.workbook.write(changes);
  return [...week.remarks, ...sentences];
}

async function takeWeekBack({ desk: { session }, workbook }: DeskContext): Promise<string[]> {
  await session.read();
  return takeBack(workbook, session.opened.options, mapPicture);
}

export const nextWeekTasks = { weekForm, recordWeek, takeWeekBack };
