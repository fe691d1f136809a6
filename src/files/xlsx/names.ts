// Defined names, among them the ones in which Excel keeps a sheet's print area, print titles and filter.
import type { Area } from "../../sheets/grid";
import { isSameName } from "../../sheets/names";
import type { SheetSpec } from "../../sheets/sheet-spec";
import { FileError } from "../file-error";
import { areaAddress, firstColumns, onSheet } from "../../sheets/address";
import type { Book, Sheet } from "./book";
import { WORKBOOK_ORDER } from "./schema";
import { allTables } from "./tables";
import { childOf, element, ensureChild, escapeText, removeChildren, type Attributes } from "./xml";

const PRINT_AREA = "_xlnm.Print_Area";
const PRINT_TITLES = "_xlnm.Print_Titles";
const FILTER = "_xlnm._FilterDatabase";

function forget(book: Book, name: string, localSheetId?: string): void {
  removeChildren(
    childOf(book.root, "definedNames"),
    ({ attributes }) => isSameName(attributes.name, name) && attributes.localSheetId === localSheetId,
  );
}

function define(book: Book, attributes: Attributes, reference: string): void {
  const definition = element("definedName", attributes, [escapeText(reference)]);
  ensureChild(book.root, WORKBOOK_ORDER, "definedNames").children.push(definition);
}

/** Excel keeps the range of a sheet's filter a second time, as a name. */
export function nameFilter(book: Book, sheet: Sheet, area: Area): void {
  const localSheetId = String(book.sheets.indexOf(sheet));
  forget(book, FILTER, localSheetId);
  define(book, { name: FILTER, localSheetId, hidden: true }, onSheet(sheet.name, areaAddress(area, "$")));
}

/** A name that exists is pointed at its new place. Other names that point into the sheet may be the user's, and stay. */
export async function writeNames(book: Book, sheet: Sheet, { names = [], print }: SheetSpec): Promise<void> {
  const tables = await allTables(book);
  for (const { name, area, isHidden } of names) {
    if (tables.some((table) => isSameName(table.name, name))) throw new FileError((text) => text.nameTaken(name));
    forget(book, name);
    define(book, { name, hidden: isHidden }, onSheet(sheet.name, areaAddress(area, "$")));
  }
  const localSheetId = String(book.sheets.indexOf(sheet));
  for (const name of [PRINT_TITLES, FILTER]) forget(book, name, localSheetId);
  if (print?.columnCount) {
    forget(book, PRINT_AREA, localSheetId);
    define(book, { name: PRINT_AREA, localSheetId }, onSheet(sheet.name, firstColumns(print.columnCount, "$")));
  }
  if (print?.repeatRow === undefined) return;
  const row = print.repeatRow + 1;
  define(book, { name: PRINT_TITLES, localSheetId }, onSheet(sheet.name, `$${row}:$${row}`));
}
