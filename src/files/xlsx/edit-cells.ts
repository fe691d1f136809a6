// Changes single cells of a user's sheet. Rows without an edit keep their markup.
import { FileError } from "../file-error";
import { areaAddress, cellAddress, cellArea, columnOf, onSheet, overlaps, parseArea } from "../../sheets/address";
import type { CellEdit } from "../../sheets/sheet-spec";
import type { Book, Sheet } from "./book";
import { editTables } from "./edit-tables";
import { fitEmptyColumns } from "./fit-columns";
import { shiftFormula } from "./formula-text";
import { nameFilter } from "./names";
import { updateQuery } from "./query-tables";
import { SHEET_ORDER } from "./schema";
import { hasFormula, rowsOf } from "./sheet-formulas";
import type { Styles } from "./styles";
import { tablesOf } from "./tables";
import { addLinks, cellElement } from "./write-cell";
import { childOf, childrenOf, element, ensureChild, escapeText, isTrue, markupOf, parseXml, textOf } from "./xml";
import type { XmlElement } from "./xml";

const ROW_START = /<(?:[\w.-]+:)?row(?=[\s/>])(?:[^>]*?\sr\s*=\s*["'](\d+))?/g;

/** Each row's markup by its index. */
function splitRows(markup: string): Map<number, string> {
  const rows = new Map<number, string>();
  let [row, start] = [-1, 0];
  for (const match of markup.matchAll(ROW_START)) {
    if (row >= 0) rows.set(row, markup.slice(start, match.index));
    [row, start] = [match[1] ? Number(match[1]) - 1 : row + 1, match.index];
  }
  return row < 0 ? rows : rows.set(row, markup.slice(start));
}

/** A row's cells by column, each with its address spelled out. */
function cellsOf(parent: XmlElement, row: number): Map<number, XmlElement> {
  let column = -1;
  return new Map(
    childrenOf(parent, "c").map((cell) => {
      column = cell.attributes.r ? columnOf(cell.attributes.r) : column + 1;
      cell.attributes.r ??= cellAddress(row, column);
      return [column, cell];
    }),
  );
}

/** Formulas that span cells: one of an array cannot go alone, and the first of a shared run holds the text for all. */
function loosenFormulas(rows: Map<number, string>, sheet: Sheet, edits: CellEdit[]): void {
  const shared = new Map<string, { row: number; column: number; formula: string }>();
  for (const [row, markup] of rows) {
    if (!/\st\s*=\s*["'](shared|array|dataTable)/.test(markup)) continue;
    const parent = parseXml(markup, sheet.part);
    for (const [column, cell] of cellsOf(parent, row)) {
      const formula = childOf(cell, "f");
      if (!formula) continue;
      const { t: kind, ref = "", si } = formula.attributes;
      const area = parseArea(ref);
      const hit = area && edits.find((edit) => overlaps(area, cellArea(edit.row, edit.column)));
      if (hit && kind !== "shared" && area.rowCount * area.columnCount > 1)
        throw new FileError((text) => text.arrayFormula(onSheet(sheet.name, cellAddress(hit.row, hit.column))));
      if (hit && kind === "shared") shared.set(si, { row, column, formula: textOf(formula) });
      const first = kind === "shared" && shared.get(si);
      if (!first) continue;
      formula.attributes = {};
      formula.children = [escapeText(shiftFormula(first.formula, row - first.row, column - first.column))];
      rows.set(row, markupOf(parent));
    }
  }
}

/** An empty cell looks like its row, or else like its column. */
function styleOfEmptyCell(root: XmlElement, { attributes }: XmlElement, column: number): string | undefined {
  if (isTrue(attributes.customFormat)) return attributes.s;
  const columns = childrenOf(childOf(root, "cols")).map((entry) => entry.attributes);
  return columns.find(({ min, max }) => Number(min) <= column + 1 && column < Number(max))?.style;
}

function widenDimension(root: XmlElement, edits: CellEdit[]): void {
  const dimension = childOf(root, "dimension");
  const used = parseArea(dimension?.attributes.ref ?? "");
  if (!dimension || !used) return;
  const rowCount = edits.reduce((most, { row }) => Math.max(most, row + 1), used.row + used.rowCount);
  const columnCount = edits.reduce((most, { column }) => Math.max(most, column + 1), used.column + used.columnCount);
  dimension.attributes.ref = areaAddress({ row: 0, column: 0, rowCount, columnCount });
}

/** Sorting by a filter moves only its own columns, so new ones beside it would end up in the wrong rows. */
function widenFilter(book: Book, sheet: Sheet, root: XmlElement, edits: CellEdit[]): void {
  const filter = childOf(root, "autoFilter");
  const area = parseArea(filter?.attributes.ref ?? "");
  if (!filter || !area) return;
  const headers = edits.filter(({ row, value }) => row === area.row && value !== null).map(({ column }) => column);
  if (!headers.includes(area.column + area.columnCount)) return;
  while (headers.includes(area.column + area.columnCount)) area.columnCount++;
  filter.attributes.ref = areaAddress(area);
  nameFilter(book, sheet, area);
}

/** Returns whether a formula was overwritten. */
export async function editCells(book: Book, sheet: Sheet, wished: CellEdit[], styles: Styles): Promise<boolean> {
  const root = await book.parts.xml(sheet.part);
  const tables = await tablesOf(book, sheet);
  const edits = editTables(tables, wished);
  for (const table of tables) await updateQuery(book, sheet, table);
  fitEmptyColumns(root, edits);
  const rows = splitRows(rowsOf(root));
  loosenFormulas(rows, sheet, edits);
  const byRow = new Map<number, CellEdit[]>();
  for (const edit of edits) byRow.set(edit.row, [...(byRow.get(edit.row) ?? []), edit]);

  let hadFormula = false;
  for (const [row, rowEdits] of byRow) {
    const markup = rows.get(row);
    const parent = markup ? parseXml(markup, sheet.part) : element("row", { r: row + 1 });
    const cells = cellsOf(parent, row);
    for (const edit of rowEdits) {
      const old = cells.get(edit.column);
      hadFormula ||= old !== undefined && hasFormula(markupOf(old));
      const style = old ? old.attributes.s : styleOfEmptyCell(root, parent, edit.column);
      cells.set(edit.column, cellElement(edit, row, edit.column, styles, Number(style ?? 0)));
    }
    delete parent.attributes.spans;
    parent.children = [...cells].sort(([a], [b]) => a - b).map(([, cell]) => cell);
    rows.set(row, markupOf(parent, root.prefix));
  }
  const sorted = [...rows].sort(([a], [b]) => a - b);
  ensureChild(root, SHEET_ORDER, "sheetData").children = [sorted.map(([, markup]) => markup).join("")];
  widenDimension(root, edits);
  widenFilter(book, sheet, root, edits);
  await addLinks(
    book,
    sheet,
    edits.flatMap(({ row, column, link }) => (link ? { row, column, link } : [])),
  );
  return hadFormula;
}
