import { COMMON, perLexicon, type Lexicon } from "../../../i18n/lexicon";
import { parseSmallNumber } from "./number";

const clockPatterns = perLexicon((lexicon) => {
  const [oClock, hours] = [lexicon.pattern("clock", "oClock"), lexicon.pattern("clock", "hours")];
  const suffix = String.raw`${lexicon.pattern("clock", "oClock", "oClockAlone")}|(h|${hours})|([ap])\.?\s?m\.?`;
  return {
    clock: new RegExp(String.raw`^(\d{1,2})(?:([:.hu])(\d{2}|(?<=:)[05])(?::(\d{2})(?:\.0+)?)?)?\s*(${suffix})?$`),
    wordForColon: new RegExp(String.raw`^(\d{1,2}) ${oClock} (\d{2})$`),
    commaForPoint: new RegExp(String.raw`^(\d+),(\d\d\s*${oClock})$`),
  };
});

/** Hours from midnight for text that can only be a clock time: "8:30", "8.30 Uhr", "2 pm". A bare number is none. */
export function parseClock(text: string, lexicon: Lexicon = COMMON): number | undefined {
  const { clock, wordForColon, commaForPoint } = clockPatterns(lexicon);
  const lower = text.trim().toLowerCase();
  const match = clock.exec(lower.replace(wordForColon, "$1:$2").replace(commaForPoint, "$1.$2"));
  if (!match) {
    const name = lexicon.meaning("clock", lower);
    return name === "noon" ? 12 : name === "midnight" ? 24 : undefined;
  }
  const [, hourText, separator, minutes = "0", seconds = "0", suffix, hoursSuffix, halfOfDay] = match;
  const isPlainNumber = (separator ?? ".") === "." && !suffix;
  const mayBeDecimal = separator === "." && hoursSuffix && minutes !== "00";
  if (isPlainNumber || mayBeDecimal || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  let hour = Number(hourText);
  if (halfOfDay) {
    if (hour < 1 || hour > 12) return undefined;
    hour = (hour % 12) + (halfOfDay === "p" ? 12 : 0);
  }
  const hours = (hour * 3600 + Number(minutes) * 60 + Number(seconds)) / 3600;
  return hours <= 48 ? hours : undefined;
}

const AMOUNT = String.raw`(\d+(?:[.,]\d+)?)`;

const durationPatterns = perLexicon((lexicon) => {
  const hours = String.raw`${lexicon.pattern("valueUnits", "hours")}\.?`;
  const minutes = String.raw`(?:${lexicon.pattern("valueUnits", "minutes")}|')\.?`;
  const seconds = String.raw`${lexicon.pattern("valueUnits", "seconds")}\.?`;
  return {
    withUnits: new RegExp(`^(?:${AMOUNT} ?${hours} ?)?(?:${AMOUNT} ?${minutes} ?)?(?:${AMOUNT} ?${seconds})?$`),
    withColon: new RegExp(String.raw`^(\d{1,3})[:h]([0-5]\d)(?::([0-5]\d))? ?(?:${hours})?$`),
  };
});

/** Hours for text that names its unit: "45 min", "1,5 Std.", "1 h 30 min", "1:30". A bare number is none. */
export function parseDuration(text: string, lexicon: Lexicon = COMMON): number | undefined {
  const { withUnits, withColon } = durationPatterns(lexicon);
  const lower = text.trim().toLowerCase().replace(/\s+/g, " ");
  const match = lower && (withColon.exec(lower) ?? withUnits.exec(lower));
  if (!match) return undefined;
  const [hours, minutes, seconds] = [1, 2, 3].map((group) => parseSmallNumber(match[group] ?? "0") ?? NaN);
  const total = hours + (minutes * 60 + seconds) / 3600;
  return Number.isFinite(total) ? total : undefined;
}

/** Excel's fraction of a day as hours, to the second: 0.354166… is exactly 8.5. */
export const hoursOfFraction = (fraction: number): number => Math.round(fraction * 86_400) / 3600;

/** Such as "8:30". */
export function clockText(hours: number): string {
  const minutes = Math.round(hours * 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

export const spanText = (from: number, to: number): string => `${clockText(from)}–${clockText(to)}`;
