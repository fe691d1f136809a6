// Visits per week, as a quota for each week of the plan.
import type { Customer, Quota, Rep } from "../../../model/problem";
import { mayBeVisitedBy, openWindows, worksOn } from "../../../model/rules";
import type { Calendar } from "../calendar";
import { within } from "../columns/column";
import { count, number } from "../columns/numbers";
import { compact } from "../compact";
import type { Table } from "../table";

/** Whether the least visits of each week can be made this many days apart. */
function fits(quotas: Quota[], open: number[], apart: number): boolean {
  let next = 0;
  return quotas.every(({ days, min = 0 }) =>
    Array.from({ length: min }).every(() => {
      const day = open.find((each) => each >= next && days.includes(each));
      next = day! + apart;
      return day !== undefined;
    }),
  );
}

/** Gives the function that adds a row's quotas to its customer. */
export function weeklyVisits(
  table: Table,
  calendar: Calendar,
  reps: Rep[],
): (customer: Customer, place: number) => Customer {
  const { say, sentences, assumptions } = table.context;
  const rates = table.read("visitsPerWeek", within(number, 0, 7));
  const caps = table.read("maxWeeklyVisits", count);

  return (customer, place) => {
    const [rate, cap] = [rates[place], caps[place]];
    if ((rate ?? cap) === undefined) return customer;
    // 0.5 asks for no visit in any one week, and allows one in every other.
    const [least, most] = [Math.floor(rate ?? 0), cap ?? Math.ceil(rate!)];
    if (least > most) table.fail(place, say.minAboveMax(least, most), "maxWeeklyVisits");
    const hasRep = (day: number): boolean => reps.some((rep) => worksOn(rep, day) && mayBeVisitedBy(customer, rep));
    const open = calendar.workingDays.filter((day) => openWindows(customer, day).length > 0 && hasRep(day));
    const fixed = customer.fixedVisits?.map(({ day }) => day) ?? [];
    const quotas = calendar.daysByWeek.map((days) => {
      const [possible, agreed] = [open, fixed].map((list) => list.filter((day) => days.includes(day)).length);
      if (possible < least) assumptions.add(sentences.fewerVisitsInShortWeek);
      return compact({ days, min: Math.min(least, possible) || undefined, max: Math.max(most, agreed) });
    });
    const needed = quotas.reduce((sum, { min = 0 }) => sum + min, 0);
    const inAll = Math.ceil((cap ?? rate!) * calendar.weeks);
    const maxVisits = table.isGiven(place, "maxVisits")
      ? customer.maxVisits!
      : Math.max(inAll, customer.minVisits ?? 0, fixed.length);
    if (needed > maxVisits) table.fail(place, say.minAboveMax(needed, maxVisits), "maxVisits");

    // Nobody who asks for two visits a week means Monday and Tuesday.
    let apart = most === 0 || fixed.length > 0 ? 1 : Math.floor(calendar.daysPerWeek / Math.min(most, cap ?? rate!));
    while (apart > 1 && !fits(quotas, open, apart)) apart--;
    const spacing = table.isGiven(place, "minDaysApart")
      ? customer.minDaysApart
      : apart > 1 && maxVisits > 1
        ? apart
        : undefined;
    return compact({ ...customer, quotas, maxVisits, minDaysApart: spacing });
  };
}
