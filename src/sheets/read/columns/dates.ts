import { perLexicon, USUAL, type Lexicon } from "../../../i18n/lexicon";
import type { Cell } from "../cells";
import type { Parser } from "../values/collisions";
import type { Context } from "../context";
import type { Notice } from "../messages";
import { dateOfSerial, dateOrderOf, parseDate, type DateHints } from "../values/date";
import { parseDays, type DayItem } from "../values/days";
import { hoursOfFraction, parseClock } from "../values/time";
import { fromText, textsOf, type Column, type Reader } from "./column";
import { smallNumberOf } from "./numbers";

interface DaysAndTime {
  items: DayItem[];
  time?: number;
}

const trailingTime = perLexicon((lexicon) => {
  const suffix = ` ?(?:${lexicon.pattern("clock", "oClock")}|[ap]m)`;
  const time = String.raw`\d{1,2}:\d\d(?::\d\d)?(?:${suffix})?|\d{1,2}(?:\.\d\d)?${suffix}`;
  return new RegExp(
    String.raw`^(.+?)(?:,? (?:${lexicon.pattern("links", "at")} )?|(?<=\d)T)(${time})(?:\.\d+)?(?:Z| UTC|(?<=:\d\d:\d\d(?:\.\d+)?) ?[-+]\d\d:?\d\d)?$`,
    "i",
  );
});

function splitTime(text: string, lexicon: Lexicon): [days: string, time: number | undefined] {
  const match = text.length < 200 ? trailingTime(lexicon).exec(text) : null;
  const time = match ? parseClock(match[2], lexicon) : undefined;
  // Exports write midnight where a date has no time.
  return time === undefined ? [text, undefined] : [match![1], time || undefined];
}

function serialOf(cell: Cell, context: Context): { date: number; time?: number } | undefined {
  const serial = smallNumberOf(cell);
  const date = serial === undefined ? undefined : dateOfSerial(serial, context.date1904);
  return date === undefined ? undefined : { date, time: hoursOfFraction(serial! % 1) % 24 || undefined };
}

/** Gives the function that parses a text with the column's order of day and month, or says that it lacks one. */
function inColumnsOrder<T>(
  parse: (text: string, hints: DateHints, lexicon: Lexicon) => T | undefined,
  column: Column,
  context: Context,
  near?: DateHints["near"],
): Parser<T | Notice> {
  // Only English is also written with the month first.
  const ofLanguage = column.lexicons?.some((lexicon) => lexicon !== USUAL) ? "dmy" : undefined;
  const order = context.dateOrder ?? dateOrderOf(textsOf([...column.cells, ...(column.peers ?? [])])) ?? ofLanguage;
  return (text, lexicon) => {
    const value = parse(text, { order, near }, lexicon);
    const isAmbiguous = value === undefined && parse(text, { order: "dmy", near }, lexicon) !== undefined;
    return isAmbiguous ? context.say.ambiguousDate(column.header, text) : value;
  };
}

export const date: Reader<number> = (column, context) => {
  const parse = inColumnsOrder(parseDate, column, context);
  const read = fromText((text, lexicon) => parse(splitTime(text, lexicon)[0], lexicon), "date")(column, context);
  return (cell) => serialOf(cell, context)?.date ?? read(cell);
};

const planDay = (day: number): DayItem[] | undefined =>
  day >= 1 ? [{ kind: "planDays", first: day, last: day }] : undefined;

/** Weekdays and dates. Only an appointment may have a time, or be a bare day number: elsewhere 2 may be a count. */
export function days(near: DateHints["near"], isAppointment = false): Reader<DaysAndTime> {
  return (column, context) => {
    const parseItems = inColumnsOrder(parseDays, column, context, near);
    const parse: Parser<DaysAndTime | Notice> = (written, lexicon) => {
      const [text, time] = splitTime(written, lexicon);
      if (time !== undefined && !isAppointment) return undefined;
      const items = isAppointment && /^\d{1,2}$/.test(text) ? planDay(Number(text)) : parseItems(text, lexicon);
      return Array.isArray(items) ? { items, time } : items;
    };
    const read = fromText(parse, "days")(column, context);
    return (cell) => {
      const serial = serialOf(cell, context);
      return serial
        ? { items: [{ kind: "dates", first: serial.date, last: serial.date }], time: serial.time }
        : read(cell);
    };
  };
}
