// Where on a sheet there are lists of places.
import type { CellValue, Grid } from "../../grid";
import { isBlank, textOf } from "../cells";
import { anyField, filledCount, filledRuns, isLabel, isPlaceHeader, kindOfWords, startRows } from "./headers";
import { blockCovers, type SettingsBlock } from "./settings-blocks";

export interface Block {
  grid: Grid;
  headerRow: number;
  /** Data may reach down to here. */
  lastRow: number;
  firstColumn: number;
  lastColumn: number;
  tableName?: string;
  /** The text just above the header. */
  title?: string;
}

export const cellsIn = ({ grid, firstColumn, lastColumn }: Block, row: number): CellValue[] =>
  Array.from(grid.values[row]?.slice(firstColumn, lastColumn + 1) ?? []);

export const headersOf = (block: Block): string[] => cellsIn(block, block.headerRow).map(textOf);

const sharesColumns = (block: Block, first: number, last: number): boolean =>
  first <= block.lastColumn && last >= block.firstColumn;

function excelTables(grid: Grid): Block[] {
  return (grid.tables ?? []).map(({ name, area, hasTotals }) => ({
    grid,
    headerRow: area.row,
    lastRow: area.row + area.rowCount - (hasTotals ? 2 : 1),
    firstColumn: area.column,
    lastColumn: area.column + area.columnCount - 1,
    tableName: name,
  }));
}

/** A gap in a header parts two tables only if a column comes again after it. */
function sideBySide(grid: Grid, headerRow: number, cells: CellValue[]): Block[] {
  const blocks: Block[] = [];
  let fields = new Set<string>();
  for (const { first, last } of filledRuns(cells)) {
    const run = cells.slice(first, last + 1);
    const own = run.flatMap((value) => anyField(value) ?? []);
    if (blocks.length === 0 || (own.some((field) => fields.has(field)) && isPlaceHeader(run))) {
      blocks.push({ grid, headerRow, lastRow: grid.values.length - 1, firstColumn: first, lastColumn: last });
      fields = new Set();
    }
    blocks.at(-1)!.lastColumn = last;
    for (const field of own) fields.add(field);
  }
  return blocks;
}

function titleOf(block: Block): { row: number; text: string } | undefined {
  const row = [1, 2].map((step) => block.headerRow - step).find((above) => filledCount(cellsIn(block, above)) > 0);
  const cells = row === undefined ? [] : cellsIn(block, row).filter((value) => !isBlank(value));
  return cells.length === 1 && isLabel(cells[0]) ? { row: row!, text: cells[0] } : undefined;
}

/** A printed list repeats its header on every page. */
function continues(earlier: Block, block: Block): boolean {
  const isSame = earlier.firstColumn === block.firstColumn && String(headersOf(earlier)) === String(headersOf(block));
  const kind = kindOfWords(titleOf(block)?.text ?? "");
  return isSame && (!kind || kind === kindOfWords(titleOf(earlier)?.text ?? ""));
}

/** Whether a row's cells are the header of a list of places. `above` is the row before it. */
export type HeaderTest = (cells: CellValue[], above?: CellValue[]) => boolean;

export function findBlocks(grid: Grid, settings: SettingsBlock[], isHeader: HeaderTest): Block[] {
  const ownSettings = settings.filter((block) => block.grid === grid);
  const tables = excelTables(grid);
  const isTaken = (row: number, column: number): boolean =>
    ownSettings.some((block) => blockCovers(block, row, column)) ||
    tables.some((table) => row >= table.headerRow && row <= table.lastRow && sharesColumns(table, column, column));

  const ranges: Block[] = [];
  for (const row of startRows(grid)) {
    const cells = grid.values[row].map((value, column) => (isTaken(row, column) ? null : value));
    for (const block of sideBySide(grid, row, cells)) {
      const above = ranges.findLast((other) => sharesColumns(other, block.firstColumn, block.lastColumn));
      const isHeaded = isHeader(cells.slice(block.firstColumn, block.lastColumn + 1), cellsIn(block, row - 1));
      if (isHeaded && !(above && continues(above, block))) ranges.push(block);
    }
  }

  const blocks = [...tables.filter((table) => isHeader(headersOf(table))), ...ranges];
  const others = [
    ...[...tables, ...ranges].map((block) => ({ ...block, topRow: titleOf(block)?.row ?? block.headerRow })),
    ...ownSettings.map(({ topRow, labelColumn, valueColumn }) => ({
      topRow,
      firstColumn: labelColumn,
      lastColumn: valueColumn,
    })),
  ];
  for (const block of ranges) {
    for (const { topRow, firstColumn, lastColumn } of others) {
      const isBelow = topRow > block.headerRow && sharesColumns(block, firstColumn, lastColumn);
      if (isBelow) block.lastRow = Math.min(block.lastRow, topRow - 1);
    }
  }
  return blocks.map((block) => ({ ...block, title: titleOf(block)?.text }));
}

/** For a sheet that is known to hold a table whose headers mean nothing to us yet: its first row that is about as wide as the rest. */
export function guessBlock(grid: Grid): Block | undefined {
  const rows = startRows(grid);
  const widest = Math.max(...rows.slice(0, 60).map((row) => filledCount(grid.values[row])));
  const headerRow = rows.find((row) => filledCount(grid.values[row]) > widest / 2);
  if (headerRow === undefined) return undefined;
  const runs = filledRuns(grid.values[headerRow]);
  const range = { firstColumn: runs[0].first, lastColumn: runs.at(-1)!.last, lastRow: grid.values.length - 1 };
  return excelTables(grid)[0] ?? { grid, headerRow, ...range };
}
