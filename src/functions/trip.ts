// The rep, stops and day that TOURVALUE and TOURCHECK are given. With nights away, the stops make several tours.
import { COMMON } from "../i18n/lexicon";
import type { TourDraft } from "../model/plan";
import type { Rep } from "../model/problem";
import { allDays } from "../model/rules";
import type { CellValue } from "../sheets/grid";
import { isBlank } from "../sheets/read/cells";
import { dateOfSerial, parseDate } from "../sheets/read/values/date";
import { parseWeekday } from "../sheets/read/values/words";
import { parseDay } from "../sheets/results/tours/cell-values";
import { FormulaError, isSingle, soundText, type Call } from "./call";
import { findPlace, listedCells } from "./find-place";
import type { Tables } from "./tables";

export interface Trip {
  rep: Rep;
  /** Customer ids, for each day in turn. None at all is a day at home; an empty last day is the drive home. */
  stopsByDay: string[][];
  /** The days on which it may start: all, unless the formula names some. */
  firstDays: number[];
}

/** From the most to the least definite, so that a name with spaces survives in a list with commas. */
const SEPARATORS = [/[;\n→>]/, /,/, /\s+/];

function wordsOf(text: string, { find }: Tables): string[] {
  const split = (part: string, level: number): string[] =>
    level === SEPARATORS.length || find(part, "customer").length
      ? [part.trim()]
      : part.split(SEPARATORS[level]).flatMap((piece) => (piece.trim() ? split(piece, level + 1) : []));
  return split(text, 0);
}

function stopsOf(tables: Tables, call: Call): string[][] {
  const { second: range, say } = call;
  if (range.length > 1 && range[0].length > 1) throw new FormulaError(say.stopsInABlock(range.length, range[0].length));
  const texts = listedCells(range.flat(), "customer", tables, call).map((cell) => soundText(cell, call));
  const words = texts.filter(Boolean).flatMap((text) => (isSingle(range) ? wordsOf(text, tables) : text));
  const days: string[][] = [[]];
  for (const word of words) {
    const today = days[days.length - 1];
    if (COMMON.meaning("tours", word) !== "night" || tables.find(word, "customer").length)
      today.push(findPlace(word, "customer", tables, call).id);
    else if (today.length) days.push([]);
    else throw new FormulaError(say.nightWithoutStop(word));
  }
  return words.length ? days : [];
}

/** A weekday stands for that day of any week. */
function daysNamed(value: CellValue, { indexed, reading }: Tables, call: Call): number[] {
  const text = soundText(value, call);
  const weekday = parseWeekday(text);
  if (weekday) return [weekday, ...allDays(indexed.problem).filter((day) => day > 7 && day % 7 === weekday % 7)];
  const date = typeof value === "number" ? dateOfSerial(value, false) : parseDate(text);
  if (date !== undefined) {
    const monday = parseDate(reading.weekOf ?? "");
    if (monday === undefined) throw new FormulaError(call.say.dateWithoutWeek);
    if (date < monday || date >= monday + 7 * Math.ceil(indexed.problem.days / 7))
      throw new FormulaError(call.say.dateOutsidePlan(reading.weekOf!));
    return [date - monday + 1];
  }
  const day = parseDay(value, false);
  if (day === undefined) throw new FormulaError(call.say.notADay(text));
  return [day];
}

export function tripOf(tables: Tables, call: Call): Trip {
  const { first, extras, say } = call;
  if (!isSingle(first) || isBlank(first[0][0])) throw new FormulaError(say.oneRep);
  if (extras.length > 1) throw new FormulaError(say.oneDay);
  const { problem } = tables.indexed;
  return {
    rep: problem.reps[findPlace(first[0][0], "rep", tables, call).place],
    stopsByDay: stopsOf(tables, call),
    firstDays: extras.length ? daysNamed(extras[0], tables, call) : allDays(problem),
  };
}

export const draftsFrom = ({ rep, stopsByDay }: Trip, firstDay: number): TourDraft[] =>
  stopsByDay.map((stops, index) => ({
    rep: rep.id,
    day: firstDay + index,
    stops,
    staysOver: index < stopsByDay.length - 1,
  }));
