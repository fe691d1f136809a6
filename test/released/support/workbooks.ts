import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { openFiles } from "../../../src/files/file-workbook";
import type { CellValue, WorkbookData } from "../../../src/sheets/grid";

/** A visit as the Tours sheet shows it: rep, day, customer and lock. */
export type Visit = CellValue[];

/** An entry of workbooks.json. */
export interface RecordedWorkbook {
  language: "en" | "de";
  /** What `check --json` printed. */
  plan: { value: number; bound: number; tours: { rep: string; day: number; stops: { customer: string }[] }[] };
  visits: Visit[];
  /** The week of the release's calendar files, where they came from this workbook. */
  calendarWeek?: string;
}

export async function readWorkbook(path: string): Promise<WorkbookData> {
  return (await openFiles([{ name: basename(path), bytes: readFileSync(path) }])).read();
}

/** A table's rows, the header first. */
export function tableRows({ grids }: WorkbookData, name: string): CellValue[][] {
  for (const { tables, values } of grids) {
    const area = tables?.find((table) => table.name === name)?.area;
    if (!area) continue;
    const rows = values.slice(area.row, area.row + area.rowCount);
    return rows.map((cells) => Array.from({ length: area.columnCount }, (_, at) => cells[area.column + at] ?? null));
  }
  throw new Error(`There is no table "${name}".`);
}

const VISIT_HEADERS = { en: ["Rep", "Day", "Customer", "Lock"], de: ["ADM", "Tag", "Kunde", "Sperre"] };

export function visitsIn(data: WorkbookData, language: RecordedWorkbook["language"]): Visit[] {
  const [headers, ...rows] = tableRows(data, "FieldweekTours");
  const columns = VISIT_HEADERS[language].map((header) => headers.indexOf(header));
  if (columns.includes(-1)) throw new Error(`The Tours table has the headers ${headers.join(", ")}.`);
  return rows.map((cells) => columns.map((column) => cells[column] || null));
}

/** The first customer's profit. The customers are on the first sheet. */
export function profitCell({ grids: [{ name, values }] }: WorkbookData): {
  sheet: string;
  cell: string;
  value: number;
} {
  const isProfit = (value: CellValue): boolean => value === "Profit" || value === "Deckungsbeitrag";
  const row = values.findIndex((cells) => cells.some(isProfit));
  const column = values[row].findIndex(isProfit);
  return { sheet: name, cell: `${String.fromCharCode(65 + column)}${row + 2}`, value: Number(values[row + 1][column]) };
}
