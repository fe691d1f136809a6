// Weekdays and hours, written so that the reader takes them back.
import type { Language } from "../../i18n/language";
import { TEXTS } from "../../i18n/texts";
import type { Span } from "../../model/problem";
import { weekdayOfDay } from "../read/calendar";
import { clockText } from "../read/values/time";

/** The weekdays of a problem's days, from 1 for Monday. */
export const weekdaysOf = (days: number[]): number[] => [...new Set(days.map(weekdayOfDay))].sort();

/** "Mon-Wed, Fri". */
export function weekdaysText(weekdays: number[], language: Language): string {
  const names = TEXTS[language].format.shortWeekdays;
  const firsts = weekdays.filter((day) => !weekdays.includes(day - 1));
  const lasts = weekdays.filter((day) => !weekdays.includes(day + 1));
  return firsts.map((first, k) => names[first - 1] + (lasts[k] > first ? `-${names[lasts[k] - 1]}` : "")).join(", ");
}

export function spansText(spans: Span[], hasClockTimes: boolean): string {
  if (!hasClockTimes) return spans.map(({ from, to }) => `[${from}; ${to}]`).join(" ");
  return spans.map(({ from, to }) => `${clockText(from)}-${clockText(Math.min(24, to))}`).join(", ");
}

/** `week` has the spans of each weekday, from Monday. */
export function weekText(week: Span[][], language: Language, hasClockTimes: boolean): string {
  const texts = week.map((spans) =>
    spansText(spans, hasClockTimes || week.some((other) => JSON.stringify(other) !== JSON.stringify(spans))),
  );
  if (texts.every((text) => text === texts[0])) return texts[0];
  const daysWith = (wanted: string): number[] => texts.flatMap((text, k) => (text === wanted ? k + 1 : []));
  return [...new Set(texts.filter(Boolean))]
    .map((text) => `${weekdaysText(daysWith(text), language)} ${text}`)
    .join("; ");
}
