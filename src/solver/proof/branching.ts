// What a fractional solution can be split on. Each choice becomes a row of the master, which pricing charges or obeys.
// Once the drives of every shift are whole, so is the solution: no customer has two visits in one shift.
import type { Instance } from "../instance/instance";
import type { Shift } from "../instance/shifts";
import type { Column, Fractional } from "../master/formulation";
import { anyShift, drivesAlong, forEachDrive, toursBy, visitsBy, visitsTo, type Measure } from "../master/rows";
import { isWhole } from "./column-generation";

export interface Split {
  /** The same for the same measure. */
  key: string;
  amount: number;
  measure: () => Measure;
}

/** The fractional measures in groups, those that change most first. */
export function possibleSplits(instance: Instance, { support }: Fractional): Split[][] {
  const groups = Array.from({ length: 6 }, () => new Map<string, Split>());
  const [totals, visits, byRep, byShift, drives, drivesByShift] = groups;
  for (const { column, amount } of support) {
    if (!column.trip) continue;
    const count = (group: Map<string, Split>, key: string, measure: () => Measure): void => {
      const split = group.get(key) ?? { key, amount: 0, measure };
      split.amount += amount;
      group.set(key, split);
    };
    for (const { shift, stops } of column.trip.days) {
      const { rep } = shift;
      const isThis = (other: Shift): boolean => other === shift;
      const hasOthers = shift.days.length < rep.days.length;
      count(totals, `tours by ${rep.index}`, () => toursBy(rep));
      if (hasOthers) count(byShift, `tours in ${shift.index}`, () => toursBy(rep, isThis));
      for (const customer of stops) {
        if (rep.maxTotalHours < Infinity) count(totals, `visits by ${rep.index}`, () => visitsBy(rep));
        count(visits, `visits ${customer}`, () => visitsTo(customer));
        if (instance.reps.length > 1)
          count(byRep, `visits ${customer} by ${rep.index}`, () => visitsTo(customer, (other) => other.rep === rep));
        if (hasOthers) count(byShift, `visits ${customer} in ${shift.index}`, () => visitsTo(customer, isThis));
      }
    }
    forEachDrive(column.trip, (from, to, afterNight, shift) => {
      const [drive, customer, key] = [
        { from, to, afterNight },
        Math.min(from, to),
        `drive ${from} ${to} ${afterNight}`,
      ];
      count(drives, key, () => drivesAlong(drive, customer, anyShift));
      count(drivesByShift, `${key} in ${shift.index}`, () => drivesAlong(drive, customer, (other) => other === shift));
    });
  }
  const evenness = ({ amount }: Split): number => Math.abs(amount - Math.floor(amount) - 0.5);
  return groups
    .map((group) =>
      [...group.values()].filter(({ amount }) => !isWhole(amount)).sort((a, b) => evenness(a) - evenness(b)),
    )
    .filter((group) => group.length > 0);
}

/** A demand that is given up in part. */
export function fractionalSlack({ support }: Fractional, slacks: Column[]): Column | undefined {
  return support.find(({ column, amount }) => !column.trip && !isWhole(amount) && slacks.includes(column))?.column;
}
