// A sheet that is one Excel table under a title.
import type { CellSpec, CellStyle, SheetSpec } from "../sheet-spec";
import { heading, STYLE, styled, text, type Row } from "./cells";
import { isLegible } from "./paper";
import { heightOf, lineCount, textWidth } from "./text-size";

/** Counted from 0: title, subtitle, hint, header. */
export const HEADER_ROW = 3;

/** What a filter button takes of a header's second line, in characters. It leaves the first line free. */
const BUTTON_WIDTH = 2.2;

export interface Column<Item> {
  header: string;
  cell: (item: Item) => CellSpec;
  /** Longer texts wrap. The default is 44 characters. */
  maxWidth?: number;
  minWidth?: number;
  /** If the whole table is too wide to be read on paper, it is printed up to this column. */
  endsPrint?: boolean;
}

interface TableSheet<Item> {
  /** Of the sheet, and its title. */
  name: string;
  tableName: string;
  subtitle: string;
  hint?: CellSpec;
  columns: Column<Item>[];
  items: Item[];
  rowStyle?: (item: Item, index: number) => CellStyle;
}

function shownWidth({ value }: CellSpec): number {
  // With separators, decimals and padding.
  if (typeof value === "number") return Math.round(value).toString().length * 1.2 + 4;
  return value === null ? 0 : textWidth(String(value));
}

/** Figures are set in, so that they stand under their header and clear of the next text. */
function inset({ style = {} }: CellSpec): CellStyle {
  const { align, numberFormat } = style;
  return align === "right" && numberFormat && !numberFormat.includes(";") ? { numberFormat: `${numberFormat}_W` } : {};
}

/** On two lines, so that a sheet of many short figures stays narrow enough to print. */
function headerWidth(header: string): number {
  const words = header.split(" ");
  const widthOf = (part: string[]): number => textWidth(part.join(" ")) * 1.05 + 1;
  const ways = words.map((_, at) =>
    Math.max(widthOf(words.slice(0, at + 1)), widthOf(words.slice(at + 1)) + BUTTON_WIDTH),
  );
  return Math.min(...ways);
}

function layOut<Item>(column: Column<Item>, items: Item[]): { header: CellSpec; cells: CellSpec[]; width: number } {
  const { header, minWidth = 0, maxWidth = 44 } = column;
  const cells = items.map(column.cell);
  const needed = cells.reduce((most, cell) => Math.max(most, shownWidth(cell)), 0) + 2;
  const width = Math.ceil(Math.max(minWidth, headerWidth(header), Math.min(maxWidth, needed)));
  const align = cells[0]?.style?.align ? "center" : "left";
  return {
    header: text(header, { ...STYLE.header, align, verticalAlign: "top", wrap: true }),
    cells: cells.map((cell) => styled(cell, { ...inset(cell), ...(needed > width && { wrap: true }) })),
    width,
  };
}

function pageSetupOf<Item>(columns: Column<Item>[], widths: number[]): SheetSpec["print"] {
  const end = isLegible(widths, "landscape") ? -1 : columns.findLastIndex(({ endsPrint }) => endsPrint);
  const printed = end < 0 ? widths : widths.slice(0, end + 1);
  // Paper that stands holds more rows, but one that lies leaves a broader font legible too.
  const orientation = end < 0 && isLegible(printed, "portrait") ? "portrait" : "landscape";
  return { orientation, columnCount: printed.length, repeatRow: HEADER_ROW };
}

export function tableSheet<Item>(table: TableSheet<Item>): SheetSpec {
  const { items } = table;
  const columns = table.columns.map((column) => layOut(column, items));
  const [header, widths] = [columns.map((column) => column.header), columns.map((column) => column.width)];
  const body = items.map((item, row): Row => {
    const rowStyle = { ...STYLE.body, ...table.rowStyle?.(item, row) };
    return columns.map(({ cells }) => ({ ...cells[row], style: { ...rowStyle, ...cells[row].style } }));
  });
  // LibreOffice does not fit a file's rows to their wrapped text.
  const wrapped = body.flatMap((row, index) => {
    const lines = row.map((cell, column) =>
      cell?.style?.wrap ? lineCount(String(cell.value ?? ""), widths[column]) : 1,
    );
    return Math.max(...lines) > 1 ? [[HEADER_ROW + 1 + index, heightOf(Math.max(...lines))] as const] : [];
  });
  const hint = table.hint ? [styled(table.hint, { verticalAlign: "top" })] : [];
  const area = { row: HEADER_ROW, column: 0, rowCount: 1 + Math.max(1, items.length), columnCount: columns.length };
  return {
    name: table.name,
    rows: [...heading(table.name, table.subtitle), hint, header, ...body],
    columnWidths: widths,
    rowHeights: { 0: 28, 1: 18, 2: 24, [HEADER_ROW]: heightOf(2), ...Object.fromEntries(wrapped) },
    freeze: { rows: HEADER_ROW + 1 },
    showGridlines: false,
    tables: [{ name: table.tableName, area }],
    print: pageSetupOf(table.columns, widths),
  };
}
