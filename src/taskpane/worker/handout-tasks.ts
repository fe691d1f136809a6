import { strToU8, zipSync } from "fflate";
import { JOB_TEXTS } from "../../i18n/texts";
import { agendaSheet } from "../../sheets/handout/agenda-sheet";
import { calendarFiles } from "../../sheets/handout/calendar";
import { handedOut, handedOutChanges } from "../../sheets/handout/handed-out";
import { phonePages } from "../../sheets/handout/phone-page";
import { zoneRemarks } from "../../sheets/handout/rep-zones";
import { zoneName } from "../../sheets/handout/time-zone";
import { viewOf } from "../../sheets/results/view";
import { findOwnSheet, ownSheetChanges } from "../../sheets/state/own-sheets";
import type { DeskContext } from "./task-context";
import type { Download } from "./views";

interface HandOutRequest {
  /** A Monday, as "2027-01-11". */
  weekOf: string;
  /** All reps unless given. */
  rep?: string;
}

interface Calendars extends Download {
  zones: ReturnType<typeof zoneRemarks>;
  /** Why the workbook could not note what was handed out. The files are good all the same. */
  notNoted?: string;
}

/** Browsers hold back a row of downloads, so several files go into one. */
function bundled(files: { name: string; text: string }[], type: string, zipName: string): Download {
  if (files.length === 1) return { name: files[0].name, bytes: strToU8(files[0].text), type };
  const bytes = zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)])));
  return { name: zipName, bytes, type: "application/zip" };
}

async function calendars(
  { desk, workbook, language }: DeskContext,
  { weekOf, rep }: HandOutRequest,
): Promise<Calendars> {
  const { downloads: text, calendar } = JOB_TEXTS[language];
  const plan = desk.session.plan();
  const chosen = desk.session.opened.reading.timeZone;
  const timeZone = chosen && zoneName(chosen);
  if (chosen && !timeZone) throw new Error(calendar.badZone(chosen));
  const data = await workbook.read();
  const options = { weekOf, now: new Date(), earlier: handedOut(data), timeZone };
  const all = plan ? calendarFiles(plan.result, plan.context, options) : [];
  const files = all.filter((file) => file.rep === (rep ?? file.rep));
  if (files.length === 0) throw new Error(text.noEvents);
  const download = {
    ...bundled(files, "text/calendar", `${text.calendars} ${weekOf}.zip`),
    zones: zoneRemarks(files, language),
  };
  return workbook.write(handedOutChanges(data, files)).then(
    () => download,
    (error: Error) => ({ ...download, notNoted: error.message }),
  );
}

async function pages({ desk, language }: DeskContext, { weekOf, rep }: HandOutRequest): Promise<Download> {
  const text = JOB_TEXTS[language].downloads;
  const plan = desk.session.plan();
  if (!plan) throw new Error(text.noEvents);
  const files = phonePages({ ...plan.result, weekOf }, plan.context).filter((file) => file.rep === (rep ?? file.rep));
  return bundled(files, "text/html", `${text.pages} ${weekOf}.zip`);
}

/** The customers' details are no input of the plan, so they can change while it stands. */
async function renewAgenda({ desk: { session }, workbook, language }: DeskContext): Promise<void> {
  await session.read();
  const { data, opened } = session;
  const [plan, present] = [session.plan(), findOwnSheet(data, "agenda")];
  if (!plan || !present || session.unsaved || opened.isOutdated || opened.tours?.isEdited) return;
  const spec = agendaSheet(viewOf(plan.result, plan.context));
  const { changes } = ownSheetChanges(data, [{ role: "agenda", spec }], language);
  await workbook.write({ ...changes, activate: undefined });
}

export const handoutTasks = { calendars, pages, renewAgenda };
