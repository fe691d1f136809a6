// Changes single cells of a user's sheet, and can put them back.
import { cellArea, LAST_ROW } from "../../sheets/address";
import type { Area } from "../../sheets/grid";
import type { CellEdit, CellSpec } from "../../sheets/sheet-spec";
import { AREA_PROPERTIES, areaOf, bandsOf, columnAfter, rangeAt, rowAfter } from "../ranges";
import { CELLS_PER_REQUEST, readBlocks } from "../read/blocks";
import { hiddenRowsIn } from "../read/hidden-rows";
import { type FoundTable, readTables } from "../read/tables";
import type { Batch } from "./batch";
import { linkExtras, TEXT_FORMAT, writeFormulas, writeValues } from "./cells";
import type { Extra } from "./extras";
import { setColumnWidth } from "./layout";
import { type CellRows, rectanglesOf } from "./rectangles";
import { styleExtras } from "./styles";
import { canResizeTables } from "./tables";

const WIDEST_NEW_COLUMN = 45;

export class SheetEdits {
  private readonly after: CellRows = [];
  private readonly before: CellRows = [];
  private hiddenRows = new Set<number>();
  private blocks: Area[] = [];
  private tablesBefore: FoundTable[] = [];
  private newColumns: number[] = [];
  /** Kept for a second try, by which time the filter may be gone. */
  private filter?: Area;

  constructor(
    readonly sheetName: string,
    private readonly edits: CellEdit[],
  ) {
    for (const edit of edits) (this.after[edit.row] ??= [])[edit.column] = edit;
  }

  /** Notes what the cells hold now. Changes nothing. */
  async prepare(batch: Batch): Promise<void> {
    const sheet = batch.sheet(this.sheetName);
    const columns = [...new Set(this.edits.map(({ column }) => column))];
    const filled = columns.map((column) =>
      rangeAt(sheet, { ...cellArea(0, column), rowCount: LAST_ROW + 1 }).getUsedRangeOrNullObject(true),
    );
    await batch.send();
    this.newColumns = columns.filter((_, index) => filled[index].isNullObject);
    const rows = { ...cellArea(0, 0), rowCount: this.after.length };
    this.hiddenRows = new Set(await hiddenRowsIn(sheet, bandsOf(rows, CELLS_PER_REQUEST)));
    // A block that spans filtered rows lands in the wrong ones, and the user's filter must stay.
    this.blocks = rectanglesOf(this.after, (_, row) => (this.hiddenRows.has(row) ? row : -1)).flatMap(({ area }) =>
      bandsOf(area, Math.ceil(CELLS_PER_REQUEST / area.columnCount)),
    );
    [this.tablesBefore] = await readTables(batch.context, [sheet]);
    await readBlocks(sheet, this.blocks, ({ area, values, formats, formulas }) => {
      values.forEach((cells, down) =>
        cells.forEach((value, across) => {
          const isError = typeof value === "object" && value !== null;
          // "=#N/A" is the nearest that comes back as an error and not as text.
          const formula = formulas[down][across] ?? (isError ? `=${value.error}` : undefined);
          const style = { numberFormat: formats[down][across] };
          this.note(area.row + down, area.column + across, { value: isError ? null : value, formula, style });
        }),
      );
    });
  }

  /** The cell keeps its number format, unless the edit has one or would not show right in it. */
  private note(row: number, column: number, present: CellSpec): void {
    (this.before[row] ??= [])[column] = present;
    const edit = this.after[row][column]!;
    const numberFormat = present.style?.numberFormat;
    if (typeof edit.value === "string" || (numberFormat === TEXT_FORMAT && edit.value !== null)) return;
    this.after[row][column] = { ...edit, style: { numberFormat, ...edit.style } };
  }

  async applyValues(batch: Batch): Promise<void> {
    const sheet = batch.sheet(this.sheetName);
    for (const table of this.tablesBefore) resize(sheet, table.name, table.area, this.grown(table));
    for (const block of this.blocks) await writeValues(batch, sheet, this.after, block);
  }

  async applyFormulas(batch: Batch): Promise<void> {
    await writeFormulas(batch, batch.sheet(this.sheetName), this.after, this.hiddenRows);
  }

  extras(): Extra[] {
    const sheet = this.sheetName;
    return [
      { kind: "sizes", sheet, step: (batch) => this.fitColumns(batch) },
      ...styleExtras(sheet, this.after),
      ...linkExtras(sheet, this.after),
      { kind: "filter", sheet, step: (batch) => this.widenFilter(batch) },
    ];
  }

  /** A column that was empty is made to fit. The user's other columns keep their widths. */
  private fitColumns(batch: Batch): void {
    const sheet = batch.sheet(this.sheetName);
    for (const column of this.newColumns) {
      const longest = this.after.reduce((most, cells) => Math.max(most, String(cells[column]?.value ?? "").length), 6);
      // With room for a filter button.
      setColumnWidth(sheet, column, Math.min(longest + 3, WIDEST_NEW_COLUMN));
    }
  }

  /**
   * Sorting by the filter buttons of a plain list moves only the filter's own columns, which would part new columns
   * from their rows. Excel cannot widen a filter, so it is made anew, without its criteria.
   */
  private async widenFilter(batch: Batch): Promise<void> {
    const sheet = batch.sheet(this.sheetName);
    const range = sheet.autoFilter.getRangeOrNullObject().load(AREA_PROPERTIES);
    await batch.send();
    const area = (this.filter = range.isNullObject ? this.filter : areaOf(range));
    if (!area) return;
    const { columnCount } = this.grown({ area, hasHeader: true, hasTotals: true });
    if (columnCount === area.columnCount) return;
    if (!range.isNullObject) sheet.autoFilter.remove();
    sheet.autoFilter.apply(rangeAt(sheet, { ...area, columnCount }));
  }

  async undo(batch: Batch): Promise<void> {
    const sheet = batch.sheet(this.sheetName);
    const [tables] = await readTables(batch.context, [sheet]);
    for (const { name, area } of tables) {
      const before = this.tablesBefore.find((table) => table.name === name);
      if (before) resize(sheet, name, area, before.area);
    }
    for (const block of this.blocks) await writeValues(batch, sheet, this.before, block);
    await writeFormulas(batch, sheet, this.before, this.hiddenRows);
  }

  /** A table takes in edited header cells to its right, and edited rows below it. */
  private grown({ area, hasHeader, hasTotals }: Omit<FoundTable, "name">): Area {
    const grown = { ...area };
    while (hasHeader && this.after[area.row]?.[columnAfter(grown)]) grown.columnCount++;
    while (!hasTotals && this.after[rowAfter(grown)]?.slice(area.column, columnAfter(grown)).some(Boolean)) {
      grown.rowCount++;
    }
    return grown;
  }
}

function resize(sheet: Excel.Worksheet, name: string, from: Area, to: Area): void {
  const [rows, columns] = [to.rowCount - from.rowCount, to.columnCount - from.columnCount];
  if (rows === 0 && columns === 0) return;
  const table = sheet.tables.getItem(name);
  if (canResizeTables()) return table.resize(rangeAt(sheet, to));
  for (let column = from.columnCount; column < to.columnCount; column++) table.columns.add(-1);
  for (let column = from.columnCount; column > to.columnCount; column--) table.columns.getItemAt(column - 1).delete();
  for (let row = from.rowCount; row < to.rowCount; row++) table.rows.add(-1);
  for (let row = from.rowCount; row > to.rowCount; row--) table.rows.getItemAt(row - 2).delete();
}
