import { randomUUID } from "node:crypto";
import type { Area, CellValue } from "../../../src/sheets/grid";
import { between, bottomOf, boundsOf, overlap, refuse, rightOf } from "./address";

/** Never changed in place, so that copies can share it. */
export interface Cell {
  readonly value: CellValue;
  readonly formula?: string;
  readonly format?: string;
  /** By the API's names: Bold, Color, Fill, HorizontalAlignment, BorderColor and so on. */
  readonly style?: Readonly<Record<string, unknown>>;
  readonly link?: string;
  readonly note?: string;
  /** What a linked data type such as Geography shows. Its value is #VALUE!. */
  readonly entity?: string;
}

export interface Table {
  id: string;
  name: string;
  /** With the header and the total row. */
  area: Area;
  hasTotals: boolean;
  /** The headers that formulas know the columns by. */
  columns: string[];
  style?: string;
  hasBands?: boolean;
}

export interface Shape {
  id: string;
  name: string;
  png: Uint8Array;
  visible: boolean;
  left: number;
  top: number;
  width: number;
  height: number;
  lockAspectRatio: boolean;
  description?: string;
}

export interface Chart {
  id: string;
  name: string;
  type: string;
  /** The cells that it covers. */
  area?: Area;
  /** Which of those that a chart can do without have been set. */
  looks: Set<string>;
  series: { name: string; values?: Area; labels?: Area; color?: string }[];
}

export interface DefinedName {
  name: string;
  formula: string;
  visible: boolean;
}

export const newId = () => `{${randomUUID().toUpperCase()}}`;

const EMPTY: Cell = { value: null };

export class Sheet {
  readonly id = newId();
  rows = new Map<number, Cell[]>();
  visibility = "Visible";
  isProtected = false;
  selection = between(0, 0, 1, 1);
  tables: Table[] = [];
  merges: Area[] = [];
  choices: { area: Area; source: string; showsAlert: boolean }[] = [];
  shapes: Shape[] = [];
  charts: Chart[] = [];
  /** The names that hold on this sheet alone. */
  names: DefinedName[] = [];
  /** Hidden by hand. */
  hiddenRows = new Set<number>();
  /** Hidden by the filter of the table that they are in, or else by that of the sheet. */
  filteredRows = new Set<number>();
  /** The filter buttons of a plain list. */
  filter?: Area;
  /** Empty cells with a format, such as whole columns. */
  formattedArea?: Area;
  /** In points. */
  columnWidths = new Map<number, number>();
  rowHeights = new Map<number, number>();
  frozen = { rows: 0, columns: 0 };
  showsGridlines = true;
  print = {
    orientation: "Portrait",
    zoom: {},
    margins: {} as Record<string, unknown>,
    area: undefined as Area | undefined,
    titleRow: -1,
    breaks: [] as number[],
  };

  constructor(public name: string) {}

  cell(row: number, column: number): Cell {
    return this.rows.get(row)?.[column] ?? EMPTY;
  }

  set(row: number, column: number, cell: Cell) {
    if (!this.rows.has(row)) this.rows.set(row, []);
    this.rows.get(row)![column] = cell;
  }

  update(row: number, column: number, change: Partial<Cell>) {
    this.set(row, column, { ...this.cell(row, column), ...change });
  }

  /** Visits only the cells that were ever set. */
  forEachCell(area: Area, visit: (cell: Cell, row: number, column: number) => void) {
    const rows =
      area.rowCount < this.rows.size
        ? Array.from({ length: area.rowCount }, (_, i) => area.row + i)
        : [...this.rows.keys()];
    for (const row of rows) {
      if (row < area.row || row >= bottomOf(area)) continue;
      this.rows.get(row)?.forEach((cell, column) => {
        if (column >= area.column && column < rightOf(area)) visit(cell, row, column);
      });
    }
  }

  usedArea(within: Area, valuesOnly: boolean): Area | undefined {
    let [top, left, bottom, right] = [Infinity, Infinity, 0, 0];
    this.forEachCell(within, ({ value, formula, format = "General", style }, row, column) => {
      if (value === null && !formula && (valuesOnly || (format === "General" && !style))) return;
      [top, left] = [Math.min(top, row), Math.min(left, column)];
      [bottom, right] = [Math.max(bottom, row + 1), Math.max(right, column + 1)];
    });
    const used = bottom > 0 ? between(top, left, bottom, right) : undefined;
    const areas = [used, ...(valuesOnly ? [] : [this.formattedArea, ...this.merges])].filter((area) => !!area);
    return areas.length > 0 ? areas.reduce((a, b) => boundsOf(a, b)) : undefined;
  }

  isHidden(row: number) {
    return this.hiddenRows.has(row) || this.filteredRows.has(row);
  }

  isFiltered(area: Area) {
    return [...this.filteredRows].some((row) => row >= area.row && row < bottomOf(area));
  }

  checkUnprotected() {
    if (this.isProtected) refuse("AccessDenied", "You cannot perform the requested operation.");
  }

  checkRoomForTable(area: Area, except?: Table) {
    const others = [...this.merges, ...this.tables.filter((table) => table !== except).map((table) => table.area)];
    if (others.some((other) => overlap(other, area))) refuse("MergedRangeConflict", "A table can't overlap that.");
    if (area.rowCount < 2) refuse("InvalidArgument", "A table needs a header and a row.");
  }
}
