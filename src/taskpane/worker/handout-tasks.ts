import { strToU8, zipSync } from "fflate";
import { JOB_TEXTS } from "../../i18n/texts";
import { calendarFiles, type CalendarFile } from "../../sheets/handout/calendar";
import { handedOut, handedOutChanges } from "../../sheets/handout/handed-out";
import type { DeskContext } from "./task-context";
import type { Download } from "./views";

interface CalendarRequest {
  /** A Monday, as "2027-01-11". */
  weekOf: string;
  /** All reps unless given. */
  rep?: string;
}

interface Calendars extends Download {
  /** Why the workbook could not note what was handed out. The files are good all the same. */
  notNoted?: string;
}

/** Browsers hold back a row of downloads, so several files go into one. */
function bundled(files: CalendarFile[], zipName: string): Download {
  if (files.length === 1) return { name: files[0].name, bytes: strToU8(files[0].text), type: "text/calendar" };
  const bytes = zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)])));
  return { name: zipName, bytes, type: "application/zip" };
}

async function calendars(
  { desk, workbook, language }: DeskContext,
  { weekOf, rep }: CalendarRequest,
): Promise<Calendars> {
  const text = JOB_TEXTS[language].downloads;
  const plan = desk.session.plan();
  const data = await workbook.read();
  const all = plan
    ? calendarFiles(plan.result, plan.context, { weekOf, now: new Date(), handedOut: handedOut(data) })
    : [];
  const files = all.filter((file) => file.rep === (rep ?? file.rep));
  if (files.length === 0) throw new Error(text.noEvents);
  const download = bundled(files, `${text.calendars} ${weekOf}.zip`);
  return workbook.write(handedOutChanges(data, files)).then(
    () => download,
    (error: Error) => ({ ...download, notNoted: error.message }),
  );
}

export const handoutTasks = { calendars };
