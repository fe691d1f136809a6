// Duals and columns to begin smooth column generation with.
import { spanOf, type Shift } from "../instance/shifts";
import { reducedCost, type Duals, type Formulation, type Fractional } from "../master/formulation";
import type { VisitPrices } from "../instance/visit-prices";

/** Of the price of time, the share that a limit on hours is thought to bear. */
const HOURS_SHARE = 0.8;
const COLUMNS_CARRIED_BY_CUSTOMER = 4;

export function firstDuals(formulation: Formulation, { price, timePrice }: VisitPrices): Duals {
  const { instance, rows } = formulation;
  const duals = new Float64Array(rows.length);
  const rowOf = new Map(rows.map(({ name }, row) => [name, row]));
  price.forEach((amount, customer) => {
    const surplus = instance.profit[customer] - amount;
    const row = surplus > 0 ? customer : rowOf.get(`least ${customer}`);
    if (row !== undefined) duals[row] = Math.abs(surplus);
  });
  for (const shift of instance.shifts) {
    const hoursRow = rowOf.get(`hours ${shift.rep.index}`);
    if (hoursRow === undefined)
      duals[formulation.shiftRow(shift)] = timePrice * Math.min(spanOf(shift), shift.maxHours);
    else duals[hoursRow] = HOURS_SHARE * timePrice;
  }
  return duals;
}

const isPartOf = (shift: Shift, merged: Shift): boolean =>
  shift.rep === merged.rep && merged.days.includes(shift.days[0]);

/** Copies the best columns of a relaxation to every day that they fit, and returns its duals. */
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
  const byName = new Map(merged.rows.map(({ name }, row) => [name, duals[row]]));
  const realNames = new Set(real.rows.map(({ name }) => name));
  for (const shift of shifts) {
    const whole = merged.instance.shifts.find((other) => isPartOf(shift, other)) as Shift;
    // A price for hours that has no row any more goes to the day.
    const name = `hours ${shift.rep.index}`;
    const hourPrice = realNames.has(name) ? 0 : (byName.get(name) ?? 0);
    result[real.shiftRow(shift)] = duals[merged.shiftRow(whole)] + hourPrice * shift.repDay.longestTour;
  }
  real.rows.forEach(({ name }, row) => name && (result[row] = byName.get(name) ?? 0));
  return result;
}
