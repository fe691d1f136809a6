// The words of opening hours and time windows.
import { perLexicon, type Lexicon } from "../../../i18n/lexicon";
import type { Meaning } from "../../../i18n/vocabulary";
import type { Span } from "../../../model/problem";
import { weekdayRules } from "./days";
import { scan, sticky } from "./scan";
import { ALL_DAY } from "./spans";
import { parseClock } from "./time";
import { throughPattern } from "./words";

/** Opening hours are on the clock and may pass midnight. Windows may be single moments, and decimal hours. */
export type HoursStyle = "opening" | "windows" | "decimalWindows";

export type HoursToken =
  | { kind: "days"; weekdays: number[] }
  | { kind: "span"; span: Span }
  | { kind: "closed" | "except" | "comma" | "semicolon" | "colon" };

const patterns = perLexicon((lexicon) => {
  const words = (meaning: Meaning<"hours">): string => lexicon.pattern("hours", meaning);
  const whole = (source: string): string => `(?:${source})(?!${lexicon.letter})`;
  const suffix = String.raw`${lexicon.pattern("clock", "oClock", "hours")}|h|[ap]\.?m\.?`;
  const figures = String.raw`\d{1,4}(?:[:.hu]\d{1,2})?(?::00(?![\d:]))?(?![\dª])`;
  const time = `(${figures}(?: ?(?:${suffix})(?![a-z]))?|${words("namedTime")})`;
  return {
    range: sticky(`(?:${words("from")} )?${time}${throughPattern(lexicon)}${time}`),
    openEnded: sticky(`(?:(${words("after")})|${words("before")}) ${time}`),
    moment: sticky(`(?:${lexicon.pattern("links", "at")} )?${time}`),
    always: sticky(whole(`${words("always")}|24/7|24 ?h`)),
    morning: sticky(whole(words("morning"))),
    afternoon: sticky(whole(words("afternoon"))),
    holiday: sticky(whole(words("holiday"))),
    closed: sticky(whole(words("closed"))),
    except: sticky(whole(words("except"))),
    // An abbreviation needs no space after its point.
    comma: sticky(
      String.raw`[,/&+]|${words("also")}(?<=\.)|${whole(`${lexicon.pattern("links", "and")}|${words("also")}`)}`,
    ),
    // Nor does an elided article after its apostrophe.
    filler: sticky(`[ ()]|:(?= |$)|(?<=[a-z.]):|${words("filler")}(?<=['’])|${whole(words("filler"))}`),
  };
});

const [SEMICOLON, COLON] = [sticky(String.raw`;|\|(?!\|)`), sticky(String.raw`:(?=\d)`)];

/** A night shift ends by then; a later end before the start is a slip. */
export const LATEST_NIGHT_END = 6;

function timeOf(text: string, isDecimal: boolean, lexicon: Lexicon): number | undefined {
  if (isDecimal && /^[\d.]+ ?h?$/.test(text)) return parseFloat(text);
  const plain = text.replace(/^(\d{1,2})(\d\d)(?!\d)/, "$1:$2").replace(/^(\d+)\.(\d\d)/, "$1:$2");
  return /^\d+(\.\d)?$/.test(plain) ? Number(plain) : parseClock(plain, lexicon);
}

/** Only an hour without a leading zero or a suffix can be an afternoon hour in disguise. */
const isTwelveHour = (text: string): boolean => /^(1[0-2]|[1-9])([:.]\d\d)?$/.test(text);

/** Reads "9-5", "2-5 pm" and "12-2 am" as English speakers mean them, and lets a night run past midnight. */
function openingSpan(span: Span, [fromText, toText]: string[], previous?: Span): Span | undefined {
  let { from, to } = span;
  if (/^12([:.]\d\d)?$/.test(fromText) && /a\.?m/.test(toText) && to > from - 12) from -= 12;
  else if (isTwelveHour(fromText) && /p\.?m/.test(toText) && from + 12 < to) from += 12;
  else if (isTwelveHour(fromText) && isTwelveHour(toText) && from < 5 && to > from && to < 10) {
    return previous && previous.to <= from + 12 ? { from: from + 12, to: to + 12 } : undefined;
  }
  if (to <= from && from < 13 && to <= 9 && to < from && isTwelveHour(toText)) to += 12;
  else if (to <= from && (to === 0 || (to < from && to <= LATEST_NIGHT_END))) to += 24;
  return from <= 24 && to <= 48 && from !== to ? { from, to } : undefined;
}

/** A span may end before it starts: the caller says so. */
export function hoursTokens(text: string, style: HoursStyle, lexicon: Lexicon): HoursToken[] | undefined {
  const pattern = patterns(lexicon);
  // One "5.3" or "7.75" shows that "5.25" beside it is decimal too.
  const isDecimal = style === "decimalWindows" || /\d\.(\d(?!\d)|[6-9]\d)/.test(text);
  const token = (span: Span | undefined): HoursToken | undefined => span && { kind: "span", span };
  let previous: Span | undefined;

  function range(texts: string[]): Span | undefined {
    const [from, to] = texts.map((time) => timeOf(time, isDecimal, lexicon));
    if (from === undefined || to === undefined) return undefined;
    const isOnClock = style === "opening" || /[ap]\.?m/.test(texts[1]);
    const isMidnight = to === 0 && from > 0;
    return (previous = isOnClock ? openingSpan({ from, to }, texts, previous) : { from, to: isMidnight ? 24 : to });
  }
  function openEnded(time: string, isStart: boolean): Span | undefined {
    const hours = timeOf(time, isDecimal, lexicon);
    return hours === undefined ? undefined : isStart ? { ...ALL_DAY, from: hours } : { ...ALL_DAY, to: hours };
  }

  return scan<HoursToken>(text, [
    [pattern.range, ([, from, to]) => token(range([from, to]))],
    [pattern.always, () => token(ALL_DAY)],
    [pattern.openEnded, ([, start, time]) => token(openEnded(time, start !== undefined))],
    [pattern.moment, ([, time]) => (style === "opening" ? undefined : token(range([time, time])))],
    [pattern.morning, () => token({ ...ALL_DAY, to: 12 })],
    [pattern.afternoon, () => token({ ...ALL_DAY, from: 12 })],
    ...weekdayRules<HoursToken>((weekdays) => ({ kind: "days", weekdays }), lexicon),
    // A plan knows no holidays, so their hours apply to no day.
    [pattern.holiday, () => ({ kind: "days", weekdays: [] })],
    [pattern.closed, () => ({ kind: "closed" })],
    [pattern.except, () => ({ kind: "except" })],
    [pattern.comma, () => ({ kind: "comma" })],
    [SEMICOLON, () => ({ kind: "semicolon" })],
    [pattern.filler, () => null],
    [COLON, () => ({ kind: "colon" })],
  ]);
}
