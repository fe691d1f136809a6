// Who has been visited when, packed into one number so that equal histories meet in a map.
import type { Customer, Problem } from "../../src/model/problem";
import { mostVisits } from "./workday";

const isDated = (customer: Customer) =>
  mostVisits(customer) > 1 || Boolean(customer.fixedVisits?.length || customer.quotas?.length);

const countOn = (days: number[], visits: number[]) => visits.filter((day) => days.includes(day)).length;

/**
 * A customer has a bit for each day where the days of visits matter, and otherwise a single bit. One who keeps to one
 * rep has a further bit, which is set once that rep's days are all chosen.
 */
export function visitLog({ customers, days }: Problem) {
  let size = 1;
  const fields = customers.map((customer) => {
    const dated = isDated(customer);
    const field = { customer, dated, first: size, taken: size * 2 ** (dated ? days : 1) };
    size = field.taken * (customer.sameRep ? 2 : 1);
    return field;
  });

  function daysOf(log: number, k: number): number[] {
    const visits = [];
    let bits = Math.floor((log % fields[k].taken) / fields[k].first);
    for (let day = 1; bits; day++, bits >>>= 1) if (bits & 1) visits.push(day);
    return visits;
  }

  const isTaken = (log: number, k: number) => customers[k].sameRep && Math.floor(log / fields[k].taken) % 2 === 1;

  return {
    /** Every log is below this. */
    size,

    /** What a tour on that day adds to a log. */
    entry: (order: number[], day: number) =>
      order.reduce((sum, k) => sum + fields[k].first * (fields[k].dated ? 2 ** (day - 1) : 1), 0),

    /** The log as the next rep finds it. */
    handedOn: (log: number) =>
      fields.reduce(
        (sum, { customer, taken }, k) =>
          sum + (customer.sameRep && daysOf(log, k).length && !isTaken(log, k) ? taken : 0),
        log,
      ),

    /** The customers, as bits, who cannot take another visit on that day. */
    barred(log: number, day: number): number {
      let bits = 0;
      customers.forEach((customer, k) => {
        const visits = daysOf(log, k);
        const isTooClose = visits.some(
          (other) => other === day || Math.abs(other - day) < (customer.minDaysApart ?? 1),
        );
        const isFull = customer.quotas?.some(
          ({ days, max = Infinity }) => days.includes(day) && countOn(days, visits) >= max,
        );
        if (isTooClose || isFull || isTaken(log, k) || visits.length >= mostVisits(customer)) bits |= 1 << k;
      });
      return bits;
    },

    meetsDemands: (log: number) =>
      customers.every(({ minVisits = 0, fixedVisits = [], quotas = [] }, k) => {
        const visits = daysOf(log, k);
        return (
          visits.length >= minVisits &&
          fixedVisits.every(({ day }) => visits.includes(day)) &&
          quotas.every(({ days, min = 0 }) => countOn(days, visits) >= min)
        );
      }),
  };
}

export type VisitLog = ReturnType<typeof visitLog>;
