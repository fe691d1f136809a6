// A visit that the planner has placed by hand comes before the limits that only the rhythm or the owner's claim made.
import type { CountLimit, CustomerOrigin, Origins } from "./origins";
import type { Customer, Problem } from "./problem";
import { allDays, daysApart, mostVisits } from "./rules";

export interface PlacedVisit {
  customer: string;
  rep: string;
  day: number;
}

type Slot = Pick<PlacedVisit, "rep" | "day">;

/** Lets further reps make these visits. Any other visit of theirs earns nothing, so the rest stay with the owner. */
export function withReps(customer: Customer, visits: Slot[], days: number[]): Customer {
  const ofGuests = visits.filter(({ rep }) => !customer.reps!.includes(rep));
  const guests = [...new Set(ofGuests.map(({ rep }) => rep))].sort();
  if (guests.length === 0) return customer;
  const reps = [...customer.reps!, ...guests];
  if (mostVisits(customer) <= new Set(ofGuests.map(({ day }) => day)).size) return { ...customer, reps };
  const { profit, adjustments = [] } = customer;
  const most = adjustments.reduce((sum, { amount }) => sum + Math.max(0, amount), Math.max(0, profit));
  const barred = guests.map((guest) => ({
    amount: -Math.ceil(most + 1),
    reps: [guest],
    days: days.filter((day) => !visits.some((visit) => visit.rep === guest && visit.day === day)),
  }));
  return { ...customer, reps, adjustments: [...adjustments, ...barred] };
}

function withDays(customer: Customer, { days: closed, windows }: CustomerOrigin, days: number[]): Customer {
  const opened = windows.flatMap((window) => {
    const own = days.filter((day) => closed.includes(day) && (window.days?.includes(day) ?? true));
    return own.length ? { ...window, days: own } : [];
  });
  return opened.length ? { ...customer, windows: [...opened, ...(customer.windows ?? [])] } : customer;
}

/** Each limit gives way as far as these days need it to. */
function withCounts(customer: Customer, limits: CountLimit[], days: number[]): Customer {
  const changes: Partial<Customer> = {};
  if (limits.includes("maxVisits") && days.length > mostVisits(customer)) changes.maxVisits = days.length;
  const closest = Math.min(...days.slice(1).map((day, k) => day - days[k]));
  if (limits.includes("minDaysApart") && closest < daysApart(customer)) changes.minDaysApart = closest;
  const within = (some: number[]): number => days.filter((day) => some.includes(day)).length;
  if (limits.includes("quotas") && customer.quotas?.some((quota) => within(quota.days) > quota.max!))
    changes.quotas = customer.quotas.map((quota) => ({ ...quota, max: Math.max(quota.max!, within(quota.days)) }));
  return Object.keys(changes).length ? { ...customer, ...changes } : customer;
}

/** The problem, and each customer in it, stays the same object where nothing has to give way. */
export function withOverrides(problem: Problem, origins: Origins, visits: PlacedVisit[]): Problem {
  const byCustomer = new Map<string, Slot[]>();
  const team = new Set(problem.reps.map(({ id }) => id));
  for (const visit of visits)
    if (visit.day <= problem.days && team.has(visit.rep))
      byCustomer.set(visit.customer, [...(byCustomer.get(visit.customer) ?? []), visit]);
  const everyDay = allDays(problem);

  const customers = problem.customers.map((customer) => {
    const placed = byCustomer.get(customer.id);
    if (!placed) return customer;
    const days = [...new Set([...placed, ...(customer.fixedVisits ?? [])].map(({ day }) => day))].sort((a, b) => a - b);
    return (origins.customers.get(customer.id) ?? []).reduce((lifted, origin) => {
      if (origin.rule === "notDue") return withDays(lifted, origin, days);
      if (origin.rule === "rhythm") return withCounts(lifted, origin.limits, days);
      if (origin.rule !== "owner") return lifted;
      return withReps(
        lifted,
        placed.filter(({ rep }) => origin.allowed?.includes(rep) ?? true),
        everyDay,
      );
    }, customer);
  });
  return customers.every((customer, k) => customer === problem.customers[k]) ? problem : { ...problem, customers };
}
