// The linear master on one persistent HiGHS model, so that each solve starts from the last basis.
import type { Highs, Model } from "highs";
import { reducedCost, type Column, type Duals, type Formulation, type Fractional } from "./formulation";
import { addEmptyRows, allowSeconds, emptyModel, toHighsColumns } from "./highs-input";

/** Values of HiGHS options. */
const [DUAL_SIMPLEX, PRIMAL_SIMPLEX, DEVEX, EQUILIBRATION] = [1, 4, 1, 2];

const USUAL_OPTIONS = {
  presolve: "off",
  solver: "simplex",
  // Nearly all entries are 1, and the few iterations of a solve do not repay steepest-edge weights.
  simplex_scale_strategy: 0,
  simplex_dual_edge_weight_strategy: DEVEX,
} as const;

/** A node whose master fails keeps its bound for good, and with it the whole proof. So each of these is tried first. */
const FRESH_STARTS = [
  { simplex_strategy: DUAL_SIMPLEX },
  { simplex_strategy: PRIMAL_SIMPLEX, simplex_scale_strategy: EQUILIBRATION },
  { simplex_strategy: DUAL_SIMPLEX, simplex_scale_strategy: EQUILIBRATION, presolve: "on" },
  { solver: "ipm" },
] as const;

export class SimplexMaster {
  /** The model's columns, in its order. The first is the artificial variable, followed by the slacks. */
  columns: Column[] = [];
  /** The artificial variable. It meets every branching row that asks for a minimum, at a penalty, so that the model always has a solution. */
  readonly artificial: Column;

  private readonly model: Model;
  private readonly held = new Set<Column>();
  /** Where the formulation's rows are in the model, in the model's order. */
  private positions = new Map<number, number>();
  /** New columns keep the basis primal feasible; new rows and limits keep it dual feasible. */
  private strategy = DUAL_SIMPLEX;

  constructor(
    private readonly highs: Highs,
    private readonly formulation: Formulation,
    artificialCost: number,
  ) {
    this.model = emptyModel(highs);
    this.model.options.set(USUAL_OPTIONS);
    formulation.rows.forEach(({ limit }, row) => limit < Infinity && this.positions.set(row, this.positions.size));
    addEmptyRows(
      this.model,
      [...this.positions.keys()].map((row) => formulation.rows[row].limit),
    );
    // Where demands may be given up, branching can take a slack away, so the artificial variable stands in for those too.
    const slacks = formulation.instance.giveUpCost < Infinity ? formulation.slacks : [];
    this.artificial = {
      trip: undefined,
      value: slacks.reduce((sum, slack) => sum + slack.value, -artificialCost),
      rows: slacks.flatMap((slack) => slack.rows),
      coefficients: slacks.flatMap((slack) => slack.coefficients),
    };
    this.addColumns([this.artificial, ...formulation.slacks]);
  }

  get rowCount(): number {
    return this.positions.size;
  }

  holds(column: Column): boolean {
    return this.held.has(column);
  }

  /** Returns how many were new. */
  addColumns(columns: Column[]): number {
    const fresh = [...new Set(columns)].filter((column) => !this.held.has(column));
    if (fresh.length === 0) return 0;
    this.model.addCols(toHighsColumns(fresh, this.positions, () => Infinity));
    for (const column of fresh) {
      this.held.add(column);
      this.columns.push(column);
    }
    return fresh.length;
  }

  /** The formulation must have these rows already. */
  addRows(rows: number[]): void {
    const entries = new Map(rows.map((row) => [row, { indices: [] as number[], values: [] as number[] }]));
    const lowest = Math.min(...rows);
    this.columns.forEach((column, index) => {
      for (let k = column.rows.length - 1; k >= 0 && column.rows[k] >= lowest; k--) {
        entries.get(column.rows[k])?.indices.push(index);
        entries.get(column.rows[k])?.values.push(column.coefficients[k]);
      }
    });
    for (const [row, sparse] of entries) {
      this.model.addRow(-Infinity, this.formulation.rows[row].limit, sparse);
      this.positions.set(row, this.positions.size);
    }
    this.strategy = DUAL_SIMPLEX;
  }

  /** Also retires them from the formulation. */
  dropRows(rows: number[]): void {
    if (rows.length === 0) return;
    const indices = rows.map((row) => this.positions.get(row) as number).sort((a, b) => a - b);
    this.model.deleteRows({ kind: "set", indices });
    for (const row of rows) this.positions.delete(row);
    this.positions = new Map([...this.positions.keys()].map((row, position) => [row, position]));
    this.formulation.retireRows(rows);
  }

  dropColumns(isUnwanted: (column: Column) => boolean): void {
    const indices = this.columns.flatMap((column, index) => (column.trip && isUnwanted(column) ? index : []));
    if (indices.length === 0) return;
    this.model.deleteCols({ kind: "set", indices });
    for (const index of indices) this.held.delete(this.columns[index]);
    this.columns = this.columns.filter((column) => this.held.has(column));
  }

  /** Once there are many, keeps the half that is best at these duals, and all that may be in the basis. */
  purge(duals: Duals): void {
    const keep = 2 * this.rowCount + 150;
    if (this.columns.length <= 2 * keep) return;
    const reduced = Float64Array.from(this.columns, (column) => reducedCost(column, duals)).sort();
    const cutoff = Math.min(-1e-4, reduced[Math.max(0, reduced.length - keep)]);
    this.dropColumns((column) => reducedCost(column, duals) < cutoff);
  }

  setLimit(row: number, limit: number): void {
    const position = this.positions.get(row) as number;
    this.formulation.rows[row].limit = limit;
    this.model.changeRowBounds(position, -Infinity, limit);
    if (limit < 0) this.model.changeCoefficient(position, 0, limit);
    this.strategy = DUAL_SIMPLEX;
  }

  /** For the artificial variable or a slack. */
  setCost(column: Column, cost: number): void {
    column.value = -cost;
    this.model.changeColCost(this.columns.indexOf(column), cost);
  }

  setRange(slack: Column, lower: number, upper: number): void {
    this.model.changeColBounds(this.columns.indexOf(slack), lower, upper);
    this.strategy = DUAL_SIMPLEX;
  }

  /** Undefined if time ran out or HiGHS could not solve it, even afresh. */
  solve(seconds: number): Fractional | undefined {
    const { model } = this;
    const { optimal, timeLimit } = this.highs.constants.modelStatus;
    allowSeconds(model, seconds);
    model.options.set("simplex_strategy", this.strategy);
    this.strategy = PRIMAL_SIMPLEX;
    model.raw.run();
    for (const options of FRESH_STARTS) {
      if (model.getModelStatus() === optimal || model.getModelStatus() === timeLimit) break;
      model.clearSolver();
      model.options.set(options);
      model.raw.run();
      model.options.set(USUAL_OPTIONS);
    }
    if (model.getModelStatus() !== optimal) return undefined;

    const { colValue, rowDual } = model.getSolution();
    const duals = new Float64Array(this.formulation.rows.length);
    for (const [row, position] of this.positions)
      if (this.formulation.rows[row].limit < Infinity) duals[row] = Math.max(0, -rowDual[position]);
    const support: Fractional["support"] = [];
    colValue.forEach((amount, index) => amount > 1e-9 && support.push({ column: this.columns[index], amount }));
    return { value: -model.getObjectiveValue(), duals, support };
  }

  dispose(): void {
    this.model.dispose();
  }
}
