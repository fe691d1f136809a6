// The rows of a Calendar sheet, read cell by cell. Faults are gathered by row, since only some rows matter to a plan.
import type { CellRef } from "../../grid";
import { CALENDAR_COLUMNS, type CalendarField } from "../catalogue";
import { cellAt, isBlank, textOf, valueAt, type Cell } from "../cells";
import { cellReader, isUnfilled, type Reader } from "../columns/column";
import type { Context } from "../context";
import { unitOf } from "../find/units";
import { Notice } from "../messages";
import type { CalendarLayout } from "./find";

export class CalendarRows {
  /** The sheet's rows that hold anything in our columns. */
  readonly rows: number[] = [];
  private readonly faults = new Map<number, { notice: Notice; cell: CellRef }[]>();

  constructor(
    readonly layout: CalendarLayout,
    readonly context: Context,
  ) {
    const { grid, headerRow, lastRow } = layout;
    const columns = Object.values(layout.columns).filter((column) => column !== undefined);
    for (let row = headerRow + 1; row <= lastRow; row++) {
      const values = columns.map((column) => valueAt(grid, row, column));
      const repeatsHeader = columns.every((column, k) => values[k] === valueAt(grid, headerRow, column));
      if (!values.every(isBlank) && !repeatsHeader) this.rows.push(row);
    }
  }

  has(field: CalendarField): boolean {
    return this.layout.columns[field] !== undefined;
  }

  header(field: CalendarField): string {
    const { grid, headerRow, columns } = this.layout;
    const column = columns[field];
    return column === undefined
      ? CALENDAR_COLUMNS[field].header[this.context.language]
      : textOf(valueAt(grid, headerRow, column));
  }

  /** The field's cell, or else the date's. */
  ref(row: number, field: CalendarField): CellRef {
    const { grid, columns } = this.layout;
    return { sheet: grid.name, row, column: columns[field] ?? columns.date! };
  }

  cell(row: number, field: CalendarField): Cell | undefined {
    const column = this.layout.columns[field];
    const cell = column === undefined ? undefined : cellAt(this.layout.grid, row, column);
    return cell && !isUnfilled(cell) ? cell : undefined;
  }

  /** Gives the function that reads the field in one row. A faulty cell is noted, and gives nothing. */
  reader<T>(field: CalendarField, reader: Reader<T>, peer?: CalendarField): (row: number) => T | undefined {
    const cellsOf = (each: CalendarField): Cell[] => this.rows.flatMap((row) => this.cell(row, each) ?? []);
    const header = this.header(field);
    const column = { header, unit: unitOf(header), cells: cellsOf(field), peers: peer && cellsOf(peer) };
    const read = cellReader(reader, column, this.context);
    return (row) => {
      const cell = this.cell(row, field);
      const value = cell && read(cell);
      return value instanceof Notice ? this.fail(row, value, field) : value;
    };
  }

  fail(row: number, notice: Notice, field: CalendarField): undefined {
    this.faults.set(row, [...this.faultsOf(row), { notice, cell: this.ref(row, field) }]);
  }

  faultsOf(row: number): { notice: Notice; cell: CellRef }[] {
    return this.faults.get(row) ?? [];
  }
}
