// Lists of days: "Mo, We-Fr", "13.1.2027 - 15.1.2027", "day 8".
import { COMMON, perLexicon, type Lexicon } from "../../../i18n/lexicon";
import { datePattern, parseDate, weekdayOf, type DateHints } from "./date";
import { scan, sticky, type TokenRule } from "./scan";
import { parseWeekday, throughPattern, WEEK, weekdayPattern, weekdaysBetween } from "./words";

export type DayItem =
  | { kind: "weekdays"; weekdays: number[] }
  | { kind: "dates"; first: number; last: number }
  | { kind: "planDays"; first: number; last: number };

const patterns = perLexicon((lexicon) => {
  const [weekday, through, date] = [weekdayPattern(lexicon), throughPattern(lexicon), datePattern(lexicon)];
  const namedWeekdays: [RegExp, number[]][] = [
    [sticky(String.raw`${lexicon.pattern("days", "everyDay")}|${lexicon.pattern("days", "all")}\b`), WEEK],
    [sticky(lexicon.pattern("days", "mondayToFriday")), WEEK.slice(0, 5)],
    [sticky(lexicon.pattern("days", "mondayToSaturday")), WEEK.slice(0, 6)],
    [sticky(lexicon.pattern("days", "weekend")), WEEK.slice(5)],
  ];
  return {
    weekdayRange: sticky(`(${weekday})(?:${through}(${weekday}))?`),
    namedWeekdays,
    shortDateRange: sticky(String.raw`(\d{1,2})\.${through}(\d{1,2})(\.\d{1,2}\.(?:\d{4}|\d{2})?)`),
    dateRange: sticky(`(?:(${weekday}) ?)?(${date})(?:${through}(?:${weekday},? ?)?(${date}))?`),
    /** "Wed, 13 Jan 2027" is one day, not every Wednesday and a date. */
    weekdayBeforeDate: new RegExp(`(?<![a-z])(${weekday}), ?(${date})`, "g"),
    planDays: sticky(String.raw`${lexicon.pattern("days", "numbered")} ?(\d{1,2})(?:${through}(\d{1,2}))?`),
    filler: sticky(`[ ,;/&+]|${lexicon.pattern("links", "and")}|${lexicon.pattern("days", "none", "filler")}`),
  };
});

/** The ways to name weekdays, which opening hours share. */
export function weekdayRules<Token>(token: (weekdays: number[]) => Token, lexicon: Lexicon): TokenRule<Token>[] {
  const { weekdayRange, namedWeekdays } = patterns(lexicon);
  const numberOf = (name: string): number => parseWeekday(name, lexicon)!;
  return [
    [weekdayRange, ([, first, last = first]) => token(weekdaysBetween(numberOf(first), numberOf(last)))],
    ...namedWeekdays.map(([pattern, weekdays]): TokenRule<Token> => [pattern, () => token(weekdays)]),
  ];
}

export function parseDays(text: string, hints: DateHints = {}, lexicon: Lexicon = COMMON): DayItem[] | undefined {
  const { shortDateRange, dateRange, weekdayBeforeDate, planDays, filler } = patterns(lexicon);
  function dates(firstText: string, lastText: string, weekday?: string): DayItem | undefined {
    const last = parseDate(lastText, hints, lexicon);
    // The year may stand only at the end: "28.12. - 3.1.2028".
    const first = parseDate(firstText, last === undefined ? hints : { ...hints, near: () => last }, lexicon);
    if (first === undefined || last === undefined || last < first) return undefined;
    return weekday && parseWeekday(weekday, lexicon) !== weekdayOf(first) ? undefined : { kind: "dates", first, last };
  }
  const joined = text.toLowerCase().replace(weekdayBeforeDate, (whole, weekday: string, date: string) => {
    return dates(date, date, weekday) ? date : whole;
  });
  return scan<DayItem>(joined, [
    [shortDateRange, ([, first, last, rest]) => dates(first + rest, last + rest)],
    [dateRange, ([, weekday, first, last = first]) => dates(first, last, weekday)],
    [planDays, ([, a, b = a]) => (+a >= 1 && +b >= +a ? { kind: "planDays", first: +a, last: +b } : undefined)],
    ...weekdayRules<DayItem>((weekdays) => ({ kind: "weekdays", weekdays }), lexicon),
    [filler, () => null],
  ]);
}
