// Where the Classes table is: a few rows with a label each, under headers that the customers could have too.
import type { CellRef, Grid } from "../../grid";
import type { Field } from "../catalogue";
import { isBlank, textOf, valueAt } from "../cells";
import { HeaderWords, LOOSE } from "../find/header-words";
import { filledRuns, isLabel, kindOfName, LOCATION_FIELDS, matchField, startRows } from "../find/headers";
import type { Match } from "../find/names";
import type { SettingsBlock } from "../find/settings-blocks";
import { CLASS_FIELDS, type ClassField } from "./fields";
import { countsVisitsAYear } from "./sales-headers";

export interface ClassesBlock {
  grid: Grid;
  headerRow: number;
  lastRow: number;
  /** The first column. */
  labelColumn: number;
  lastColumn: number;
  columns: Partial<Record<ClassField, number>>;
  /** Whether the name of its sheet says what it is. */
  isNamed: boolean;
}

const MOST_CLASSES = 100;
const OF_A_PLACE: Field[] = ["id", "class", ...LOCATION_FIELDS];

/** "a" and "A " are one class. */
export const classKey = (label: string): string => label.toLowerCase().replace(/\s+/g, " ");

export const cornerOf = ({ grid, headerRow, labelColumn }: ClassesBlock): CellRef => ({
  sheet: grid.name,
  row: headerRow,
  column: labelColumn,
});

/** So few columns leave little doubt, so a likely name will do. */
export function matchClassColumn(header: string): Match<Field> | undefined {
  if (countsVisitsAYear(header)) return { key: "visitEvery", rank: 0 };
  const guess = new HeaderWords("customers", [header]).guess(header);
  const likely = guess && guess.closeness < LOOSE ? { key: guess.field, rank: guess.rank } : undefined;
  return matchField.customers(header) ?? likely;
}

function blockAt(grid: Grid, headerRow: number, first: number, last: number): ClassesBlock | undefined {
  const isNamed = kindOfName(grid.name) === "classes";
  const headers = grid.values[headerRow].slice(first, last + 1);
  if (headers.length < 2 || !headers.every(isLabel)) return undefined;
  const label = matchField.customers(textOf(headers[0]));
  const isLabelled = label?.key === "class" || (isNamed && !CLASS_FIELDS.some((field) => field === label?.key));
  if (!isLabelled) return undefined;
  const others = headers.slice(1).map((header) => matchClassColumn(textOf(header)));
  if (others.some((match) => match && OF_A_PLACE.includes(match.key))) return undefined;

  const columns: ClassesBlock["columns"] = {};
  for (const field of CLASS_FIELDS) {
    const ranks = others.map((match) => (match?.key === field ? match.rank : Infinity));
    if (Math.min(...ranks) < Infinity) columns[field] = first + 1 + ranks.indexOf(Math.min(...ranks));
  }
  if (Object.keys(columns).length === 0 && !(isNamed && label?.key === "class")) return undefined;

  const isFilled = (row: number): boolean => !isBlank(valueAt(grid, row, first));
  const table = grid.tables?.find(({ area }) => area.row === headerRow && area.column === first);
  let lastRow = table ? headerRow + table.area.rowCount - (table.hasTotals ? 2 : 1) : headerRow;
  while (!table && lastRow <= headerRow + MOST_CLASSES && isFilled(lastRow + 1)) lastRow++;
  const labels = grid.values.slice(headerRow + 1, lastRow + 1).map((cells) => classKey(textOf(cells?.[first])));
  const given = labels.filter(Boolean);
  // A list of customers that begins with their class repeats it.
  const isPlausible = isNamed || (given.length <= MOST_CLASSES && new Set(given).size === given.length);
  return isPlausible ? { grid, headerRow, lastRow, labelColumn: first, lastColumn: last, columns, isNamed } : undefined;
}

/** Every table that could be it, the likeliest first. */
export function findClassesBlocks(grids: Grid[]): ClassesBlock[] {
  const blocks = grids.flatMap((grid) =>
    startRows(grid).flatMap((row) =>
      filledRuns(grid.values[row]).flatMap(({ first, last }) => blockAt(grid, row, first, last) ?? []),
    ),
  );
  const tops = blocks.filter((block) => !blocks.some((other) => other !== block && holds(other, cornerOf(block))));
  return tops.sort((a, b) => likelihood(b) - likelihood(a));
}

export const likelihood = ({ isNamed, grid }: ClassesBlock): number => 2 * Number(isNamed) + Number(!grid.isHidden);

export function holds(block: ClassesBlock, { sheet, row, column }: CellRef): boolean {
  const isInRows = row >= block.headerRow && row <= block.lastRow;
  return sheet === block.grid.name && isInRows && column >= block.labelColumn && column <= block.lastColumn;
}

/** To the search for lists, it is one more block of labels with values beside them. */
export const asLabelBlock = ({ grid, headerRow, lastRow, labelColumn, lastColumn }: ClassesBlock): SettingsBlock => ({
  grid,
  topRow: headerRow,
  firstRow: headerRow + 1,
  lastRow,
  labelColumn,
  valueColumn: lastColumn,
});
