// What a fractional solution can be split on. Each choice becomes a row of the master, which pricing charges or obeys.
// Once the drives of every shift are whole, so is the solution: no customer has two visits in one shift.
import type { Instance } from "../instance/instance";
import type { Shift } from "../instance/shifts";
import { withTwin } from "../instance/twins";
import type { Column, Fractional } from "../master/formulation";
import { anyShift, atLeast, atMost, drivesAlong, forEachDrive, toursBy, visitsBy, visitsTo } from "../master/rows";
import type { Measure, Row } from "../master/rows";
import { sharedCustomers } from "../master/same-rep";
import { isWhole } from "./column-generation";

/** Two rows, of which every plan keeps one and the solution neither. */
export interface Split {
  /** The same for the same pair of measures. */
  key: string;
  rows: () => [down: Row, up: Row];
  /** Those of the two rows. */
  limits: [down: number, up: number];
}

interface Tally {
  amount: number;
  measure: () => Measure;
}

/** Either the rep with most of a shared customer's visits makes none of them, or no one else makes any. */
function sameRepSplits(instance: Instance, { support }: Fractional): Split[] {
  const shared = [...sharedCustomers(instance, support)].map(([customer, byRep]) => {
    const [[rep], [, second]] = [...byRep].sort((a, b) => b[1] - a[1]);
    return { customer, rep, second };
  });
  return shared
    .sort((a, b) => b.second - a.second)
    .map(({ customer, rep }): Split => {
      const none = (isTheRep: boolean): Row =>
        atMost(
          visitsTo(withTwin(instance, customer), (shift) => (shift.rep === rep) === isTheRep),
          0,
        );
      return { key: `only ${rep.index} for ${customer}`, rows: () => [none(true), none(false)], limits: [0, 0] };
    });
}

function fractionalSplits(tallies: Map<string, Tally>): Split[] {
  const evenness = ({ amount }: Tally): number => Math.abs(amount - Math.floor(amount) - 0.5);
  return [...tallies]
    .filter(([, { amount }]) => !isWhole(amount))
    .sort((a, b) => evenness(a[1]) - evenness(b[1]))
    .map(([key, { amount, measure }]) => ({
      key,
      rows: () => [atMost(measure(), Math.floor(amount)), atLeast(measure(), Math.ceil(amount))],
      limits: [Math.floor(amount), -Math.ceil(amount)],
    }));
}

/** The splits in groups, those that change most first. */
export function possibleSplits(instance: Instance, solution: Fractional): Split[][] {
  const groups = Array.from({ length: 6 }, () => new Map<string, Tally>());
  const [totals, visits, byRep, byShift, drives, drivesByShift] = groups;
  for (const { column, amount } of solution.support) {
    if (!column.trip) continue;
    const count = (group: Map<string, Tally>, key: string, measure: () => Measure): void => {
      const tally = group.get(key) ?? { amount: 0, measure };
      tally.amount += amount;
      group.set(key, tally);
    };
    for (const { shift, stops } of column.trip.days) {
      const { rep } = shift;
      const isThis = (other: Shift): boolean => other === shift;
      const hasOthers = shift.days.length < rep.days.length;
      count(totals, `tours by ${rep.index}`, () => toursBy(rep));
      if (hasOthers) count(byShift, `tours in ${shift.index}`, () => toursBy(rep, isThis));
      for (const customer of stops) {
        if (rep.hourLimits.length > 0 && instance.isCounted[customer])
          count(totals, `visits by ${rep.index}`, () => visitsBy(rep));
        count(visits, `visits ${customer}`, () => visitsTo([customer]));
        if (instance.reps.length > 1)
          count(byRep, `visits ${customer} by ${rep.index}`, () => visitsTo([customer], (other) => other.rep === rep));
        if (hasOthers) count(byShift, `visits ${customer} in ${shift.index}`, () => visitsTo([customer], isThis));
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
  return [sameRepSplits(instance, solution), ...groups.map(fractionalSplits)].filter((group) => group.length > 0);
}

/** A demand that is given up in part. */
export function fractionalSlack({ support }: Fractional, slacks: Column[]): Column | undefined {
  return support.find(({ column, amount }) => !column.trip && !isWhole(amount) && slacks.includes(column))?.column;
}
