// Proposes a year's public holidays into the Calendar sheet.
import { loadCountryFinder } from "../../geo/addresses/countries";
import { foldName } from "../../geo/addresses/fold-name";
import { countryName } from "../../i18n/format";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { addEntries } from "../../sheets/calendar/add-entries";
import { timeKey, writtenEntries, type DatedEntry } from "../../sheets/calendar/written-entries";
import { weekdayOf } from "../../sheets/read/values/date";
import type { Workbook } from "../../sheets/sheet-spec";
import {
  CalendarError,
  readTeam,
  repNamed,
  shownDate,
  type CalendarContext,
  type CalendarReport,
} from "./calendar-job";
import { countryOfMost } from "./country";
import { holidayCountries, holidayRegions, publicHolidays, type Region } from "./public-holidays";

export interface HolidayRequest {
  /** A code or a name. Without it, the customers' country. */
  country?: string;
  /** A code or a name. Without it, only the nationwide holidays. */
  region?: string;
  /** Ids or names. Without any, everyone. */
  reps?: string[];
  /** The workbook only rehearses, so the report says what will be added. */
  isProposal?: boolean;
}

const DAYS_PROPOSED = 365;

function regionNamed(name: string, country: string, regions: Region[], language: Language): Region {
  const wish = foldName(name.replace(new RegExp(`^${country}-`, "i"), ""));
  const region = regions.find((each) => [each.code, each.name].map((text) => foldName(text)).includes(wish));
  if (region) return region;
  const known = regions.map(({ code, name: regionName }) => `${code} (${regionName})`);
  throw new CalendarError(JOB_TEXTS[language].calendar.unknownRegion(name, country, known));
}

/** Adds those that the sheet lacks, so it can be called again. Throws a `CalendarError` if the country is not known. */
export async function addHolidays(
  workbook: Workbook,
  request: HolidayRequest,
  context: CalendarContext,
): Promise<CalendarReport> {
  const { language } = context;
  const text = JOB_TEXTS[language].calendar;
  const countries = await holidayCountries();
  const data = await workbook.read();
  const team = readTeam(data, context);
  const { tables, settings } = team.reading;
  const wish = request.country ?? (await countryOfMost(tables.customers?.rows ?? team.reps));
  if (!wish) throw new CalendarError(text.whichCountry, "country");
  const country = (await loadCountryFinder())(wish);
  if (!country || !countries.includes(country)) throw new CalendarError(text.unknownCountry(wish));
  const regions = await holidayRegions(country, language);
  const region = request.region ? regionNamed(request.region, country, regions, language) : undefined;
  const reps = request.reps?.length ? request.reps.map((name) => repNamed(name, team, language).id) : undefined;

  const period: [number, number] = [team.monday, team.monday + DAYS_PROPOSED - 1];
  const daysPerWeek = Number(settings.find(({ key }) => key === "days")?.value);
  const source = text.holidaySource([country, region?.code].filter(Boolean).join("-"));
  const present = writtenEntries(data, team.findRep, language).flatMap(({ entry }) => entry ?? []);
  const added: DatedEntry[] = [];
  for (const holiday of await publicHolidays({ country, region: region?.code }, period, language)) {
    if (!holiday.lastDate && weekdayOf(holiday.date) > daysPerWeek) continue;
    const alike = [...present, ...added].filter((entry) => timeKey(entry) === timeKey(holiday));
    const lacks = (rep: string): boolean => !alike.some((entry) => entry.reps?.includes(rep) ?? true);
    const without = (reps ?? team.reps.map(({ id }) => id)).filter(lacks);
    if (without.length > 0 || alike.length === 0) added.push({ ...holiday, reps: reps && without, source });
  }

  const { changes, sheet } = addEntries(data, added, { reps: team.reps, language });
  if (added.length > 0) await workbook.write(changes);
  const where = [countryName(country, language), region?.name].filter(Boolean).join(", ");
  const sentences = [
    text.holidayPeriod(where, shownDate(period[0], language), shownDate(period[1], language)),
    added.length > 0
      ? `${text[request.isProposal ? "toAdd" : "added"](added.length, sheet)} ${text.deleteWorked}`
      : text.nothingNew,
    ...(!region && regions.length > 0 ? [text.onlyNationwide] : []),
    text.holidayCredit,
  ];
  return { sentences: [sentences.join(" ")], findings: [], hasWritten: added.length > 0 };
}
