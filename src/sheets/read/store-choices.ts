import type { Language } from "../../i18n/language";
import { TEXTS } from "../../i18n/texts";
import type { WorkbookData } from "../grid";
import { freeSheetName, freeTableName } from "../names";
import { inputGrids } from "../recognise";
import type { CellSpec, SheetSpec, WorkbookChanges } from "../sheet-spec";
import { SETTINGS_HEADER, SHEETS } from "./catalogue";
import { isBlank, textOf, valueAt } from "./cells";
import { findSettingsBlocks, type SettingsBlock } from "./find/settings-blocks";
import type { Choice } from "./reading";
import { labelOf, targetInSettings, targetKey } from "./setting-labels";

/** With a `label` of its own where that states another unit. */
export type LabelledChoice = Choice & { label?: string };

type Row = [label: CellSpec, value: CellSpec];
type Edits = NonNullable<WorkbookChanges["edits"]>;

function valueOf(choice: Choice, language: Language): string | number | undefined {
  if (choice.kind === "column")
    return choice.header === null ? TEXTS[language].catalogue.choices.noColumn : choice.header;
  if (choice.kind === "sheet") return choice.sheet;
  if (choice.kind === "ignored") return choice.isIgnored ? TEXTS[language].reading.yes : undefined;
  const value = typeof choice.value === "string" ? choice.value.trim() || undefined : choice.value;
  return /^(0|[1-9]\d{0,8})$/.test(String(value)) ? Number(value) : value;
}

function rowOf(choice: LabelledChoice, language: Language): Row | undefined {
  const value = valueOf(choice, language);
  if (value === undefined) return undefined;
  // The cell may have held a time or a date, whose format would change what a number means.
  const style = typeof value === "number" ? { numberFormat: "General" } : undefined;
  return [{ value: choice.label ?? labelOf(choice, language) }, { value, ...(style && { style }) }];
}

function editsOf({ grid, labelColumn, valueColumn }: SettingsBlock, row: number, cells?: Row): Edits {
  return [labelColumn, valueColumn].map((column, index) => ({
    sheet: grid.name,
    row,
    column,
    ...(cells?.[index] ?? { value: null }),
  }));
}

const rowsIn = ({ firstRow, lastRow }: SettingsBlock): number[] =>
  Array.from({ length: lastRow - firstRow + 1 }, (_, index) => firstRow + index);

/** The free rows at the block's end and right below it, if there are enough with a gap to whatever follows. */
function freeRows(block: SettingsBlock, count: number): number[] | undefined {
  const { grid, labelColumn, valueColumn } = block;
  const isFree = (row: number): boolean =>
    [labelColumn, valueColumn].every((column) => isBlank(valueAt(grid, row, column))) &&
    !grid.formulas?.some((cell) => cell.row === row && cell.column >= labelColumn && cell.column <= valueColumn);
  let first = block.lastRow + 1;
  while (first > block.firstRow && isFree(first - 1)) first--;
  const rows = Array.from({ length: count + 1 }, (_, index) => first + index);
  return rows.every(isFree) ? rows.slice(0, count) : undefined;
}

function newSheet(data: WorkbookData, rows: Row[], language: Language): SheetSpec {
  const wish = SHEETS.settings.header[language];
  const area = { row: 0, column: 0, rowCount: rows.length + 1, columnCount: 2 };
  return {
    name: freeSheetName(wish, data),
    rows: [
      SETTINGS_HEADER[language].map((value) => ({ value, style: { bold: true } })),
      ...rows.map(([label, cell]): Row => [label, { ...cell, style: { ...cell.style, align: "left" } }]),
    ],
    columnWidths: [44, 24],
    tables: [{ name: freeTableName(wish, data), area }],
  };
}

/** The keys of what has a row with a value or a formula. */
export function storedTargets(data: WorkbookData): string[] {
  return findSettingsBlocks(inputGrids(data)).flatMap((block) =>
    rowsIn(block).flatMap((row) => {
      const { grid, labelColumn, valueColumn } = block;
      const target = targetInSettings(textOf(valueAt(grid, row, labelColumn)));
      const hasFormula = grid.formulas?.some((cell) => cell.row === row && cell.column === valueColumn);
      return target && (hasFormula || !isBlank(valueAt(grid, row, valueColumn))) ? targetKey(target) : [];
    }),
  );
}

/** Keeps choices as rows of the Settings table. Where there is none, or no room below it, they get a new sheet. */
export function storeChoices(data: WorkbookData, choices: LabelledChoice[], language: Language): WorkbookChanges {
  const blocks = findSettingsBlocks(inputGrids(data));
  const edits: Edits = [];
  const newRows: Row[] = [];
  for (const [key, choice] of new Map(choices.map((choice) => [targetKey(choice), choice]))) {
    const cells = rowOf(choice, language);
    const replaced = blocks.flatMap((block) =>
      rowsIn(block).flatMap((row) => {
        const target = targetInSettings(textOf(valueAt(block.grid, row, block.labelColumn)));
        return target && targetKey(target) === key ? editsOf(block, row, cells) : [];
      }),
    );
    edits.push(...replaced);
    if (cells && replaced.length === 0) newRows.push(cells);
  }
  if (newRows.length === 0) return { edits, sheets: [] };
  for (const block of blocks) {
    const added = freeRows(block, newRows.length)?.flatMap((row, index) => editsOf(block, row, newRows[index]));
    if (added) return { edits: [...edits, ...added], sheets: [] };
  }
  return { edits, sheets: [newSheet(data, newRows, language)] };
}
