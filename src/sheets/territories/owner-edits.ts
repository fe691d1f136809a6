// The cells that give customers new owners, and a new column that keeps the old ones.
import type { Language } from "../../i18n/language";
import type { Problem } from "../../model/problem";
import type { Grid, WorkbookData } from "../grid";
import { freeName } from "../names";
import { isBlank, isError, textOf, valueAt } from "../read/cells";
import { loosely, placeFinder } from "../read/place-finder";
import type { Choice, FoundTable, Reading } from "../read/reading";
import { TableEditor, type InputEdit } from "../table-editor";

interface OwnerEdits {
  cells: InputEdit[];
  kept: InputEdit[];
  keptIn?: string;
  /** So that the reader never takes the old owners for the present ones. */
  choices: Choice[];
}

function customersIn(data: WorkbookData, { tables }: Reading): { grid: Grid; table: FoundTable } {
  const table = tables.customers!;
  return { table, grid: data.grids.find(({ name }) => name === table.sheet)! };
}

const ownerColumn = ({ columns }: FoundTable): FoundTable["columns"][number] | undefined =>
  columns.findLast(({ field }) => field === "currentRep");

/** By customer id: the text of the cell, which may name a rep who is no longer there. */
export function ownerCells(data: WorkbookData, reading: Reading): Map<string, string> {
  const { grid, table } = customersIn(data, reading);
  const column = ownerColumn(table)?.column;
  if (column === undefined) return new Map();
  const texts = table.rows.map(({ id, cell }) => [id, textOf(valueAt(grid, cell.row, column))] as const);
  return new Map(texts.filter(([, text]) => text));
}

/** Gives the function that writes a rep as the column does: by name, or by id. */
function spelling(
  reading: Reading & { problem: Problem },
  cells: Map<string, string>,
): (rep: string) => string | number {
  const { problem, currentReps } = reading;
  const find = placeFinder({ reps: problem.reps, customers: [] });
  const inUse = new Map([...currentReps].flatMap(([id, rep]) => (cells.has(id) ? [[rep, cells.get(id)!]] : [])));
  const usesIds = [...inUse].some(([rep, text]) => loosely(text) === loosely(rep));
  const names = new Map(problem.reps.map(({ id, name }) => [id, name]));
  return (rep) => {
    const name = usesIds ? undefined : names.get(rep);
    const found = name ? find(name, "rep") : [];
    const text = inUse.get(rep) ?? (found.length === 1 && found[0].id === rep ? name! : rep);
    return /^[1-9]\d{0,8}$/.test(text) ? Number(text) : text;
  };
}

/** `owners` are rep ids by customer id. `header` is a wish. */
export function ownerEdits(
  data: WorkbookData,
  reading: Reading & { problem: Problem },
  owners: Map<string, string>,
  header: string,
  language: Language,
): OwnerEdits {
  const { grid, table } = customersIn(data, reading);
  const editor = new TableEditor(grid, "customers", table, language, reading.hasClockTimes);
  const texts = ownerCells(data, reading);
  const written = spelling(reading, texts);
  for (const { id, cell } of table.rows)
    if (owners.has(id) && owners.get(id) !== reading.currentReps.get(id))
      editor.set(cell.row, "currentRep", written(owners.get(id)!));
  const cells = [...editor.edits];
  const own = ownerColumn(table);
  if (!own || texts.size === 0 || cells.length === 0) return { cells, kept: [], choices: [] };

  const headers = table.columns.map((column) => ({ name: column.header }));
  const keptIn = freeName(header, headers, (count) => `${header} (${count})`);
  const old = table.rows.flatMap(({ cell: { row } }) => {
    const value = valueAt(grid, row, own.column);
    return isBlank(value) || isError(value) ? [] : [[row, value] as [number, string | number | boolean]];
  });
  editor.addPlainColumn(keptIn, old);
  const choices: Choice[] = [{ kind: "ignored", table: "customers", header: keptIn, isIgnored: true }];
  if (own.isInferred) choices.push({ kind: "column", table: "customers", field: "currentRep", header: own.header });
  return { cells, kept: editor.edits.slice(cells.length), keptIn, choices };
}
