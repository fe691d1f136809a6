import { CLI_TEXTS } from "../../i18n/texts";
import { CalendarError, type CalendarContext, type CalendarReport } from "../../job/calendar/calendar-job";
import type { Workbook } from "../../sheets/sheet-spec";
import { EXIT, type Call, type Option } from "../command";
import { sayFindings } from "../inputs";
import { requiredOut } from "../options";
import { READ_OPTIONS, readOptions } from "../shared-options";
import { openWorkbookFiles, writeWorkbook } from "../workbook-files";

export const CALENDAR_OPTIONS: Record<string, Option> = {
  out: { value: "FILE", help: "calendarOut" },
  "week-of": { value: "DATE", help: "calendarWeekOf" },
  set: READ_OPTIONS.set,
};

type Job = (workbook: Workbook, context: CalendarContext) => Promise<CalendarReport>;

export async function runCalendarJob(call: Call, job: Job): Promise<number> {
  const out = requiredOut(call);
  const { workbook } = await openWorkbookFiles(call);
  const { sentences, findings } = await job(workbook, readOptions(call)).catch((error: unknown) => {
    if (!(error instanceof CalendarError && error.lacks)) throw error;
    throw new CalendarError(`${error.message} ${CLI_TEXTS[call.language].geo.useOption(error.lacks)}`);
  });
  sayFindings(call, findings);
  call.terminal.print(...sentences);
  await writeWorkbook(call, workbook, out);
  return EXIT.done;
}
