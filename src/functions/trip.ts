// The rep, stops and day that TOURVALUE and TOURCHECK are given. With nights away, the stops make several tours.
import { COMMON } from "../i18n/lexicon";
import type { IndexedProblem } from "../model/indexed";
import type { TourDraft } from "../model/plan";
import type { Customer, Rep } from "../model/problem";
import { allDays, fixedVisitOn } from "../model/rules";
import type { CellValue } from "../sheets/grid";
import { isBlank } from "../sheets/read/cells";
import { dateOfSerial, parseDate } from "../sheets/read/values/date";
import { parseWeekday } from "../sheets/read/values/words";
import { addVisit } from "../sheets/results/draft/edits";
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
  /** The rep's, on any day. */
  meetings: Customer[];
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

function stopsOf(tables: Tables, meetings: Customer[], call: Call): string[][] {
  const { second: range, say } = call;
  if (range.length > 1 && range[0].length > 1) throw new FormulaError(say.stopsInABlock(range.length, range[0].length));
  const texts = listedCells(range.flat(), "customer", tables, call).map((cell) => soundText(cell, call));
  const words = texts.filter(Boolean).flatMap((text) => (isSingle(range) ? wordsOf(text, tables) : text));
  // A meeting that repeats has one name on all of its days, and for all reps.
  const stopNamed = (word: string): string => {
    const found = tables.find(word, "customer").map(({ id }) => tables.indexed.customers.get(id)!.customer);
    const own = found.every(({ meeting }) => meeting) ? found.find((each) => meetings.includes(each)) : undefined;
    return (own ?? findPlace(word, "customer", tables, call)).id;
  };
  const days: string[][] = [[]];
  for (const word of words) {
    const today = days[days.length - 1];
    if (COMMON.meaning("tours", word) !== "night" || tables.find(word, "customer").length) today.push(stopNamed(word));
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
  const rep = problem.reps[findPlace(first[0][0], "rep", tables, call).place];
  const meetings = problem.customers.filter((each) => each.meeting && each.fixedVisits?.some((f) => f.rep === rep.id));
  return {
    rep,
    meetings,
    stopsByDay: stopsOf(tables, meetings, call),
    firstDays: extras.length ? daysNamed(extras[0], tables, call) : allDays(problem),
  };
}

/** A day's meetings belong to its tour. Those that the stops do not name go where the pane would put them. */
export function draftsFrom(
  indexed: IndexedProblem,
  { rep, stopsByDay, meetings }: Trip,
  firstDay: number,
): TourDraft[] {
  const meetingsOn = (day: number): Customer[] => meetings.filter((meeting) => fixedVisitOn(meeting, day));
  let tours = stopsByDay.map((named, index): TourDraft => {
    const day = firstDay + index;
    const stops: string[] = [];
    for (const id of named) {
      const meeting = meetings.find((each) => each.id === id);
      const today = meeting && meetingsOn(day).find((each) => each.name === meeting.name && !stops.includes(each.id));
      stops.push(today?.id ?? id);
    }
    return { rep: rep.id, day, stops, staysOver: index < stopsByDay.length - 1 };
  });
  for (const { day, stops } of tours)
    for (const { id } of meetingsOn(day))
      if (!stops.includes(id)) tours = addVisit(indexed, { tours, locks: [] }, id, { rep: rep.id, day }).tours;
  return tours;
}
