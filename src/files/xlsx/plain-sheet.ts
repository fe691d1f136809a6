// Sheets of bare values, as CSV files give them. Their parts stay empty until the bytes are needed, because the markup
// of a large one takes many times the memory of its values.
import { inflateSync, strFromU8 } from "fflate";
import { areaAddress } from "../../sheets/address";
import { worksheetNamed, type Book } from "./book";
import { openStyles } from "./styles";
import { cellElement } from "./write-cell";
import { childOf, markupOf } from "./xml";
import { packPieces, type ZipEntry } from "./zip";

export interface PlainSheet {
  name: string;
  /** As a grid has them. */
  values: (string | number | null)[][];
  columnWidths: number[];
  /** As the limit counts them: each row once, and up to its last filled cell. */
  cells: number;
}

/** A plain sheet with its place in a workbook. */
export interface HeldSheet extends PlainSheet {
  part: string;
  /** The style of a text that looks like something else. */
  quotedStyle: number;
}

/** From here on, cells are written in the shortest way, so that the workbook stays within the limit on reading. */
const MANY_CELLS = 1_000_000;
/** It is the same figure to the reader, should Excel ever make a number of it. */
const PLAIN_FIGURE = /^(0|[1-9]\d*)([.,]\d+)?$/;

/** For a sheet that was written without rows. */
export async function holdSheet(book: Book, sheet: PlainSheet): Promise<HeldSheet> {
  const { part } = worksheetNamed(book, sheet.name);
  const root = await book.parts.xml(part);
  const [rowCount, columnCount] = [sheet.values.length || 1, sheet.columnWidths.length || 1];
  const used = areaAddress({ row: 0, column: 0, rowCount, columnCount });
  childOf(root, "dimension")!.attributes.ref = used;
  childOf(childOf(root, "ignoredErrors"), "ignoredError")!.attributes.sqref = used;
  return { ...sheet, part, quotedStyle: (await openStyles(book)).idOf({ isQuoted: true }) };
}

function* rowsMarkup({ values, cells, quotedStyle }: HeldSheet): Generator<string> {
  const styles = { idOf: () => quotedStyle };
  for (const [row, line] of values.entries()) {
    let markup = "";
    line.forEach((value, column) => {
      if (value === null) return;
      // A cell without an address follows the one before it.
      const isShort = cells > MANY_CELLS && column > 0 && line[column - 1] !== null;
      if (isShort && typeof value === "number") markup += `<c><v>${value}</v></c>`;
      else if (isShort && PLAIN_FIGURE.test(value as string)) markup += `<c t="str"><v>${value}</v></c>`;
      else markup += markupOf(cellElement({ value }, row, column, styles));
    });
    if (markup) yield `<row r="${row + 1}">${markup}</row>`;
  }
}

function* sheetMarkup(empty: ZipEntry, sheet: HeldSheet): Generator<string> {
  const [head, tail] = strFromU8(inflateSync(empty.packed)).split(/<sheetData\/>|<sheetData><\/sheetData>/);
  yield `${head}<sheetData>`;
  yield* rowsMarkup(sheet);
  yield `</sheetData>${tail}`;
}

/** The entries, with the rows of these sheets in their parts. */
export const filledEntries = (entries: ZipEntry[], sheets: HeldSheet[]): ZipEntry[] =>
  entries.map((entry) => {
    const sheet = sheets.find(({ part }) => part === entry.name);
    return sheet ? packPieces(entry.name, sheetMarkup(entry, sheet)) : entry;
  });
