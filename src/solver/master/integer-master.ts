// The best plan that can be put together from given columns.
import type { Highs, Model } from "highs";
import type { Instance } from "../instance/instance";
import { withTwin } from "../instance/twins";
import type { Column, Formulation } from "./formulation";
import { addEmptyRows, allowSeconds, emptyModel, toHighsColumns } from "./highs-input";
import { visitsTo } from "./rows";
import { sharedCustomers } from "./same-rep";

const ABSOLUTE_GAP = 1e-5;

export interface IntegerTask {
  columns: Column[];
  /** The formulation's rows to hold. */
  rows: number[];
  /** Only a plan worth more than this is of interest. */
  floor: number;
  seconds: number;
  /** Told of each better plan at once, as a worker inside HiGHS can only be stopped by force. */
  onPlan(columns: Column[]): void;
}

/** Gives each rep who could keep a customer a variable, which the rep's visits need. Returns how many there are. */
function addRepChoices(model: Model, instance: Instance, columns: Column[]): number {
  let next = columns.length;
  const support = columns.map((column) => ({ column, amount: 1 }));
  for (const [customer, byRep] of sharedCustomers(instance, support)) {
    const choices = [...byRep.keys()].map((rep) => {
      model.addCol(0, 0, 1, { indices: [], values: [] });
      const { count } = visitsTo(withTwin(instance, customer), (shift) => shift.rep === rep);
      const visits = columns.map(({ trip }) => (trip ? count(trip) : 0));
      const indices = [...visits.keys()].filter((index) => visits[index] > 0);
      const values = indices.map((index) => visits[index]);
      model.addRow(-Infinity, 0, { indices: [...indices, next], values: [...values, -instance.maxVisits[customer]] });
      return next++;
    });
    model.addRow(-Infinity, 1, { indices: choices, values: choices.map(() => 1) });
  }
  return next - columns.length;
}

/** Returns a value that no plan from these columns exceeds: at least the floor, and Infinity if HiGHS did not finish. */
export function solveInteger(highs: Highs, formulation: Formulation, task: IntegerTask): number {
  const { columns, rows, floor } = task;
  const limits = rows.map((row) => formulation.rows[row].limit);
  if (columns.length === 0) return Infinity;
  const { modelStatus, variableType, callbackType } = highs.constants;
  const model = emptyModel(highs);
  try {
    addEmptyRows(model, limits);
    model.addCols(toHighsColumns(columns, new Map(rows.map((row, position) => [row, position])), () => 1));
    const count = columns.length + addRepChoices(model, formulation.instance, columns);
    const all = { kind: "range", from: 0, to: count - 1 } as const;
    model.changeColsIntegrality(all, new Int32Array(count).fill(variableType.integer));
    model.options.set({
      mip_rel_gap: 0,
      mip_abs_gap: ABSOLUTE_GAP,
      mip_feasibility_tolerance: 1e-8,
      objective_bound: -floor,
    });

    allowSeconds(model, task.seconds);
    const report = (amounts: Float64Array): void => task.onPlan(columns.filter((_, index) => amounts[index] > 0.5));
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => void (data.mip_solution && report(data.mip_solution)),
    });
    if (status === modelStatus.infeasible || status === modelStatus.objectiveBound) return floor;
    if (status !== modelStatus.optimal) return Infinity;
    report(model.getSolution().colValue);
    return Math.max(floor, ABSOLUTE_GAP - model.getObjectiveValue());
  } finally {
    model.dispose();
  }
}
