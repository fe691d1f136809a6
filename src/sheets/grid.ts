// A workbook as the reader sees it, whether it came from Excel, from a file or from a formula's arguments.

/** An Excel error such as "#N/A". */
export interface CellError {
  error: string;
}

/** A formula counts as its value; null is an empty cell. Dates and times are serial numbers. */
export type CellValue = string | number | boolean | CellError | null;

/** Rows and columns count from 0, from cell A1. */
export interface CellRef {
  sheet: string;
  row: number;
  column: number;
}

export interface Area {
  row: number;
  column: number;
  rowCount: number;
  columnCount: number;
}

export interface Grid {
  name: string;
  /** `values[row][column]` from A1. Rows may be short or empty. */
  values: CellValue[][];
  /** Number format codes, indexed like `values`. Absent where the source has none: CSV and formula arguments. */
  formats?: (string | null)[][];
  /** Cells that hold a formula, with its text. */
  formulas?: { row: number; column: number; formula: string }[];
  /** Hidden by hand or by a filter. */
  hiddenRows?: number[];
  /** Excel tables; the area includes the header and the total row. */
  tables?: { name: string; area: Area; hasTotals: boolean }[];
  isHidden?: boolean;
}

/** A defined name that points at cells. It follows its sheet through a rename. */
export interface NamedArea {
  name: string;
  sheet: string;
  area: Area;
}

export interface WorkbookData {
  grids: Grid[];
  names: NamedArea[];
  date1904: boolean;
}

export const hasFormula = ({ formulas = [] }: Grid, row: number, column: number): boolean =>
  formulas.some((cell) => cell.row === row && cell.column === column);
