// Described sheets: what to put into a workbook, without saying how.
import type { ChartSpec } from "./chart-spec";
import type { Area, CellRef, WorkbookData } from "./grid";
import type { Orientation } from "./layout/paper";

export const POINTS_PER_PIXEL = 0.75;

/** Excel's limit for the list of a dropdown, in characters and with its commas. */
const LONGEST_LIST = 255;
const MOST_PAGE_BREAKS = 1023;

export interface CellStyle {
  numberFormat?: string;
  bold?: boolean;
  italic?: boolean;
  fontSize?: number;
  /** Colours are "#RRGGBB". */
  color?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  verticalAlign?: "top" | "center";
  wrap?: boolean;
  borderBottom?: string;
}

export interface CellSpec {
  /** A string is always text, whatever it looks like. With a formula, this is the result to show until it calculates. */
  value: string | number | boolean | null;
  /** In English, with commas and the leading "=". */
  formula?: string;
  /** An https address. */
  link?: string;
  style?: CellStyle;
}

/** Begins the names of our pictures. Any other picture on our sheets is the user's, and stays. */
export const OUR_PICTURE = "Fieldweek picture";

/** Its corner lies in that cell. Sizes are in pixels. */
export interface PictureSpec {
  png: Uint8Array;
  row: number;
  column: number;
  width: number;
  height: number;
  description: string;
}

export interface SheetSpec {
  name: string;
  /** `rows[row][column]` from A1. */
  rows: (CellSpec | null)[][];
  /** In characters, as Excel shows them. */
  columnWidths?: number[];
  /** In points, by row. */
  rowHeights?: Record<number, number>;
  merges?: Area[];
  freeze?: { rows: number; columns?: number };
  showGridlines?: boolean;
  /** Very hidden: not offered by Excel's Unhide. */
  isHidden?: boolean;
  /** The area includes the header and at least one row. Names are unique in the workbook. */
  tables?: { name: string; area: Area }[];
  /** Workbook-wide defined names that point into this sheet. */
  names?: { name: string; area: Area; isHidden?: boolean }[];
  /** Dropdowns that suggest values and accept others. */
  choices?: { area: Area; values: string[] }[];
  images?: PictureSpec[];
  /** They replace our earlier charts on the sheet. A sheet that may have had some needs the list even if it is empty. */
  charts?: ChartSpec[];
  /** Pages are always one page wide. With `columnCount`, the columns further right are only for the screen. */
  print?: { orientation: Orientation; columnCount?: number; repeatRow?: number; breaksBefore?: number[] };
}

/** From A1 to the end of the longest row, and at least one cell. */
export function usedArea({ rows }: SheetSpec): Area {
  const columnCount = rows.reduce((most, row) => Math.max(most, row.length), 1);
  return { row: 0, column: 0, rowCount: Math.max(1, rows.length), columnCount };
}

/** A list that Excel cannot hold is left out: a part of it would mislead, and the cell accepts any value anyway. */
export function dropdownsOf({ choices = [] }: SheetSpec): { area: Area; list: string }[] {
  return choices.flatMap(({ area, values }) => {
    const list = values.join();
    const fits = /^[^=]/.test(list) && list.length <= LONGEST_LIST && !values.some((value) => value.includes(","));
    return fits ? { area, list } : [];
  });
}

/** The rows that start a page, in order, and no more than Excel takes. */
export const pageBreaksOf = ({ print }: SheetSpec): number[] =>
  [...new Set(print?.breaksBefore)]
    .filter((row) => row > 0)
    .sort((a, b) => a - b)
    .slice(0, MOST_PAGE_BREAKS);

export type CellEdit = CellRef & CellSpec;

/** Applied in this order, and as a whole or not at all. */
export interface WorkbookChanges {
  /** Copies that keep what the user typed on one of our sheets. */
  copies?: { from: string; to: string }[];
  /** Single cells of existing sheets, only ever on the user's request. A table grows over edits that adjoin it. */
  edits?: CellEdit[];
  /** Each is added, or replaces the contents of the sheet of that name in place. The caller makes sure that is ours. */
  sheets: SheetSpec[];
  activate?: string;
}

/** A workbook, open in Excel or held as a file. */
export interface Workbook {
  read(): Promise<WorkbookData>;
  write(changes: WorkbookChanges): Promise<void>;
}
