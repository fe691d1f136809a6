import { formatKind, textOf, type Cell } from "../cells";
import { report, type Context } from "../context";
import type { Unit } from "../find/units";
import { Notice } from "../messages";
import { clockText, hoursOfFraction, parseDuration } from "../values/time";
import { badValue, once, textParser, type Column, type Reader } from "./column";
import { couldBeFraction, fractionTest, isShortDecimal, type Meaning } from "./day-fractions";
import { smallNumberOf } from "./numbers";

/** What is likely for one kind of duration, in hours. */
interface Scale {
  least: number;
  usual: number;
  most: number;
  /** Without a unit in the header, numbers are minutes if their median reaches this. */
  minutesFrom?: number;
}

const PER_HOUR: Partial<Record<Unit, number>> = { hours: 1, minutes: 60, seconds: 3600 };
const FOREIGN_UNITS: (Unit | undefined)[] = ["days", "weeks", "months", "distance", "money", "percent"];

function unitsPerHour(column: Column, numbers: Float64Array, { minutesFrom }: Scale): number {
  const stated = column.unit && PER_HOUR[column.unit];
  if (stated || minutesFrom === undefined) return stated ?? 1;
  const sorted = numbers.filter((value) => !couldBeFraction(value) || value >= 1).sort();
  return sorted[sorted.length >> 1] >= minutesFrom ? 60 : 1;
}

function meanings(column: Column, numbers: Float64Array, perHour: number, scale: Scale): (value: number) => Meaning {
  const isPossible = (value: number): boolean => couldBeFraction(value) && value * 24 <= scale.most;
  const isLikely = (value: number): boolean => isPossible(value) && value * 24 <= scale.usual;
  const isTooSmall = (value: number): boolean => value / perHour < scale.least - 1e-9;
  const isSure = (value: number): boolean => isLikely(value) && isTooSmall(value) && !isShortDecimal(value);
  const hasFractions = numbers.some(isSure);
  const hasPlain = numbers.some((value) => !isLikely(value));
  return (value) => {
    if (column.unit === "clock" && value * 24 <= scale.most) return "fraction";
    if (!isPossible(value)) return "plain";
    if (hasFractions) return isTooSmall(value) ? "fraction" : "ambiguous";
    return isLikely(value) && (isTooSmall(value) || !hasPlain) ? "ambiguous" : "plain";
  };
}

/** Gives the function that mentions a guessed unit, and warns of a number that looks like another one. */
function unitNotes(
  column: Column,
  perHour: number,
  scale: Scale,
  context: Context,
): (cell: Cell, hours: number) => void {
  const isGuessed = scale.minutesFrom && !(column.unit && PER_HOUR[column.unit]);
  const noteGuess = once(() => context.assumptions.add(context.sentences.unitGuessed(column.header, perHour === 60)));
  const warn = once((cell) => {
    const hours = clockText(smallNumberOf(cell)! / perHour);
    report(context, "warning", context.say.suspiciousDuration(column.header, textOf(cell.value), hours), cell.ref);
  });
  return (cell, hours) => {
    if (hours === 0) return;
    if (isGuessed) noteGuess(cell);
    if (hours > Math.min(scale.most, 2 * scale.usual) || hours < 0.75 * scale.least) warn(cell);
  };
}

/** A length of time, in hours. */
function duration(scale: Scale): Reader<number> {
  return (column, context) => {
    const numbers = column.figures ?? Float64Array.from(column.cells.flatMap((cell) => smallNumberOf(cell) || []));
    const perHour = unitsPerHour(column, numbers, scale);
    const meaningOf = meanings(column, numbers, perHour, scale);
    const isFraction = fractionTest(column, scale.most, context);
    const noteUnit = unitNotes(column, perHour, scale, context);
    const readText = textParser(parseDuration, column, context);
    return (cell) => {
      const value = smallNumberOf(cell);
      if (value === undefined) {
        const text = textOf(cell.value);
        const hours = readText(text);
        if (hours instanceof Notice) return hours;
        // Under "(min)", 30:00 may well be half an hour.
        const isDoubtful = hours !== undefined && hours > scale.most && text.includes(":");
        return hours === undefined || isDoubtful ? badValue(column, cell, "duration", context) : hours;
      }
      if (value < 0) return badValue(column, cell, "duration", context);
      if (FOREIGN_UNITS.includes(column.unit)) return context.say.wrongUnit(column.header);
      if (value > 366 && formatKind(cell.format) === "date") return context.say.turnedIntoDate(column.header);
      const verdict = isFraction(cell, value, meaningOf(value));
      if (verdict !== false) return verdict instanceof Notice ? verdict : hoursOfFraction(value);
      noteUnit(cell, value / perHour);
      return value / perHour;
    };
  };
}

export const shortDuration = duration({ least: 5 / 60, usual: 4, most: 12, minutesFrom: 5 });
export const dailyHours = duration({ least: 1, usual: 16, most: 24, minutesFrom: 60 });
export const totalHours = duration({ least: 4, usual: 240, most: 672 });
export const driveDuration = duration({ least: 0, usual: 23.99, most: 23.99, minutesFrom: 5 });
export const parkingDuration = duration({ least: 1 / 120, usual: 1, most: 2, minutesFrom: 0.5 });
export const roundingStep = duration({ least: 1 / 120, usual: 0.5, most: 1, minutesFrom: 1 });

export const seconds: Reader<number> = (column, context) => (cell) => {
  const perHour = (column.unit && PER_HOUR[column.unit]) ?? 3600;
  const hours =
    textParser(parseDuration, column, context)(textOf(cell.value)) ?? (smallNumberOf(cell) ?? NaN) / perHour;
  if (hours instanceof Notice) return hours;
  const isTime = formatKind(cell.format) !== "number" || textOf(cell.value).includes(":");
  return hours > 0 && !isTime ? Math.round(hours * 3.6e6) / 1000 : badValue(column, cell, "positiveNumber", context);
};
