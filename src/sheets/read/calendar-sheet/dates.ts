// On which days of the plan an entry falls.
import { DAY_MS } from "../../dates";
import { weekdayOfDay, type Calendar } from "../calendar";
import { textOf } from "../cells";
import { fromText } from "../columns/column";
import { days } from "../columns/dates";
import type { DayItem } from "../values/days";
import { parseInterval } from "../values/words";
import type { CalendarRows } from "./rows";

/** Every so many days or months. Neither is no repeat. */
interface Repeat {
  days?: number;
  months?: number;
}

const NAMED = {
  never: {},
  daily: { days: 1 },
  weekly: { days: 7 },
  fortnightly: { days: 14 },
  monthly: { months: 1 },
  yearly: { months: 12 },
};

const repeat = fromText((text, lexicon): Repeat | undefined => {
  const name = lexicon.meaning("repeats", text.replace(/\s+/g, " "));
  if (name) return NAMED[name];
  const interval = parseInterval(text, lexicon);
  // An interval's month has 30 days, and a calendar's has not.
  const isInMonths = !/\d/.test(text) || new RegExp(lexicon.pattern("valueUnits", "months"), "i").test(text);
  if (!interval || !Number.isInteger(interval)) return undefined;
  return isInMonths && interval >= 30 ? { months: Math.round(interval / 30) } : { days: interval };
}, "repeat");

function isMonthsAfter(date: number, anchor: number, months: number): boolean {
  const [now, then] = [date, anchor].map((day) => new Date(day * DAY_MS));
  const apart = 12 * (now.getUTCFullYear() - then.getUTCFullYear()) + now.getUTCMonth() - then.getUTCMonth();
  return apart >= 0 && apart % months === 0 && now.getUTCDate() === then.getUTCDate();
}

export interface EntryDates {
  days: number[];
  /** Times that stand in the cells of the dates. Over a range of dates, each holds for its own `day` only. */
  begins?: { time: number; day?: number };
  ends?: { time: number; day?: number };
  /** Whether it is about one date only. */
  isSingleDate: boolean;
}

/** Gives the function that reads a row's dates. A row whose dates are faulty gives none. */
export function datesReader(rows: CalendarRows, calendar: Calendar): (row: number) => EntryDates | undefined {
  const { say } = rows.context;
  const readFirst = rows.reader("date", days(calendar.firstDate, true), "lastDate");
  const readLast = rows.reader("lastDate", days(calendar.firstDate, true), "date");
  const readRepeat = rows.reader("repeats", repeat);

  function falls(item: DayItem, day: number, { days: step, months }: Repeat): boolean {
    if (item.kind === "weekdays") return item.weekdays.includes(weekdayOfDay(day));
    const [first, last] = [item.first, item.last].map((end) => (item.kind === "dates" ? calendar.dayOf(end) : end));
    if (step) return day >= first && (day - first) % step <= last - first;
    if (!months) return day >= first && day <= last;
    const date = calendar.firstDate()! + day - 1;
    const offsets = Array.from({ length: Math.min(last - first + 1, 366) }, (_, offset) => offset);
    return offsets.some((offset) => isMonthsAfter(date - offset, item.first, months));
  }

  return (row) => {
    const [first, last, repeats = {}] = [readFirst(row), readLast(row), readRepeat(row)];
    const written = (field: "date" | "lastDate"): string => textOf(rows.cell(row, field)?.value);
    if (rows.faultsOf(row).length > 0) return undefined;
    if (!first?.items.length) return rows.fail(row, say.entryWithoutDate(rows.header("date")), "date");
    const [lastItem] = last?.items ?? [];
    if (last && (last.items.length !== 1 || lastItem.kind !== "dates" || lastItem.first !== lastItem.last)) {
      return rows.fail(row, say.badValue(rows.header("lastDate"), written("lastDate"), "date"), "lastDate");
    }
    const until = lastItem?.kind === "dates" ? lastItem.first : undefined;
    const dated = first.items.filter((item) => item.kind === "dates");
    const needsAnchor = repeats.months || (repeats.days && repeats.days !== 7);
    if (needsAnchor && dated.length < first.items.length)
      return rows.fail(row, say.repeatNeedsDate(written("date")), "date");
    if (dated.some((item) => until! < item.first)) {
      return rows.fail(row, say.lastBeforeFirst(rows.header("lastDate"), rows.header("date")), "lastDate");
    }
    const isRepeated = Boolean(repeats.days ?? repeats.months);
    const isRange = until !== undefined && !isRepeated && dated.length === 1 && first.items.length === 1;
    const items = isRange ? [{ ...dated[0], last: until }] : first.items;
    const lastDay = until === undefined ? Infinity : calendar.dayOf(until);
    const isRunOn = isRange && until > dated[0].first;
    const moment = (date: number | undefined, time: number | undefined): EntryDates["begins"] =>
      time === undefined ? undefined : { day: isRunOn ? calendar.dayOf(date!) : undefined, time };
    return {
      days: calendar.workingDays.filter((day) => day <= lastDay && items.some((item) => falls(item, day, repeats))),
      begins: moment(dated[0]?.first, first.time),
      ends: moment(until, last?.time),
      isSingleDate: !isRepeated && items.every((item) => item.kind === "dates" && item.first === item.last),
    };
  };
}
