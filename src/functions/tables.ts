// A formula's tables, read by the same reader as the pane's. Hundreds of cells pass the same tables, each as a fresh
// copy, so the last few readings are kept: comparing cells costs far less than understanding them.
import { TEXTS } from "../i18n/texts";
import { wordingFor, type Wording } from "../model/fault-text";
import { indexProblem, type IndexedProblem } from "../model/indexed";
import type { CellValue } from "../sheets/grid";
import { textOf } from "../sheets/read/cells";
import { placeFinder, type PlaceFinder } from "../sheets/read/place-finder";
import type { Issue, Reading, ReadOptions } from "../sheets/read/reading";
import { FormulaError, orError, type Call, type Range } from "./call";
import { readDespiteZeros } from "./empty-cells";
import { doubtfulNumbers, type DoubtfulNumber } from "./row-numbers";

export interface Tables {
  reading: Reading;
  indexed: IndexedProblem;
  find: PlaceFinder;
  doubtful: DoubtfulNumber[];
  wording: Wording;
}

interface Kept {
  ranges: Range[];
  options: ReadOptions;
  outcome: Tables | FormulaError;
}

const MOST_KEPT = 6;

/** The latest first. */
let kept: Kept[] = [];

const isSameCell = (a: CellValue, b: CellValue): boolean =>
  a === b || (typeof a === "object" && typeof b === "object" && textOf(a) === textOf(b));

function isSame<Item>(a: Item[], b: Item[], isSameItem: (a: Item, b: Item) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => isSameItem(item, b[index]));
}

const isSameRange = (a: Range, b: Range): boolean => isSame(a, b, (rowA, rowB) => isSame(rowA, rowB, isSameCell));

/** A formula knows no addresses, so rows and columns count from the corner of the range. */
function errorOf({ cell, cause, remedy }: Issue, { tables, language, say }: Call): FormulaError {
  const table = tables.findIndex((_, index) => TEXTS[language].reading.tableArgument(index + 1) === cell?.sheet) + 1;
  const text = `${cause} ${remedy}`;
  return new FormulaError(cell && table ? say.inTable(table, cell.row + 1, cell.column + 1, text) : text);
}

function read(call: Call, options: ReadOptions): Tables {
  const reading = readDespiteZeros(call.tables, options);
  const { problem, issues } = reading;
  // A table without its header is also a table that is missing, and the first says more.
  if (!problem) throw errorOf(issues.find(({ code }) => code === "unknownTable") ?? issues[0], call);
  const doubtful = doubtfulNumbers(reading);
  if (doubtful.length && reading.travel.sheet !== undefined)
    throw new FormulaError(call.say.idOrRow(doubtful[0].number, doubtful[0].header));
  const withFormerIds = (kind: "reps" | "customers"): Parameters<typeof placeFinder>[0]["reps"] => {
    const formerIds = new Map(reading.tables[kind]?.rows.map(({ id, formerId }) => [id, formerId]));
    return problem[kind].map(({ id, name }) => ({ id, name, formerId: formerIds.get(id) }));
  };
  return {
    reading,
    indexed: indexProblem(problem),
    find: placeFinder({ reps: withFormerIds("reps"), customers: withFormerIds("customers") }),
    doubtful,
    wording: wordingFor(problem, call.language, reading.hasClockTimes, reading.origins),
  };
}

export function tablesOf(call: Call, { placesOnly = false } = {}): Tables {
  const { tables: ranges, language } = call;
  const fits = (entry: Kept): boolean =>
    entry.options.language === language &&
    entry.options.placesOnly === placesOnly &&
    isSame(entry.ranges, ranges, isSameRange);
  const options = { language, placesOnly };
  const entry = kept.find(fits) ?? { ranges, options, outcome: orError(() => read(call, options)) };
  kept = [entry, ...kept.filter((other) => other !== entry)].slice(0, MOST_KEPT);
  if (entry.outcome instanceof FormulaError) throw entry.outcome;
  return entry.outcome;
}
