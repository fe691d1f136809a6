import type { CellValue, Grid } from "../../grid";
import { isBlank, textOf, valueAt } from "../cells";
import { targetInSettings, targetOf } from "../setting-labels";
import { filledCount, isLabel, isPlaceHeader, kindOfName, kindOfWords, matchField, startRows } from "./headers";
import { keyOf, keysFor } from "./labels";

/** Labels down one column, with their values beside them. */
export interface SettingsBlock {
  grid: Grid;
  /** The header, if there is one. */
  topRow: number;
  firstRow: number;
  lastRow: number;
  labelColumn: number;
  valueColumn: number;
  unitColumn?: number;
}

const LABEL_HEADERS = keysFor("settingsHeaders", "label");
const VALUE_HEADERS = keysFor("settingsHeaders", "value");
const UNIT_HEADERS = keysFor("settingsHeaders", "unit");

const isAmong = (keys: string[], value: CellValue): boolean => isLabel(value) && keys.includes(keyOf(value));

export const isSettingLabel = (value: CellValue): boolean => isLabel(value) && targetOf(textOf(value)) !== undefined;

const isSettingsSheet = ({ name }: Grid): boolean => (kindOfName(name) ?? kindOfWords(name)) === "settings";

function lastRowOf(grid: Grid, topRow: number, column: number): number {
  const table = grid.tables?.find(({ area }) => area.column === column && topRow - area.row <= 1 && topRow >= area.row);
  if (table) return table.area.row + table.area.rowCount - (table.hasTotals ? 2 : 1);
  const ownsSheet = isSettingsSheet(grid);
  let lastRow = topRow;
  for (let row = topRow + 1; row < grid.values.length; row++) {
    const label = valueAt(grid, row, column);
    if (isBlank(label)) continue;
    const isKnown = targetInSettings(textOf(label)) !== undefined;
    if (!isKnown && (isPlaceHeader(grid.values[row].slice(column)) || (row > lastRow + 1 && !ownsSheet))) break;
    lastRow = row;
  }
  return lastRow;
}

function withHeader(grid: Grid, row: number, labelColumn: number): SettingsBlock | undefined {
  if (!isAmong(LABEL_HEADERS, valueAt(grid, row, labelColumn))) return undefined;
  const headed = (keys: string[]): number | undefined =>
    [1, 2, 3].map((step) => labelColumn + step).find((column) => isAmong(keys, valueAt(grid, row, column)));
  const valueColumn = headed(VALUE_HEADERS);
  if (valueColumn === undefined) return undefined;
  const lastRow = lastRowOf(grid, row, labelColumn);
  return { grid, topRow: row, firstRow: row + 1, lastRow, labelColumn, valueColumn, unitColumn: headed(UNIT_HEADERS) };
}

function isUnderClassHeader(grid: Grid, row: number, column: number): boolean {
  let top = row;
  while (!isBlank(valueAt(grid, top - 1, column))) top--;
  const labels = grid.values.slice(top, row).map((cells) => textOf(cells[column]));
  return kindOfName(grid.name) === "classes" || labels.some((label) => matchField.customers(label)?.key === "class");
}

/** On a sheet of another name, a lone "C" or "Days" is more likely data. */
function withoutHeader(grid: Grid, row: number, labelColumn: number): SettingsBlock | undefined {
  const cells = grid.values[row];
  if (!isSettingLabel(cells[labelColumn]) || isPlaceHeader(cells)) return undefined;
  const ownsSheet = isSettingsSheet(grid);
  if (!ownsSheet && !isBlank(cells[labelColumn - 1])) return undefined;
  // Class C is not the cost c.
  if (isUnderClassHeader(grid, row, labelColumn)) return undefined;
  const lastRow = lastRowOf(grid, row, labelColumn);
  const rows = grid.values.slice(row, lastRow + 1);
  const known = new Set(rows.map((values) => values?.[labelColumn]).filter(isSettingLabel));
  const fillsSheet = grid.values.length <= 3 && filledCount(cells) === 2;
  if (!ownsSheet && !fillsSheet && known.size < Math.max(2, rows.length / 3)) return undefined;
  const isFilled = (column: number): boolean => rows.some((values) => !isBlank(values?.[column]));
  const valueColumn = [1, 2].map((step) => labelColumn + step).find(isFilled) ?? labelColumn + 1;
  // Rows just above belong to it too, so that a misspelt first setting is not passed over.
  let firstRow = row;
  const isEntry = (above: number): boolean =>
    isLabel(valueAt(grid, above, labelColumn)) && /\d/.test(textOf(valueAt(grid, above, valueColumn)));
  while (isEntry(firstRow - 1)) firstRow--;
  return { grid, topRow: firstRow, firstRow, lastRow, labelColumn, valueColumn };
}

export const blockCovers = (block: SettingsBlock, row: number, column: number): boolean =>
  row >= block.topRow && row <= block.lastRow && column >= block.labelColumn && column <= block.valueColumn + 1;

function blocksOn(grid: Grid): SettingsBlock[] {
  const blocks: SettingsBlock[] = [];
  for (const row of startRows(grid)) {
    grid.values[row].forEach((value, column) => {
      if (!isLabel(value) || blocks.some((block) => blockCovers(block, row, column))) return;
      const block = withHeader(grid, row, column) ?? withoutHeader(grid, row, column);
      if (block) blocks.push(block);
    });
  }
  // Another model's "Parameter, Value" table is none of ours.
  const labelsOf = ({ firstRow, lastRow, labelColumn }: SettingsBlock): CellValue[] =>
    grid.values.slice(firstRow, lastRow + 1).map((cells) => cells?.[labelColumn] ?? null);
  const isOurs = (block: SettingsBlock): boolean =>
    filledCount(labelsOf(block)) === 0 || labelsOf(block).some((label) => targetInSettings(textOf(label)));
  return isSettingsSheet(grid) ? blocks : blocks.filter(isOurs);
}

/** All of them count, but those on hidden sheets only if there is no other. */
export function findSettingsBlocks(grids: Grid[]): SettingsBlock[] {
  const blocks = grids.flatMap(blocksOn);
  const visible = blocks.filter(({ grid }) => !grid.isHidden);
  return visible.length > 0 ? visible : blocks;
}
