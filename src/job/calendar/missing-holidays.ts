// Nationwide holidays on which the plan would send reps out. They are pointed out, and change nothing by themselves.
import { countryName } from "../../i18n/format";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { openWindows, worksOn } from "../../model/rules";
import type { Reading } from "../../sheets/read/reading";
import { parseDate } from "../../sheets/read/values/date";
import { shownDate } from "./calendar-job";
import { countryOfMost } from "./country";
import { holidayCountries, publicHolidays } from "./public-holidays";

/** A sentence for each holiday of the customers' country on which the workbook says nothing. */
export async function missingHolidays(reading: Reading, language: Language): Promise<string[]> {
  const { problem, weekOf, tables, calendar } = reading;
  if (!problem || !weekOf || !calendar.warnsOfHolidays) return [];
  const country = await countryOfMost(tables.customers?.rows ?? []);
  if (!country || !(await holidayCountries()).includes(country)) return [];
  const monday = parseDate(weekOf)!;
  const isUnmentioned = (day: number, title: string): boolean =>
    problem.reps.some((rep) => worksOn(rep, day)) &&
    problem.customers.some((customer) => !customer.meeting && openWindows(customer, day).length > 0) &&
    !calendar.entries.some((entry) => (entry.isHoliday || entry.title === title) && entry.days.includes(day));
  const holidays = await publicHolidays({ country }, [monday, monday + problem.days - 1], language);
  const name = countryName(country, language);
  return holidays.flatMap(({ title, date, lastDate = date, from }) => {
    const days = Array.from({ length: lastDate - date + 1 }, (_, k) => date + k - monday + 1);
    const day = days.find((each) => each >= 1 && each <= problem.days && isUnmentioned(each, title));
    return day && !from
      ? JOB_TEXTS[language].calendar.missingHoliday(shownDate(monday + day - 1, language), title, name)
      : [];
  });
}
