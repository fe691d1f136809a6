// Finds the table on the Tours sheet, wherever its rows and columns are now, and in either language.
import { TEXTS } from "../../../i18n/texts";
import type { CellValue } from "../../grid";
import { fingerprint } from "../../state/fingerprint";
import { comparable } from "../../state/typed-cells";
import { HOURS_SUFFIX } from "../view";

const FIELDS = ["rep", "day", "order", "customer", "lock", "start", "night"] as const;
const ROWS_SEARCHED = 30;

export type InputField = (typeof FIELDS)[number];

export interface TableRow {
  row: number;
  cells: Record<InputField, CellValue>;
  /** Not an input, though people type into it. */
  name: CellValue;
}

export interface ToursTable {
  headerRow: number;
  columns: Partial<Record<InputField, number>>;
  /** Whether a number under Start is a fraction of a day, and not hours. */
  hasClockTimes: boolean;
  /** Those with anything in an input column. */
  rows: TableRow[];
  /** Of all input cells. Sorting the rows does not change it. */
  fingerprint: string;
}

const spelling = (value: CellValue): string => String(comparable(value)).toLowerCase();

function columnOf(header: CellValue[], field: InputField | "name"): number {
  const names = Object.values(TEXTS)
    .map((texts) => texts.toursSheet)
    .map((words) => spelling(words.header[field]));
  return header.findIndex((value) => names.includes(spelling(value).replace(HOURS_SUFFIX, "")));
}

function columnsIn(header: CellValue[]): ToursTable["columns"] {
  const columns = FIELDS.map((field) => [field, columnOf(header, field)] as const);
  return Object.fromEntries(columns.filter(([, column]) => column >= 0));
}

export function toursTable(values: CellValue[][]): ToursTable {
  const counts = values.slice(0, ROWS_SEARCHED).map((row) => Object.keys(columnsIn(row)).length);
  const headerRow = Math.max(0, counts.indexOf(Math.max(...counts)));
  const header = values[headerRow] ?? [];
  const [columns, nameColumn] = [columnsIn(header), columnOf(header, "name")];
  const rows = values.flatMap((line, row): TableRow[] => {
    const found = FIELDS.map((field) => [field, comparable(line[columns[field] ?? -1])] as const);
    const isUsed = row > headerRow && found.some(([, value]) => value !== null);
    return isUsed
      ? [{ row, cells: Object.fromEntries(found) as TableRow["cells"], name: comparable(line[nameColumn]) }]
      : [];
  });
  return {
    headerRow,
    columns,
    hasClockTimes: !spelling(header[columns.start ?? -1]).endsWith(HOURS_SUFFIX),
    rows,
    fingerprint: fingerprint(rows.map(({ cells }) => fingerprint(cells)).sort()),
  };
}
