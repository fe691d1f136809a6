// The cells of a customer or rep table that take found coordinates.
import type { Language } from "../../i18n/language";
import type { CellRef, CellValue, Grid } from "../grid";
import { isSameName } from "../names";
import { addressDigests, isForeign, MARK, markOf } from "../read/places/address-marks";
import { LOCATION_COLUMNS, type Field as AnyField } from "../read/catalogue";
import { STAMP } from "../read/places/precisions";
import type { FoundTable, PlaceRow } from "../read/reading";
import type { CellEdit, CellSpec } from "../sheet-spec";

/** The longest text comes last, where it can run on. */
const FIELDS = ["lat", "lon", "accuracy", "foundBy"] as const;

type Field = (typeof FIELDS)[number];

/** Begins the "Found by" cell of a row that was not found. */
const MISSED = "? ";

const OURS = " (Fieldweek)";

export type RowState =
  /** Or it holds what Fieldweek found for another address. */
  | "empty"
  /** The same, and what was found for this one has ended up in another row. */
  | "moved"
  /** Found by Fieldweek, and not changed since. */
  | "found"
  | "typed"
  /** Something stands in the cells, but it is not a position. */
  | "unusable";

export interface Located {
  row: PlaceRow;
  /** Absent if it was not found; `foundBy` then says why. */
  point?: { lat: number; lon: number };
  foundBy: string;
  accuracy?: string;
}

export class CoordinateColumns {
  private readonly columns: Record<Field, number>;
  private readonly added: Field[];
  private readonly formulas: Set<string>;
  /** The rows whose "Found by" has coordinates for another address, by the digests of that. */
  private readonly strays = new Map<string, PlaceRow>();

  constructor(
    private readonly grid: Grid,
    readonly table: FoundTable,
  ) {
    this.added = FIELDS.filter((field) => this.given(field) === undefined);
    const end = table.area.column + table.area.columnCount;
    const columns = FIELDS.map((field) => [field, this.given(field) ?? end + this.added.indexOf(field)]);
    this.columns = Object.fromEntries(columns);
    this.formulas = new Set(grid.formulas?.map(({ row, column }) => `${row} ${column}`));
    for (const place of table.rows) {
      const foundBy = this.foundBy(place);
      if (STAMP.test(foundBy) && this.isForeign(place)) this.strays.set(MARK.exec(foundBy)![1], place);
    }
  }

  /** A cell that stands where a new column would go, or so near that it would become part of the table. */
  obstacle(): CellRef | undefined {
    const { area, sheet } = this.table;
    const end = area.column + area.columnCount;
    for (let row = area.row; row < area.row + area.rowCount && this.added.length > 0; row++) {
      for (let column = end; column <= end + this.added.length; column++) {
        if (!this.isEmpty(row, column)) return { sheet, row, column };
      }
    }
    return undefined;
  }

  stateOf(place: PlaceRow): RowState {
    const { row } = place.cell;
    const columns = [this.columns.lat, this.columns.lon, this.given("coordinates") ?? this.columns.lat];
    if (place.x !== undefined) return "typed";
    const stamp = STAMP.exec(this.foundBy(place));
    const isStamped = (field: Field, degrees: string): boolean =>
      this.value(row, this.columns[field]) === Number(degrees) && !this.formulas.has(`${row} ${this.columns[field]}`);
    const isOurs = stamp !== null && isStamped("lat", stamp[1]) && isStamped("lon", stamp[2]);
    if (place.lat !== undefined) return isOurs ? "found" : "typed";
    const isFree = (isOurs && this.isForeign(place)) || columns.every((column) => this.isEmpty(row, column));
    if (!isFree) return "unusable";
    return this.strays.has(addressDigests(this.cellsOf(place))) ? "moved" : "empty";
  }

  /** What was found for a row that has moved. */
  earlier(place: PlaceRow): Located {
    const stray = this.strays.get(addressDigests(this.cellsOf(place)))!;
    const [, lat, lon] = STAMP.exec(this.foundBy(stray))!;
    return {
      row: place,
      point: { lat: Number(lat), lon: Number(lon) },
      foundBy: this.foundBy(stray).replace(MARK, "").replace(STAMP, ""),
      accuracy: String(this.value(stray.cell.row, this.columns.accuracy) ?? ""),
    };
  }

  foundBy({ cell }: PlaceRow): string {
    return String(this.value(cell.row, this.columns.foundBy) ?? "");
  }

  /** For rows that are empty, moved or found. */
  edits(rows: Located[], language: Language): CellEdit[] {
    if (rows.length === 0) return [];
    const { sheet, area } = this.table;
    const cell = (row: number, field: Field, spec: CellSpec): CellEdit => ({
      sheet,
      row,
      column: this.columns[field],
      ...spec,
    });
    const headers = this.added.map((field) =>
      cell(area.row, field, { value: this.freeHeader(field, language), style: { bold: true } }),
    );
    const body = rows.flatMap(({ row: place, point, foundBy, accuracy }) => {
      const { row } = place.cell;
      const [lat, lon] = point ? [point.lat.toFixed(5), point.lon.toFixed(5)] : ["", ""];
      const degrees = (field: Field, text: string): CellEdit =>
        cell(row, field, { value: Number(text) + 0, style: { numberFormat: "General" } });
      const wasOurs = STAMP.test(this.foundBy(place)) || this.foundBy(place).startsWith(MISSED);
      const note = (field: Field, value: string | null): CellEdit[] =>
        wasOurs || this.isEmpty(row, this.columns[field]) ? [cell(row, field, { value })] : [];
      const marked = foundBy + markOf(this.cellsOf(place));
      const leftBehind = (["lat", "lon"] as const).filter((field) => !this.isEmpty(row, this.columns[field]));
      return [
        ...(point
          ? [degrees("lat", lat), degrees("lon", lon)]
          : leftBehind.map((field) => cell(row, field, { value: null }))),
        ...note("foundBy", point ? `${marked} → ${lat}, ${lon}` : MISSED + marked),
        ...note("accuracy", accuracy ?? null),
      ];
    });
    return [...headers, ...body];
  }

  private cellsOf({ cell }: PlaceRow): (field: AnyField) => CellValue | undefined {
    return (field) => {
      const found = this.table.columns.find((column) => column.field === field && !column.part);
      return found && this.value(cell.row, found.column);
    };
  }

  private isForeign(place: PlaceRow): boolean {
    return isForeign(this.foundBy(place), this.cellsOf(place), this.grid.values[place.cell.row]);
  }

  private given(field: Field | "coordinates"): number | undefined {
    const { columns } = this.table;
    if (field !== "accuracy") return columns.find((column) => column.field === field)?.column;
    // Without "Found by" beside it, a column headed "Accuracy" is about something else.
    const foundBy = this.given("foundBy") ?? -Infinity;
    const names = Object.values(LOCATION_COLUMNS.accuracy.header);
    const alike = columns.filter(({ header }) => names.some((name) => header.startsWith(name)));
    return alike.findLast(({ column, header }) => Math.abs(column - foundBy) === 1 || header.endsWith(OURS))?.column;
  }

  /** An Excel table refuses two columns with one header. */
  private freeHeader(field: Field, language: Language): string {
    const wish = LOCATION_COLUMNS[field].header[language];
    const isTaken = this.table.columns.some(({ header }) => isSameName(header, wish));
    return isTaken ? wish + OURS : wish;
  }

  private value(row: number, column: number): CellValue {
    return this.grid.values[row]?.[column] ?? null;
  }

  private isEmpty(row: number, column: number): boolean {
    return String(this.value(row, column) ?? "").trim() === "" && !this.formulas.has(`${row} ${column}`);
  }
}
