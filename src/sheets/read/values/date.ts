// A date is a count of days from 1 January 1970.
import { COMMON, perLexicon, type Lexicon } from "../../../i18n/lexicon";
import type { Meaning } from "../../../i18n/vocabulary";
import { DAY_MS } from "../../dates";
import { weekdayPattern } from "./words";

export type DateOrder = "dmy" | "mdy";

export interface DateHints {
  /** Settles dates such as 01/02/2027. */
  order?: DateOrder;
  /** A date without a year is the one nearest to this. It is asked for only then. */
  near?: () => number | undefined;
}

const MONTHS: Meaning<"months">[] = [
  "january",
  "february",
  "march",
  "april",
  "may",
  "june",
  "july",
  "august",
  "september",
  "october",
  "november",
  "december",
];

const YEAR = String.raw`(?:\d{4}|\d{2})(?![\d:])`;

const monthPattern = (lexicon: Lexicon): string => `${lexicon.pattern("months")}(?!${lexicon.letter})`;

/** A piece of a pattern that matches any date in lower-case text. */
export function datePattern(lexicon: Lexicon): string {
  const [month, day] = [monthPattern(lexicon), String.raw`\d{1,2}${lexicon.pattern("days", "ordinal")}?`];
  const of = `(?: ${lexicon.pattern("days", "of")})?`;
  return `(?:${[
    String.raw`\d{4}[-/.]\d{1,2}[-/.]\d{1,2}`,
    String.raw`\d{1,2}\. ?\d{1,2}\.(?:${YEAR}| \d{4})?`,
    String.raw`\d{1,2}/\d{1,2}/${YEAR}`,
    String.raw`\d{1,2}-\d{1,2}-${YEAR}`,
    String.raw`${day}\.?${of}[ -]?${month}\.?(?:${of}[ -]${YEAR})?`,
    String.raw`${month}\.? ${day}(?!\d)(?:,? \d{4})?`,
  ].join("|")})`;
}

const patterns = perLexicon((lexicon) => ({
  wholeDate: new RegExp(`^(?:${weekdayPattern(lexicon)},? ?)?(${datePattern(lexicon)})$`),
  month: new RegExp(monthPattern(lexicon)),
}));

export const isoDate = (date: number): string => new Date(date * DAY_MS).toISOString().slice(0, 10);

/** Monday is 1. */
export const weekdayOf = (date: number): number => ((((date + 3) % 7) + 7) % 7) + 1;

export const mondayOfWeek = (date: number): number => date - weekdayOf(date) + 1;

/** The date itself if it is a Monday. */
export const mondayFrom = (date: number): number => mondayOfWeek(date + 6);

/** Only serial numbers from 1954 to 2119 pass for dates, so that a count or a year is not taken for one. */
export function dateOfSerial(serial: number, date1904: boolean): number | undefined {
  return serial >= 20_000 && serial < 80_000 ? Math.floor(serial + 1e-7) - serialOfDate(0, date1904) : undefined;
}

export const serialOfDate = (date: number, date1904: boolean): number => date + (date1904 ? 24_107 : 25_569);

function dateOf(year: number | undefined, month: number, day: number, { near }: DateHints): number | undefined {
  if (year === undefined) {
    const anchor = near?.();
    if (anchor === undefined) return undefined;
    const thisYear = new Date(anchor * DAY_MS).getUTCFullYear();
    const dates = [-1, 0, 1].flatMap((step) => dateOf(thisYear + step, month, day, {}) ?? []);
    return dates.sort((a, b) => Math.abs(a - anchor) - Math.abs(b - anchor))[0];
  }
  const date = new Date(Date.UTC(year < 100 ? year + (year < 70 ? 2000 : 1900) : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / DAY_MS : undefined;
}

/** None for a date that can be read both ways, unless the hints give the order. */
export function parseDate(text: string, hints: DateHints = {}, lexicon: Lexicon = COMMON): number | undefined {
  const iso = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  if (iso) return dateOf(Number(iso[1]), Number(iso[2]), Number(iso[3]), hints);
  const { wholeDate, month } = patterns(lexicon);
  const lower = text.trim().toLowerCase().replace(/\s+/g, " ");
  const date = wholeDate.exec(lower.replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, "$1-$2-$3"))?.[1];
  if (!date) return undefined;
  const [first, second, third] = date.match(/\d+/g)!.map(Number) as [number, number, number?];
  const monthName = month.exec(date)?.[0];
  if (monthName) return dateOf(second, MONTHS.indexOf(lexicon.meaning("months", monthName)!) + 1, first, hints);
  if (/^\d{4}/.test(date)) return dateOf(first, second, third!, hints);
  const dayFirst = dateOf(third, second, first, hints);
  if (date.includes(".")) return dayFirst;
  const monthFirst = dateOf(third, first, second, hints);
  if (dayFirst === undefined || monthFirst === undefined || dayFirst === monthFirst) return dayFirst ?? monthFirst;
  return hints.order && (hints.order === "dmy" ? dayFirst : monthFirst);
}

/** The order that the dates in these texts show beyond doubt, if they agree on one. */
export function dateOrderOf(texts: string[]): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const [, first, second] of texts.join(";").matchAll(/(?<![\d/-])(\d{1,2})[/-](\d{1,2})[/-]\d{2}/g)) {
    if (Number(first) > 12) orders.add("dmy");
    if (Number(second) > 12) orders.add("mdy");
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}
