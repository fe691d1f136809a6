import { textOf, type Cell } from "../cells";
import { report } from "../context";
import { Notice } from "../messages";
import { clockText, hoursOfFraction, parseClock } from "../values/time";
import { badValue, once, textParser, type Column, type Reader } from "./column";
import { couldBeFraction, fractionTest, isShortDecimal, type Meaning } from "./day-fractions";
import { smallNumberOf } from "./numbers";

/** Nobody starts work before this hour, so earlier times count from the start of the day's work, as in the paper. */
const DAWN = 4;
const LATEST_HOUR = 48;
/** Some programs write a time as a moment on Excel's day zero. */
const DAY_ZERO = /^(?:1899-12-3[01]|1900-01-0[01]|1904-01-01|1970-01-01)[T ]/;

function meanings({ unit }: Column, numbers: number[]): (value: number) => Meaning {
  const hasHours = numbers.some((value) => value > 1);
  const startsAtZero = numbers.some((value) => value > 1 && value < DAWN);
  return (value) => {
    if (value <= 0 || value > 1) return "plain";
    if (unit === "clock") return "fraction";
    if (!hasHours) return unit === "hours" ? "ambiguous" : "fraction";
    if (!couldBeFraction(value) || value * 24 < DAWN) return "plain";
    if (isShortDecimal(value)) return startsAtZero ? "plain" : "ambiguous";
    return startsAtZero || unit === "hours" ? "ambiguous" : "fraction";
  };
}

const hundredths = (value: number): number => Math.round((value % 1) * 100);

/** Whether all decimals are those of 8.15, 8.30 and 8.45, which are odd as hours and common on the clock. */
function looksLikeMinutes({ unit }: Column, numbers: number[]): boolean {
  const hours = numbers.filter((value) => value > 1);
  return unit !== "hours" && hours.every((value) => value >= DAWN && [0, 15, 30, 45].includes(hundredths(value)));
}

/** 830 or, as SAP has it, 083000. */
function ofDigits(value: number, hasSeconds: boolean): number | undefined {
  const digits = hasSeconds ? value / 100 : value;
  const isTime = Number.isInteger(digits) && digits >= 0 && digits <= 2400 && digits % 100 < 60;
  return isTime ? Math.floor(digits / 100) + (digits % 100) / 60 : undefined;
}

/** How to read a column whose numbers are too large for hours: as minutes or seconds from midnight, or as digits. */
function largeNumbers(
  column: Column,
  cells: Cell[],
  numbers: number[],
): ((value: number) => number | undefined) | undefined {
  if (!numbers.some((value) => value > LATEST_HOUR) || numbers.some((value) => value > 0 && value < 1))
    return undefined;
  const perHour = column.unit === "minutes" ? 60 : column.unit === "seconds" ? 3600 : undefined;
  if (perHour) return (value) => (value >= 0 && value <= LATEST_HOUR * perHour ? value / perHour : undefined);
  const hasSeconds = numbers.every((value) => value === 0 || value >= 10_000);
  const times = numbers.map((value) => (value === 0 || value >= 100 ? ofDigits(value, hasSeconds) : undefined));
  if (column.unit === "hours" || times.some((time) => time === undefined || (time * 4) % 1 !== 0)) return undefined;
  // 600 and 900 may as well be minutes.
  const isPadded = cells.some(({ value }) => typeof value === "string" && /^0\d{3}/.test(value));
  const couldBeMinutes = !isPadded && numbers.every((value) => value % 15 === 0 && value <= 1440);
  return couldBeMinutes && column.unit !== "clock" ? undefined : (value) => ofDigits(value, hasSeconds);
}

/** A time of day, in hours from midnight. */
export const clock: Reader<number> = (column, context) => {
  const cells = [...column.cells, ...(column.peers ?? [])];
  const numbers = cells.flatMap((cell) => smallNumberOf(cell) ?? []);
  const readLarge = largeNumbers(column, cells, numbers);
  const meaningOf = meanings(column, numbers);
  const isFraction = fractionTest(column, 24, context);
  const mayBeMinutes = looksLikeMinutes(column, numbers);
  const readText = textParser((text, lexicon) => parseClock(text.replace(DAY_ZERO, ""), lexicon), column, context);
  const warnOfPoint = once((cell) => {
    const hours = smallNumberOf(cell)!;
    report(context, "warning", context.say.decimalTime(column.header, textOf(cell.value), clockText(hours)), cell.ref);
  });

  function plainHours(cell: Cell, value: number): number | Notice {
    if (value < 0 || (value > LATEST_HOUR && column.unit !== "hours")) return badValue(column, cell, "time", context);
    if (value <= 1 || hundredths(value) === 0) return value;
    const text = textOf(cell.value);
    const hasTwoDigits = typeof cell.value === "string" && /^\d+\.[0-5]\d$/.test(text);
    const isMinutes = column.unit === "clock" ? hasTwoDigits : hasTwoDigits && mayBeMinutes;
    if (isMinutes) {
      context.assumptions.add(context.sentences.pointIsColon(column.header));
      return parseClock(text.replace(".", ":")) ?? badValue(column, cell, "time", context);
    }
    const mayBeClockText = hasTwoDigits && column.unit !== "hours" && numbers.every((n) => hundredths(n) < 60);
    if (mayBeMinutes || mayBeClockText) warnOfPoint(cell);
    return value;
  }

  return (cell) => {
    const value = smallNumberOf(cell);
    if (value === undefined) {
      const text = textOf(cell.value);
      const hours = /^\d+[.,]\d ?h$/.test(text) ? parseFloat(text.replace(",", ".")) : undefined;
      return hours ?? readText(text) ?? badValue(column, cell, "time", context);
    }
    if (readLarge) return readLarge(value) ?? badValue(column, cell, "time", context);
    const verdict = isFraction(cell, value, meaningOf(value));
    return verdict instanceof Notice ? verdict : verdict ? hoursOfFraction(value) : plainHours(cell, value);
  };
};
