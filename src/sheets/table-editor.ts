// Edits to a table of customers or reps, made in the style of the cells that are there.
import type { Language } from "../i18n/language";
import { hasFormula, type CellValue, type Grid } from "./grid";
import { columnOf, type Field, type TableKind } from "./read/catalogue";
import { cellAt, formatKind, isBlank, textOf } from "./read/cells";
import { interpretHeaders } from "./read/find/header-languages";
import type { FoundTable } from "./read/reading";
import { AMBIGUOUS, interpreter } from "./read/values/collisions";
import { parseHours, type HoursResult } from "./read/values/hours";
import type { HoursStyle } from "./read/values/hours-tokens";
import { clockText } from "./read/values/time";
import type { CellEdit, CellSpec } from "./sheet-spec";

export interface InputEdit {
  cell: CellEdit;
  /** The column's header, and the cell's text before and after. */
  header: string;
  was: string;
  now: string;
  /** The cell holds a formula, or something that is not part of the table. */
  isBlocked: boolean;
}

const TIME_FORMAT = "[h]:mm";

const asShown = (value: CellValue, format?: string | null): string =>
  typeof value === "number" && formatKind(format) === "time" ? clockText(24 * value) : textOf(value);

export class TableEditor {
  readonly edits: InputEdit[] = [];
  private readonly columns: FoundTable["columns"];

  constructor(
    private readonly grid: Grid,
    private readonly kind: TableKind,
    readonly table: FoundTable,
    readonly language: Language,
    readonly hasClockTimes: boolean,
  ) {
    // A column that only adds to a field cannot be edited as that field.
    this.columns = table.columns.map((column) => (column.part ? { ...column, field: undefined } : column));
  }

  rowOf(id: string): number {
    const found = this.table.rows.find((row) => row.id === id);
    if (!found) throw new Error(`The table has no row for "${id}".`);
    return found.cell.row;
  }

  hasColumn(field: Field): boolean {
    return this.columns.some((column) => column.field === field);
  }

  get(row: number, field: Field): { value: CellValue; format?: string | null } {
    const column = this.columns.findLast((each) => each.field === field)?.column;
    return column === undefined ? { value: null } : cellAt(this.grid, row, column);
  }

  isFilled(row: number, field: Field): boolean {
    return !isBlank(this.get(row, field).value);
  }

  /** The hours in a cell, in the language that the reader takes it to be in. */
  hours(row: number, field: Field, style: HoursStyle): HoursResult {
    if (!this.isFilled(row, field)) return undefined;
    const textAt = (at: number): string => textOf(this.get(at, field).value);
    const headers = this.table.columns.map(({ header }) => header);
    const hours = interpreter((text, lexicon) => parseHours(text, style, lexicon), {
      texts: () => this.table.rows.map(({ cell }) => textAt(cell.row)),
      sheet: interpretHeaders(this.kind, headers).lexicons,
    })(textAt(row));
    return hours === AMBIGUOUS ? undefined : hours;
  }

  /** Adds the column if the table lacks it. */
  set(row: number, field: Field, value: CellSpec["value"], numberFormat?: string): void {
    if (value === this.get(row, field).value) return;
    const { column, header } =
      this.columns.findLast((each) => each.field === field) ??
      this.addColumn(field, columnOf(this.kind, field).header[this.language]);
    this.write(row, column, header, value, numberFormat);
  }

  /** A time of day, as an Excel time, as hours or as text, whichever the cell holds. */
  setTime(row: number, field: Field, hours: number): void {
    const { value, format } = this.get(row, field);
    if (typeof value === "number") {
      const isFraction = formatKind(format) === "time" || (this.hasClockTimes && value > 0 && value < 1);
      this.set(row, field, isFraction ? hours / 24 : hours);
    } else if (this.isFilled(row, field)) this.set(row, field, this.hasClockTimes ? clockText(hours) : hours);
    else if (this.hasClockTimes) this.set(row, field, hours / 24, TIME_FORMAT);
    else this.set(row, field, hours);
  }

  /** A length of time. A number keeps its unit, whatever that is. */
  setLength(row: number, field: Field, hours: number, wasHours: number): void {
    const { value } = this.get(row, field);
    this.set(
      row,
      field,
      typeof value === "number" && wasHours > 0
        ? Number(((value * hours) / wasHours).toPrecision(15))
        : clockText(hours),
    );
  }

  /** One that the reader has no use for. */
  addPlainColumn(header: string, cells: [row: number, value: CellSpec["value"]][]): void {
    const { column } = this.addColumn(undefined, header);
    for (const [row, value] of cells) this.write(row, column, header, value);
  }

  private addColumn(field: Field | undefined, header: string): FoundTable["columns"][number] {
    const { area } = this.table;
    const column = area.column + area.columnCount + this.columns.length - this.table.columns.length;
    const added = { column, field, header };
    this.columns.push(added);
    this.write(area.row, column, added.header, added.header);
    return added;
  }

  private write(row: number, column: number, header: string, value: CellSpec["value"], numberFormat?: string): void {
    const { area, sheet } = this.table;
    const old = cellAt(this.grid, row, column);
    const [isNewRow, isNewColumn] = [row >= area.row + area.rowCount, column >= area.column + area.columnCount];
    const isTaken = (other: number, otherColumn: number): boolean => !isBlank(this.grid.values[other]?.[otherColumn]);
    // Whatever stands in a new column would become part of the table.
    const isInTheWay =
      isNewColumn && row === area.row
        ? Array.from({ length: area.rowCount }, (_, k) => isTaken(row + k, column)).includes(true)
        : (isNewRow || isNewColumn) && isTaken(row, column);
    const style = row === area.row ? { bold: true } : numberFormat ? { numberFormat } : undefined;
    this.edits.push({
      cell: { sheet, row, column, value, ...(style && { style }) },
      header,
      was: asShown(old.value, old.format),
      now: asShown(value, numberFormat ?? old.format),
      isBlocked: hasFormula(this.grid, row, column) || isInTheWay,
    });
  }
}
