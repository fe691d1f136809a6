// The `Workbook` of files: .xlsx, .xlsm and CSV.
import type { WorkbookData } from "../sheets/grid";
import { isSameName } from "../sheets/names";
import type { Workbook, WorkbookChanges } from "../sheets/sheet-spec";
import { csvSheet } from "./csv-sheet";
import { aboutFile, FileError } from "./file-error";
import { kindOf, refuseLargeFile } from "./file-kind";
import { blankParts } from "./xlsx/blank";
import { openBook } from "./xlsx/book";
import { filledEntries, holdSheet, type HeldSheet } from "./xlsx/plain-sheet";
import { readBook } from "./xlsx/read-book";
import { writeBook } from "./xlsx/write-book";
import { unzip, zip, type ZipEntry } from "./xlsx/zip";

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export interface FileWorkbook extends Workbook {
  /** Excel refuses a file whose extension does not match its content. */
  extension: "xlsx" | "xlsm";
  /** The file with everything written so far. */
  bytes(): Uint8Array<ArrayBuffer>;
}

interface Content {
  parts: ZipEntry[];
  /** CSV files. Their sheets stay empty in `parts` until something is written to them. */
  held: HeldSheet[];
}

async function changed({ parts, held }: Content, changes: WorkbookChanges): Promise<Content> {
  const among = (names: string[]): HeldSheet[] =>
    held.filter((sheet) => names.some((name) => isSameName(name, sheet.name)));
  const edited = new Set(changes.edits?.map(({ sheet }) => sheet));
  const needed = among([...edited, ...(changes.copies ?? []).map(({ from }) => from)]);
  const replaced = among(changes.sheets.map(({ name }) => name));
  return {
    parts: await writeBook(await openBook(filledEntries(parts, needed)), changes),
    held: held.filter((sheet) => !needed.includes(sheet) && !replaced.includes(sheet)),
  };
}

function workbookOf(initial: Content, extension: FileWorkbook["extension"], name?: string): FileWorkbook {
  let content = initial;
  let data: WorkbookData | undefined;
  let previous: Promise<unknown> = Promise.resolve();
  /** One call at a time, so that no write starts from parts that another is about to replace. */
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = previous.then(() => (name === undefined ? work() : aboutFile(name, work)));
    previous = result.catch(() => undefined);
    return result;
  }
  return {
    extension,
    read: () => inTurn(async () => (data ??= await readBook(await openBook(content.parts), content.held))),
    write: (changes) =>
      inTurn(async () => {
        content = await changed(content, changes);
        data = undefined;
      }),
    bytes: () => zip(filledEntries(content.parts, content.held)),
  };
}

/** It has no sheet until the first write. */
export const emptyWorkbook = (): FileWorkbook => workbookOf({ parts: blankParts(), held: [] }, "xlsx");

async function withCsv({ parts, held }: Content, { name, bytes }: InputFile): Promise<Content> {
  const book = await openBook(parts);
  const cells = held.reduce((sum, sheet) => sum + sheet.cells, 0);
  const sheet = csvSheet(name, bytes, { names: book.sheets.map((other) => other.name), cells });
  const empty = { name: sheet.name, rows: [], columnWidths: sheet.columnWidths };
  const added = await openBook(await writeBook(book, { sheets: [empty] }));
  return { held: [...held, await holdSheet(added, sheet)], parts: added.parts.toEntries() };
}

async function openXlsx({ bytes }: InputFile): Promise<{ parts: ZipEntry[]; hasMacros: boolean }> {
  const parts = unzip(bytes);
  return { parts, hasMacros: (await openBook(parts)).hasMacros };
}

/** At most one workbook, and any CSV files, each of which is added as a sheet named after it. */
export async function openFiles(files: InputFile[]): Promise<FileWorkbook> {
  const kinds = await Promise.all(files.map(({ name, bytes }) => aboutFile(name, () => kindOf(name, bytes))));
  const books = files.filter((_, index) => kinds[index] === "workbook");
  if (books.length > 1) throw new FileError((text) => text.severalWorkbooks(books.map(({ name }) => name).join(", ")));
  const { parts, hasMacros } = books[0]
    ? await aboutFile(books[0].name, () => openXlsx(books[0]))
    : { parts: blankParts(), hasMacros: false };
  let content: Content = { parts, held: [] };
  for (const file of files.filter((each) => !books.includes(each))) {
    content = await aboutFile(file.name, () => withCsv(content, file));
  }
  return workbookOf(content, hasMacros ? "xlsm" : "xlsx", books[0]?.name);
}

/** Large CSV files can make a workbook that is past the limits. */
export function isTooLargeToReopen(bytes: Uint8Array): boolean {
  try {
    refuseLargeFile(bytes.length);
    unzip(bytes);
    return false;
  } catch (error) {
    if (error instanceof FileError) return true;
    throw error;
  }
}
