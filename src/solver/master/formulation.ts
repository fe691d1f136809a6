// The master problem as data: its rows, and the pool of columns known so far.
import type { Instance } from "../instance/instance";
import type { Shift } from "../instance/shifts";
import { plainPrices, type Prices } from "./prices";
import type { Row } from "./rows";
import { ruleRows } from "./rule-rows";
import { tripKey, valuedTrip, type Trip, type TripDay } from "./trips";

export interface Column {
  /** Undefined for a column that stands for an unmet demand or branching row. */
  trip: Trip | undefined;
  value: number;
  /** Its nonzero entries. */
  rows: number[];
  coefficients: number[];
}

export interface TripColumn extends Column {
  trip: Trip;
}

/** By row, and never negative. Rows added since count as zero. */
export type Duals = Float64Array;

export interface Fractional {
  value: number;
  duals: Duals;
  /** The columns in use, and how much of each. */
  support: { column: Column; amount: number }[];
}

/** The master maximises, so a column is worth entering where this is positive. */
export function reducedCost({ value, rows, coefficients }: Column, duals: Duals): number {
  let reduced = value;
  for (let k = 0; k < rows.length && rows[k] < duals.length; k++) reduced -= coefficients[k] * duals[rows[k]];
  return reduced;
}

export class Formulation {
  /** A row keeps its number for good; one that is no longer wanted has the limit Infinity. */
  readonly rows: Row[] = [];
  readonly columns = new Map<string, TripColumn>();
  /** For each demand, the slack variable that gives it up. */
  readonly slacks: Column[];

  /** By customer and by rep: the live rows that a trip may have an entry in. */
  private rowsOfCustomer: number[][];
  private rowsOfRep: number[][];

  /** `slackCost` is what giving up a demand costs. */
  constructor(
    readonly instance: Instance,
    slackCost: number,
  ) {
    this.rowsOfCustomer = Array.from({ length: instance.customerCount }, () => []);
    this.rowsOfRep = instance.reps.map(() => []);
    this.addRows(ruleRows(instance));
    this.slacks = this.rows.flatMap(({ limit }, row) =>
      limit < 0 ? { trip: undefined, value: -slackCost, rows: [row], coefficients: [limit] } : [],
    );
  }

  shiftRow(shift: Shift): number {
    return this.instance.customerCount + shift.index;
  }

  /** Returns their numbers. */
  addRows(rows: Row[]): number[] {
    const firstNew = this.rows.length;
    for (const row of rows) {
      const number = this.rows.push(row) - 1;
      for (const customer of row.measure.customers) this.rowsOfCustomer[customer].push(number);
      if (row.measure.rep) this.rowsOfRep[row.measure.rep.index].push(number);
    }
    for (const column of this.columns.values()) this.enter(column, firstNew);
    return rows.map((_, offset) => firstNew + offset);
  }

  retireRows(numbers: number[]): void {
    if (numbers.length === 0) return;
    const retired = new Set(numbers);
    for (const number of numbers) this.rows[number].limit = Infinity;
    const live = (rows: number[]): number[] => rows.filter((row) => !retired.has(row));
    this.rowsOfCustomer = this.rowsOfCustomer.map(live);
    this.rowsOfRep = this.rowsOfRep.map(live);
    for (const { rows, coefficients } of this.columns.values()) {
      let kept = 0;
      for (let k = 0; k < rows.length; k++) {
        if (retired.has(rows[k])) continue;
        rows[kept] = rows[k];
        coefficients[kept++] = coefficients[k];
      }
      rows.length = coefficients.length = kept;
    }
  }

  /** The pool's column for a trip, added if new. Undefined if the trip breaks a rule. */
  columnFor(days: TripDay[]): TripColumn | undefined {
    const key = tripKey(days);
    const known = this.columns.get(key);
    if (known) return known;
    const trip = valuedTrip(this.instance, days);
    if (!trip) return undefined;
    const column: TripColumn = { trip, value: trip.value, rows: [], coefficients: [] };
    this.enter(column, 0);
    this.columns.set(key, column);
    return column;
  }

  dropColumns(isUnwanted: (column: TripColumn) => boolean): void {
    for (const [key, column] of this.columns) if (isUnwanted(column)) this.columns.delete(key);
  }

  /** Once the pool is well beyond `keep` columns, drops the worst at these duals, unless they are in use. */
  trim(duals: Duals, keep: number, isInUse: (column: Column) => boolean = () => false): void {
    if (this.columns.size < 1.25 * keep) return;
    const reduced = Float64Array.from(this.columns.values(), (column) => reducedCost(column, duals)).sort();
    this.dropColumns((column) => reducedCost(column, duals) < reduced[reduced.length - keep] && !isInUse(column));
  }

  /** Whether a row in force leaves no room for any of this column. */
  isForbidden({ rows }: Column): boolean {
    return rows.some((row) => this.rows[row].limit === 0);
  }

  /** A row with the limit zero forbids outright, whatever its dual. */
  pricesFor(shift: Shift, duals: Duals): Prices {
    const prices = plainPrices(shift);
    this.rows.forEach(({ measure, sign, limit }, row) => {
      if (limit === 0) measure.charge(prices, Infinity);
      else if (duals[row] > 0 && limit < Infinity) measure.charge(prices, sign * duals[row]);
    });
    return prices;
  }

  /** What the rows' limits are worth at these duals: the first part of any bound. */
  limitsValue(duals: Duals): number {
    return duals.reduce(
      (sum, dual, row) => (dual > 0 && this.rows[row].limit < Infinity ? sum + dual * this.rows[row].limit : sum),
      0,
    );
  }

  /** Appends the column's entries in the rows from `firstRow` on, in the order of rows. */
  private enter(column: TripColumn, firstRow: number): void {
    const { days } = column.trip;
    const candidates: number[] = [];
    const collect = (rows: number[]): void => {
      for (let k = rows.length - 1; k >= 0 && rows[k] >= firstRow; k--) candidates.push(rows[k]);
    };
    collect(this.rowsOfRep[days[0].shift.rep.index]);
    for (const { stops } of days) for (const customer of stops) collect(this.rowsOfCustomer[customer]);
    if (candidates.length > 1) candidates.sort((a, b) => a - b);
    candidates.forEach((row, k) => {
      const count = row === candidates[k - 1] ? 0 : this.rows[row].measure.count(column.trip);
      if (count === 0) return;
      column.rows.push(row);
      column.coefficients.push(this.rows[row].sign * count);
    });
  }
}
