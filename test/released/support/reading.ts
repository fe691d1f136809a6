// The guards' one way into the reader: the step with which the pane and the command line open a workbook.
import { inspect } from "../../../src/job/open";
import type { CellValue, NamedArea } from "../../../src/sheets/grid";

/** Stands for the word under test, in a cell or as a sheet's name. */
export const SLOT = "{}";

export type Word = string | number | boolean;

export interface Template {
  sheets: Record<string, CellValue[][]>;
  names?: NamedArea[];
  /** The number format of the slot. */
  format?: string;
}

/** An entry of reading.json: a small workbook, and the words that gave each meaning. */
export interface RecordedProbe extends Template {
  meanings: { words: Word[]; meaning: unknown }[];
}

/** All that a plan depends on, as JSON. A workbook that is refused has `errors` instead. */
export function meaningOf({ sheets, names = [], format }: Template, word: Word, language: "en" | "de"): any {
  const grids = Object.entries(sheets).map(([name, rows]) => ({
    name: name === SLOT ? String(word) : name,
    values: rows.map((cells) => cells.map((value) => (value === SLOT ? word : value))),
    formats: rows.map((cells) => cells.map((value) => (value === SLOT && format) || null)),
  }));
  const { reading, tours } = inspect({ grids, names, date1904: false }, { language, today: "2027-01-08" });
  const errors = [...reading.issues, ...(tours?.problems ?? [])].filter(({ severity }) => severity === "error");
  if (errors.length) return { errors: errors.map(({ cause }) => cause) };

  const tables = Object.values(reading.tables);
  const someOf = <Item>(items: Item[]): Item[] | undefined => (items.length ? items : undefined);
  const meaning = {
    problem: reading.problem,
    weekOf: reading.weekOf,
    timeLimit: reading.timeLimitSeconds,
    costOfNewRep: reading.weeklyCostOfNewRep,
    bases: someOf(reading.candidateBases),
    currentReps: someOf([...reading.currentReps]),
    addresses: someOf(tables.flatMap(({ rows }) => rows.flatMap(({ address }) => address ?? []))),
    unusedColumns: someOf(
      tables.flatMap(({ columns }) => columns.flatMap(({ field, column }) => (field ? [] : column))),
    ),
    tours: tours?.draft.tours,
    locks: tours?.draft.locks,
  };
  return JSON.parse(JSON.stringify(meaning));
}
