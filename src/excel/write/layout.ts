// What a sheet has beside its cells: dropdowns, sizes, frozen headers and the page set-up.
import { cellArea, firstColumns, LAST_ROW } from "../../sheets/address";
import type { Area } from "../../sheets/grid";
import { MARGIN } from "../../sheets/layout/paper";
import { dropdownsOf, pageBreaksOf, POINTS_PER_PIXEL, type SheetSpec } from "../../sheets/sheet-spec";
import { rangeAt, wholeRows } from "../ranges";
import type { Batch } from "./batch";
import type { Extra } from "./extras";
import { type CellRows, rectanglesOf } from "./rectangles";

/** Those of the last run, which may have moved down with their rows. */
export function clearChoices(batch: Batch, { name }: SheetSpec, extent: Area): void {
  rangeAt(batch.sheet(name), { ...extent, rowCount: LAST_ROW + 1 }).dataValidation.clear();
}

export function choiceExtras(spec: SheetSpec): Extra[] {
  const { name } = spec;
  return dropdownsOf(spec).map(({ area, list }): Extra => {
    const step = async (batch: Batch): Promise<void> => {
      await batch.makeRoom();
      const { dataValidation } = rangeAt(batch.sheet(name), area);
      // Excel refuses a rule for cells whose rules differ (OfficeDev/office-js 2594).
      dataValidation.clear();
      dataValidation.rule = { list: { inCellDropDown: true, source: list } };
      dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
    };
    return { kind: "dropdowns", sheet: name, step };
  });
}

/** The API wants points. A digit of the standard font is 7 pixels wide, and a column has 5 more. */
export function setColumnWidth(sheet: Excel.Worksheet, column: number, characters: number): void {
  rangeAt(sheet, cellArea(0, column)).format.columnWidth = (7 * characters + 5) * POINTS_PER_PIXEL;
}

export async function writeSizes(batch: Batch, spec: SheetSpec, extent: Area): Promise<void> {
  const sheet = batch.sheet(spec.name);
  for (const [column, characters] of spec.columnWidths?.entries() ?? []) {
    await batch.makeRoom();
    if (characters) setColumnWidth(sheet, column, characters);
  }
  // Forgets the heights of the last run, and makes room for wrapped text.
  rangeAt(sheet, extent).format.autofitRows();
  const heights: CellRows = [];
  for (const [row, value] of Object.entries(spec.rowHeights ?? {})) heights[Number(row)] = [{ value }];
  for (const { area, value } of rectanglesOf(heights, (cell) => Number(cell.value))) {
    await batch.makeRoom();
    rangeAt(sheet, area).format.rowHeight = value;
  }
}

export function writeView(batch: Batch, spec: SheetSpec): void {
  const sheet = batch.sheet(spec.name);
  const { rows = 0, columns = 0 } = spec.freeze ?? {};
  sheet.showGridlines = spec.showGridlines ?? true;
  sheet.freezePanes.unfreeze();
  if (rows > 0 && columns > 0) {
    sheet.freezePanes.freezeAt(rangeAt(sheet, { row: 0, column: 0, rowCount: rows, columnCount: columns }));
  } else if (rows > 0) sheet.freezePanes.freezeRows(rows);
  else if (columns > 0) sheet.freezePanes.freezeColumns(columns);
}

export async function writePageSetup(batch: Batch, spec: SheetSpec): Promise<void> {
  const { name, print } = spec;
  if (!print) return;
  const sheet = batch.sheet(name);
  sheet.pageLayout.orientation = print.orientation === "portrait" ? "Portrait" : "Landscape";
  // 0 is "as many pages as it takes".
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  sheet.pageLayout.leftMargin = sheet.pageLayout.rightMargin = MARGIN.side;
  sheet.pageLayout.topMargin = sheet.pageLayout.bottomMargin = MARGIN.end;
  if (print.columnCount) sheet.pageLayout.setPrintArea(sheet.getRange(firstColumns(print.columnCount)).untrack());
  if (print.repeatRow !== undefined) sheet.pageLayout.setPrintTitleRows(wholeRows(sheet, print.repeatRow));
  sheet.horizontalPageBreaks.removePageBreaks();
  for (const row of pageBreaksOf(spec)) {
    await batch.makeRoom();
    sheet.horizontalPageBreaks.add(rangeAt(sheet, cellArea(row, 0)));
  }
}
