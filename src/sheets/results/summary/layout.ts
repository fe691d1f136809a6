// The Summary's ten columns, which pair up for five headline figures or five days, and the tables that stand in them.
import { JOB_TEXTS } from "../../../i18n/texts";
import type { Area } from "../../grid";
import { figure, STYLE, text, type Row } from "../../layout/cells";
import { Page } from "../../layout/page";
import { textWidth } from "../../layout/text-size";
import type { CellSpec, CellStyle } from "../../sheet-spec";
import type { View } from "../view";

export const PAIRS = 5;
const COLUMNS = 2 * PAIRS;
/** A table's labels take the first pair. */
export const FIRST_FIGURE = 2;

/** In characters. Ten of them print at about 9 points. */
const COLUMN_WIDTH = 10.5;
/** In points before the sheet is shrunk to the page's width: what Letter, the shorter paper, then takes. */
export const PAGE_HEIGHT = 800;

/** Its rows stand closer, so that fifty reps fit a page. */
const LONG_TABLE = { rows: 20, padding: -3.5 };

/** Told apart by their lightness too, for print in grey. */
export const TINT = { dark: "#1F4E5F", medium: "#5BA3B0", amber: "#F0B94B", red: "#C2413B", pale: "#DDE4E7" } as const;

/** What has steering in it is not called a margin. */
export function valueLabel({ language, problem, account }: View): string {
  const words = JOB_TEXTS[language].summary;
  return account.steering === undefined || problem.inPoints ? words.value : words.valueShort;
}

/** Columns grow with the amounts, since Excel shows a number that does not fit as ####. */
export function summaryPage(view: View): Page {
  const { problem, result, account, wording, currency = "" } = view;
  const { value, bound } = result.plan;
  const largest = Math.max(...[value, bound, account.margins, account.costs].map((amount) => Math.abs(amount ?? 0)));
  const whole = problem.inPoints ? 0 : textWidth(`-${wording.number(largest, 0)}`) + 1;
  const fitted = (width: number): number => Math.max(COLUMN_WIDTH, width);
  return new Page([
    fitted(textWidth(valueLabel(view)) + 0.5),
    fitted(whole + 2.5),
    ...Array<number>(COLUMNS - FIRST_FIGURE).fill(fitted(whole + textWidth(currency) + 0.5)),
  ]);
}

/** Each cell with an empty one to its right. */
export const paired = (cells: CellSpec[]): Row => cells.flatMap((cell) => [cell, null]);

export const count = (value: number | undefined, style?: CellStyle): CellSpec => figure(value, "#,##0", style);

export const hours = (value: number | undefined, style?: CellStyle): CellSpec => figure(value, "#,##0.0", style);

export interface FigureColumn<Item> {
  header: string;
  cell(item: Item): CellSpec;
  /** Of its bars in the table's chart. */
  color?: string;
}

export type Labelled<Item> = Item & { label: string };

interface Table<Item> {
  corner?: string;
  columns: (FigureColumn<Item> | false)[];
  rows: Labelled<Item>[];
  total?: Labelled<Item>;
}

/** What a chart needs to know of a table. */
export interface Plotted {
  labels: Area;
  series: { column: number; color: string }[];
}

/** Columns that do not fit the page go into a second table below. Only the first is `Plotted`. */
export function addTable<Item>(page: Page, table: Table<Item>): Plotted {
  const all = table.columns.filter((column) => column !== false);
  const [columns, rest] = [all.slice(0, COLUMNS - FIRST_FIGURE), all.slice(COLUMNS - FIRST_FIGURE)];
  const cells = (row: Labelled<Item>): Row => [text(row.label), null, ...columns.map(({ cell }) => cell(row))];
  const headers = [text(table.corner), null, ...columns.map(({ header }) => text(header, { align: "right" }))];
  const addHeader = (): void => page.band(headers, STYLE.header);
  const isPlotted = columns.some(({ color }) => color);
  // A chart needs its rows without a header among them.
  const add = (addRow: () => void): void =>
    isPlotted ? addRow() : page.addUnderHeader(PAGE_HEIGHT, addHeader, addRow);
  addHeader();
  const labels = { row: page.rowCount, column: 0, rowCount: table.rows.length, columnCount: 1 };
  for (const row of table.rows)
    add(() => {
      page.band(cells(row), STYLE.body);
      if (table.rows.length > LONG_TABLE.rows) page.pad(LONG_TABLE.padding);
    });
  const { total } = table;
  if (total) add(() => page.band(cells(total), STYLE.total));
  if (isPlotted) page.keepTogether(PAGE_HEIGHT);
  if (rest.length > 0) {
    page.allowBreak();
    page.space(8);
    addTable(page, { ...table, columns: rest });
  }
  return {
    labels,
    series: columns.flatMap(({ color }, index) => (color ? { column: FIRST_FIGURE + index, color } : [])),
  };
}

/** The cells from that row and column to the page's last row and its right edge. */
export const areaFrom = (page: Page, row: number, column = 0): Area => ({
  row,
  column,
  rowCount: page.rowCount - row,
  columnCount: COLUMNS - column,
});
