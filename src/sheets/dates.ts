import type { Language } from "../i18n/language";
import { TEXTS } from "../i18n/texts";

const MS_PER_MINUTE = 60_000;
export const DAY_MS = 24 * 60 * MS_PER_MINUTE;

/** A time on a day of the plan, to the minute. Its UTC fields hold the local time, so no time zone shifts it. */
export const momentOf = (weekOf: string, day: number, hours = 0): Date =>
  new Date(Date.parse(`${weekOf}T00:00Z`) + ((day - 1) * 24 * 60 + Math.round(hours * 60)) * MS_PER_MINUTE);

export const dateText = (date: Date, language: Language): string =>
  date.toLocaleDateString(TEXTS[language].format.locale, {
    timeZone: "UTC",
    day: "numeric",
    month: "long",
    year: "numeric",
  });

/** "2027-01-08T16:30" */
export const localTime = (now: Date): string =>
  new Date(now.getTime() - now.getTimezoneOffset() * MS_PER_MINUTE).toISOString().slice(0, 16);

/** "2027-01-08" */
export const localDate = (now = new Date()): string => localTime(now).slice(0, 10);

export const localTimeText = (time: string, language: Language): string =>
  `${dateText(new Date(`${time}Z`), language)}, ${time.slice(11)}`;
