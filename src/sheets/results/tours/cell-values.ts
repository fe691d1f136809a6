// What the planner may type into the Tours sheet. Each parser gives undefined for what it does not understand.
import { COMMON } from "../../../i18n/lexicon";
import { TEXTS } from "../../../i18n/texts";
import type { CellValue } from "../../grid";
import { parseSmallNumber } from "../../read/values/number";
import { parseClock } from "../../read/values/time";
import { parseWeekday, parseYesNo } from "../../read/values/words";
import type { Lock } from "../result";

export function typedText(value: CellValue): string {
  return typeof value === "object" ? (value?.error ?? "") : String(value);
}

export const parseOrder = (value: CellValue): number | undefined =>
  typeof value === "number" ? value : parseSmallNumber(typedText(value));

const OF_WEEK = `(?:${COMMON.pattern("tours", "of")} )?${COMMON.pattern("tours", "week")}?`;
const WEEKDAY_OF_WEEK = new RegExp(String.raw`^(\p{L}+)\.?(?:[ ,(]+${OF_WEEK} ?(\d)\)?)?$`, "iu");

/** "Tue", "Dienstag", "Tue (week 2)" or the day's number. In a plan of several weeks, a bare weekday is no one day. */
export function parseDay(value: CellValue, hasSeveralWeeks: boolean): number | undefined {
  const typed = typedText(value);
  if (/^\d+$/.test(typed)) return Number(typed) || undefined;
  const [, name = "", week] = WEEKDAY_OF_WEEK.exec(typed) ?? [];
  const weekday = parseWeekday(name);
  if (weekday === undefined || (week === undefined ? hasSeveralWeeks : week === "0")) return undefined;
  return weekday + 7 * (Number(week ?? 1) - 1);
}

const LOCK_WORDS = new Map<string, Lock["kind"]>([
  ...Object.values(TEXTS)
    .map((texts) => texts.toursSheet)
    .flatMap(({ lock }) =>
      Object.entries(lock).map(([kind, word]) => [word.toLowerCase(), kind as Lock["kind"]] as const),
    ),
  ...COMMON.senses("locks").map(({ word, meaning }) => [word, meaning] as const),
]);

export const parseYes = (value: CellValue): boolean | undefined =>
  value === null ? false : parseYesNo(typedText(value));

/** One or several, as in "confirmed, tour". A plain yes or a cross locks the visit. */
export function parseLocks(value: CellValue): Lock["kind"][] | undefined {
  const isYes = parseYes(value);
  if (isYes !== undefined) return isYes ? ["visit"] : [];
  const kinds = (
    typedText(value)
      .toLowerCase()
      .match(/[^\s,;+]+/g) ?? [""]
  ).map((word) => LOCK_WORDS.get(word));
  return kinds.every((kind) => kind !== undefined) ? kinds : undefined;
}

/** A 10 typed into a cell for clock times is ten o'clock, though Excel takes it for ten days. */
export function parseStart(value: CellValue, hasClockTimes: boolean): number | undefined {
  if (typeof value === "number") return value < 0 ? undefined : hasClockTimes && value < 2 ? value * 24 : value;
  const typed = typedText(value);
  return hasClockTimes ? parseClock(typed) : (parseSmallNumber(typed) ?? parseClock(typed));
}
