// Duals and columns to begin smooth column generation with.
import { spanOf, type Shift } from "../instance/shifts";
import { reducedCost, type Duals, type Formulation, type Fractional } from "../master/formulation";
import type { FirstBound } from "./first-bound";

const COLUMNS_CARRIED_BY_CUSTOMER = 4;

export function firstDuals(formulation: Formulation, { surplus, hourValue }: FirstBound): Duals {
  const duals = new Float64Array(formulation.rows.length);
  duals.set(surplus);
  for (const shift of formulation.instance.shifts) duals[formulation.shiftRow(shift)] = hourValue * spanOf(shift);
  return duals;
}

const isPartOf = (shift: Shift, merged: Shift): boolean =>
  shift.rep === merged.rep && merged.days.includes(shift.days[0]);

/** Copies the best columns of the problem with merged days to every day that they fit, and returns its duals. */
export function carriedOver(merged: Formulation, { duals }: Fractional, real: Formulation): Duals {
  const { customerCount, shifts } = real.instance;
  const best = [...merged.columns.values()]
    .map((column) => ({ trip: column.trip, reduced: reducedCost(column, duals) }))
    .sort((a, b) => b.reduced - a.reduced)
    .slice(0, COLUMNS_CARRIED_BY_CUSTOMER * customerCount);
  const result = new Float64Array(real.rows.length);
  for (const { trip } of best)
    for (const first of shifts.filter((shift) => isPartOf(shift, trip.days[0].shift))) {
      const run: Shift[] = [];
      for (let shift: Shift | undefined = first; shift && run.length < trip.days.length; shift = shift.next)
        run.push(shift);
      if (run.length === trip.days.length)
        real.columnFor(trip.days.map(({ stops }, day) => ({ shift: run[day], stops })));
    }

  result.set(duals.subarray(0, customerCount));
  for (const shift of shifts) {
    const whole = merged.instance.shifts.find((other) => isPartOf(shift, other)) as Shift;
    result[real.shiftRow(shift)] = duals[merged.shiftRow(whole)];
  }
  const byName = new Map(merged.rows.map(({ name }, row) => [name, duals[row]]));
  real.rows.forEach(({ name }, row) => name && (result[row] = byName.get(name) ?? 0));
  return result;
}
