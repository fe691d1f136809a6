import { LEXICONS } from "../../../i18n/lexicon";
import { KM_PER_MILE } from "../../../model/distance";
import { LARGEST_AMOUNT } from "../../../model/problem";
import { formatKind, textOf, type Cell } from "../cells";
import { spaced } from "../find/units";
import { Notice } from "../messages";
import { parseDegrees, type Axis } from "../values/degrees";
import { decimalMarkOf, numberReadings, parseNumber, parseSmallNumber } from "../values/number";
import { DAYS_IN, intervalOf, parseInterval, periodIn } from "../values/words";
import { badValue, textParser, textsOf, within, type Reader } from "./column";

/** A number, or text that is one and stays below a thousand. */
export function smallNumberOf({ value }: Cell): number | undefined {
  return typeof value === "number" ? value : typeof value === "string" ? parseSmallNumber(textOf(value)) : undefined;
}

/** Excel turns a typed "1.5" into 1 May, whose serial number must not pass for the amount. */
const isDate = ({ value, format }: Cell): boolean => typeof value === "number" && formatKind(format) === "date";

function numberReader(isMoney: boolean): Reader<number> {
  return (column, context) => {
    const ownMark = context.decimalMark ?? decimalMarkOf(textsOf(column.cells));
    const peersMark = ownMark ?? decimalMarkOf(textsOf(column.peers ?? []));
    return (cell) => {
      if (isDate(cell)) return context.say.turnedIntoDate(column.header);
      if (typeof cell.value === "number") return cell.value;
      const text = textOf(cell.value);
      // Coordinates often come from another source than amounts, so their point does not make 1.200 a small profit.
      const mark = ownMark ?? (isMoney && peersMark && text.includes(peersMark) ? undefined : peersMark);
      const number = parseNumber(text, mark);
      if (number !== undefined) return number;
      const isAmbiguous = numberReadings(text).length > 1;
      return isAmbiguous ? context.say.ambiguousNumber(column.header, text) : badValue(column, cell, "number", context);
    };
  };
}

export const number = numberReader(false);

const amount: Reader<number> = (column, context) => {
  const read = numberReader(true)(column, context);
  return (cell) => {
    const value = read(cell);
    return value instanceof Notice || column.unit !== "thousands" ? value : value * 1000;
  };
};

export const money = within(amount, -LARGEST_AMOUNT, LARGEST_AMOUNT);

export const cost = within(amount, 0, LARGEST_AMOUNT);

export const wholeNumber: Reader<number> = (column, context) => {
  const read = number(column, context);
  return (cell) => {
    const value = read(cell);
    return value instanceof Notice || Number.isInteger(value) ? value : badValue(column, cell, "wholeNumber", context);
  };
};

export const count = within(wholeNumber, 0);

export const positive: Reader<number> = (column, context) => (cell) => {
  if (isDate(cell)) return context.say.turnedIntoDate(column.header);
  const value = smallNumberOf(cell) ?? 0;
  return value > 0 ? value : badValue(column, cell, "positiveNumber", context);
};

export const speedKmh: Reader<number> = (column, context) => (cell) => {
  const [, amount, unit] = /^([^]*?) ?(km\/?h|mph)?$/i.exec(textOf(cell.value))!;
  const speed = positive(column, context)(unit ? { value: amount } : cell);
  return speed instanceof Notice || (unit?.toLowerCase() ?? column.unit) !== "mph" ? speed : speed * KM_PER_MILE;
};

export function degrees(axis: Axis): Reader<number> {
  return (column, context) => {
    const readText = textParser((text, lexicon) => parseDegrees(text, axis, lexicon), column, context);
    return (cell) => {
      if (isDate(cell)) return context.say.turnedIntoDate(column.header);
      const value = typeof cell.value === "number" ? cell.value : readText(textOf(cell.value));
      return value ?? badValue(column, cell, "degrees", context);
    };
  };
}

/** The days of the period whose visits the column counts, if it does. */
export const countedPeriod = (header: string): number | undefined =>
  LEXICONS.map((lexicon) => periodIn(spaced(header).replaceAll("_", " "), lexicon)).find(Boolean);

/** In whole days. */
export const interval: Reader<number> = (column, context) => {
  const scale = column.unit === "weeks" || column.unit === "months" ? DAYS_IN[column.unit] : 1;
  const period = countedPeriod(column.header);
  const readText = textParser(parseInterval, column, context);
  return (cell) => {
    const figure = smallNumberOf(cell) ?? NaN;
    const days = readText(textOf(cell.value)) ?? (period ? (intervalOf(figure, period) ?? figure) : figure * scale);
    if (days instanceof Notice) return days;
    return days >= 0 && days <= 3660 ? Math.ceil(days) : badValue(column, cell, "interval", context);
  };
};
