// A column is read as a whole, because its other cells settle what one of them leaves open.
import { COMMON, type Lexicon } from "../../../i18n/lexicon";
import { isBlank, isError, textOf, type Cell } from "../cells";
import { AMBIGUOUS, forCells, interpreter, type Parser } from "../values/collisions";
import type { Context } from "../context";
import type { Unit } from "../find/units";
import { Notice, type Expected } from "../messages";

export interface Column {
  header: string;
  unit?: Unit;
  cells: Cell[];
  /** For millions of durations: the figures other than 0. `cells` then has only the other texts, each once. */
  figures?: Float64Array;
  /** The cells of the table's other columns of the same kind. */
  peers?: Cell[];
  /** The languages that the headers of its table point to. */
  lexicons?: Lexicon[];
}

/** Looks at the column, and gives the function that reads one of its filled cells. */
export type Reader<T> = (column: Column, context: Context) => (cell: Cell) => T | Notice;

const PLACEHOLDER = new RegExp(`^(?:[-–—]+|${COMMON.pattern("placeholders", "unfilled")})$`, "i");

/** Blank, or one of the ways in which people and exports say "nothing here". */
export const isUnfilled = ({ value }: Cell): boolean =>
  isBlank(value) || (typeof value === "string" && PLACEHOLDER.test(textOf(value)));

export const textsOf = (cells: Cell[]): string[] =>
  cells.flatMap(({ value }) => (typeof value === "string" ? [textOf(value)] : []));

export function badValue({ header }: Column, cell: Cell, expected: Expected, context: Context): Notice {
  return context.say.badValue(header, textOf(cell.value), expected);
}

/** The reader, with Excel's errors refused. */
export function cellReader<T>(reader: Reader<T>, column: Column, context: Context): (cell: Cell) => T | Notice {
  const read = reader(column, context);
  return (cell) => (isError(cell.value) ? context.say.errorValue(column.header, textOf(cell.value)) : read(cell));
}

/** Gives the function that parses a text of the column in the language that it is in. */
export function textParser<T>(
  parse: Parser<T>,
  column: Column,
  context: Context,
): (text: string) => T | Notice | undefined {
  const interpret = interpreter(forCells(parse), { texts: () => textsOf(column.cells), sheet: column.lexicons });
  return (text) => {
    const value = interpret(text);
    return value === AMBIGUOUS ? context.say.ambiguousWord(column.header, text) : value;
  };
}

/** A reader for what a cell's text settles, once its language is known. */
export function fromText<T>(parse: Parser<T>, expected: Expected): Reader<T> {
  return (column, context) => {
    const read = textParser(parse, column, context);
    return (cell) => read(textOf(cell.value)) ?? badValue(column, cell, expected, context);
  };
}

export function within(reader: Reader<number>, least: number, most = Infinity): Reader<number> {
  return (column, context) => {
    const read = reader(column, context);
    return (cell) => {
      const value = read(cell);
      if (value instanceof Notice || (value >= least && value <= most)) return value;
      return context.say.outOfRange(column.header, textOf(cell.value), least, most);
    };
  };
}

/** Runs the action for the first cell only, so that a column's habit is mentioned once. */
export function once(action: (cell: Cell) => void): (cell: Cell) => void {
  let isDone = false;
  return (cell) => {
    if (!isDone) action(cell);
    isDone = true;
  };
}
