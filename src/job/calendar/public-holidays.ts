// Public holidays from date-holidays. It is large, so it is loaded only when one of these is called.
import type Holidays from "date-holidays";
import { DEFAULT_LANGUAGE, type Language } from "../../i18n/language";
import type { DatedEntry } from "../../sheets/calendar/written-entries";
import { DAY_MS } from "../../sheets/dates";
import { isoDate, parseDate } from "../../sheets/read/values/date";

export type Holiday = Pick<DatedEntry, "title" | "date" | "lastDate" | "from">;

export interface Region {
  /** A state's code, with that of a part of it after a hyphen: "BY" or "BY-KATH". */
  code: string;
  name: string;
}

const library = async (): Promise<typeof Holidays> => (await import("date-holidays")).default;

/** Two-letter codes. */
export const holidayCountries = async (): Promise<string[]> => Object.keys(new (await library())().getCountries());

export async function holidayRegions(country: string, language: Language): Promise<Region[]> {
  const holidays = new (await library())();
  // A country without states may list regions in their place.
  return Object.entries(holidays.getStates(country, language) ?? {}).flatMap(([state, name]) => {
    const parts = Object.entries(holidays.getRegions(country, state, language) ?? {});
    const own = parts.some(([part]) => part === state) ? [] : parts;
    return [
      { code: state, name },
      ...own.map(([part, partName]) => ({ code: `${state}-${part}`, name: `${name}: ${partName}` })),
    ];
  });
}

/** Those from one date to another, in order. Without a region, they are the nationwide ones. */
export async function publicHolidays(
  { country, region }: { country: string; region?: string },
  [first, last]: [first: number, last: number],
  language: Language,
): Promise<Holiday[]> {
  const [state, part] = region?.split("-") ?? [];
  const holidays = new (await library())({ country, state, region: part }, { types: ["public"] });
  holidays.setLanguages([language, DEFAULT_LANGUAGE, ...holidays.getLanguages()]);
  const [firstYear, lastYear] = [first - 7, last].map((date) => Number(isoDate(date).slice(0, 4)));
  const all = Array.from({ length: lastYear - firstYear + 1 }, (_, k) => holidays.getHolidays(firstYear + k)).flat();
  return all
    .map(({ name, date: written, start, end }): Holiday => {
      const date = parseDate(written.slice(0, 10))!;
      const from = Number(written.slice(11, 13)) + Number(written.slice(14, 16)) / 60;
      // Some begin at sunset on the eve, and a day on which the clocks change is an hour short.
      const days = Math.floor((end.getTime() - start.getTime()) / DAY_MS + 0.05);
      return { title: name, date, ...(from > 0 ? { from } : days > 1 && { lastDate: date + days - 1 }) };
    })
    .filter(({ date, lastDate = date }) => date <= last && lastDate >= first);
}
