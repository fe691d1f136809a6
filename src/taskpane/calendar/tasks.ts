// Runs in the job worker.
import { addHolidays, type HolidayRequest } from "../../job/calendar/add-holidays";
import type { CalendarReport } from "../../job/calendar/calendar-job";
import { countryOfMost } from "../../job/calendar/country";
import type { ImportRequest } from "../../job/calendar/import-calendar";
import { missingHolidays } from "../../job/calendar/missing-holidays";
import { holidayCountries, holidayRegions, type Region } from "../../job/calendar/public-holidays";
import { addEntries } from "../../sheets/calendar/add-entries";
import type { DeskContext, TaskContext } from "../worker/task-context";

export type CalendarOrder =
  { job: "sheet" } | ({ job: "holidays" } & HolidayRequest) | ({ job: "import" } & ImportRequest);

async function addToCalendar({ workbook, language }: TaskContext, order: CalendarOrder): Promise<CalendarReport> {
  if (order.job === "holidays") return addHolidays(workbook, order, { language });
  if (order.job === "import") {
    const { importCalendars } = await import("../../job/calendar/import-calendar");
    return importCalendars(workbook, order, { language });
  }
  const { changes, sheet } = addEntries(await workbook.read(), [], { reps: [], language });
  await workbook.write({ ...changes, activate: sheet });
  return { sentences: [], findings: [], hasWritten: true };
}

export interface HolidayChoices {
  countries: string[];
  country?: string;
  regions: Region[];
}

/** Without a country, they are for the customers'. */
async function holidayChoices({ desk, language }: DeskContext, chosen: string | undefined): Promise<HolidayChoices> {
  const countries = await holidayCountries();
  const wish = chosen ?? (await countryOfMost(desk.session.opened.reading.tables.customers?.rows ?? []));
  const country = countries.find((code) => code === wish);
  return { countries, country, regions: country ? await holidayRegions(country, language) : [] };
}

const holidaysInPlan = ({ desk, language }: DeskContext): Promise<string[]> =>
  missingHolidays(desk.session.opened.reading, language);

export const calendarTasks = { addToCalendar, holidayChoices, holidaysInPlan };
