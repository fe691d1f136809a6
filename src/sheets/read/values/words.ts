import { COMMON, perLexicon, type Lexicon } from "../../../i18n/lexicon";
import type { Meaning } from "../../../i18n/vocabulary";
import { WEEKDAY_FIELDS } from "../catalogue";
import { parseSmallNumber } from "./number";

const YES_SIGN = /^(x|1|✓|✔\ufe0f?|☑)$/i;
const NO_SIGN = /^(0|☐)$/;

export function parseYesNo(text: string, lexicon: Lexicon = COMMON): boolean | undefined {
  const word = text.trim();
  const answer = YES_SIGN.test(word) ? "yes" : NO_SIGN.test(word) ? "no" : lexicon.meaning("answers", word);
  return answer && answer === "yes";
}

export const WEEK = [1, 2, 3, 4, 5, 6, 7];

/** Pieces of patterns for lower-case text. */
export const weekdayPattern = (lexicon: Lexicon): string => `${lexicon.pattern("weekdays")}(?!${lexicon.letter})\\.?`;
export const throughPattern = (lexicon: Lexicon): string => ` ?(?:[-–—−]|${lexicon.pattern("links", "through")}) ?`;

/** Monday is 1. */
export function parseWeekday(text: string, lexicon: Lexicon = COMMON): number | undefined {
  const weekday = lexicon.meaning("weekdays", text.trim().replace(/\.$/, ""));
  return weekday && WEEKDAY_FIELDS.indexOf(weekday) + 1;
}

/** A range may run over the weekend: Sa-Mo. */
export function weekdaysBetween(first: number, last: number): number[] {
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => ((first - 1 + step) % 7) + 1);
}

const NAMED_INTERVALS: Record<Meaning<"intervals">, number> = {
  daily: 1,
  weekly: 7,
  fortnightly: 14,
  monthly: 30,
  twoMonthly: 61,
  quarterly: 91,
  halfYearly: 182,
  yearly: 365,
};

export const DAYS_IN = { days: 1, weeks: 7, months: 30 };

const countWithUnit = perLexicon((lexicon) => {
  const unit = lexicon.pattern("valueUnits", "days", "weeks", "months");
  return new RegExp(String.raw`^(?:${lexicon.pattern("links", "every")} )?(\d+(?:[.,]\d+)?) ?(${unit})$`);
});

const DAYS_OF_PERIOD: Record<Meaning<"periods">, number> = { week: 7, month: 30, year: 365 };

const frequency = perLexicon((lexicon) => {
  const per = `(?:/ ?|${lexicon.pattern("links", "per")} ?)(${lexicon.pattern("periods")})(?!${lexicon.letter})`;
  return {
    inHeader: new RegExp(`(?:(?<!${lexicon.letter})|(?=/))${per}`),
    inCell: new RegExp(String.raw`^(\d+) ?(?:x|×|${lexicon.pattern("links", "times")})? ?${per}$`),
  };
});

/** The days of the period in "Visits per year". */
export function periodIn(header: string, lexicon: Lexicon): number | undefined {
  const period = frequency(lexicon).inHeader.exec(header)?.[1];
  return period === undefined ? undefined : DAYS_OF_PERIOD[lexicon.meaning("periods", period)!];
}

/** Rounded down, so that all the visits fit into the period. */
export const intervalOf = (visits: number, days: number): number | undefined =>
  visits > 0 ? Math.max(1, Math.floor(days / visits)) : undefined;

/** Days for text that names its unit: "14 days", "alle 4 Wochen", "monthly", "2x per month". A bare number is none. */
export function parseInterval(text: string, lexicon: Lexicon = COMMON): number | undefined {
  const lower = text.trim().toLowerCase();
  const often = frequency(lexicon).inCell.exec(lower);
  if (often) return intervalOf(Number(often[1]), DAYS_OF_PERIOD[lexicon.meaning("periods", often[2])!]);
  const match = countWithUnit(lexicon).exec(lower);
  if (!match) {
    const name = lexicon.meaning("intervals", lower);
    return name && NAMED_INTERVALS[name];
  }
  const count = parseSmallNumber(match[1]);
  return count && count * DAYS_IN[lexicon.meaning("valueUnits", match[2]) as keyof typeof DAYS_IN];
}
