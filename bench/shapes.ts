// What turns the plain week, which has more customers than time, into the problems that real teams have.
import type { Adjustment, Customer, Problem, Rep } from "../src/model/problem";
import { travelHours } from "../src/model/travel";
import type { Random } from "./random";

export type Shape = (week: Problem, random: Random) => Problem;

const withCustomers = (
  problem: Problem,
  change: (customer: Customer, index: number) => Partial<Customer>,
): Problem => ({
  ...problem,
  customers: problem.customers.map((customer, index) => ({ ...customer, ...change(customer, index) })),
});

const withReps = (problem: Problem, change: Partial<Rep>): Problem => ({
  ...problem,
  reps: problem.reps.map((rep) => ({ ...rep, ...change })),
});

const weekdaysOf = (week: number): number[] => [1, 2, 3, 4, 5].map((day) => day + 7 * week);

const weeksOf = ({ days }: Problem): number[][] =>
  Array.from({ length: Math.ceil(days / 7) }, (_, week) => weekdaysOf(week));

/** One of the two reps nearest to each customer, mostly the nearer. */
function owners(problem: Problem, random: Random): string[] {
  const { reps, customers } = problem;
  const hours = travelHours(problem);
  return customers.map((_, k) => {
    const drives = reps.map(({ id }, rep) => ({ id, hours: hours(rep, reps.length + k) * random.between(1, 1.3) }));
    return drives.reduce((a, b) => (b.hours < a.hours ? b : a)).id;
  });
}

export const inWeeks =
  (weeks: number): Shape =>
  (week) => {
    const problem = { ...week, days: 7 * weeks - 2 };
    return withReps(problem, { days: weeksOf(problem).flat() });
  };

export const alwaysOpen: Shape = (week) => withCustomers(week, () => ({ windows: undefined }));

export const equalProfits =
  (profit: number): Shape =>
  (week) =>
    withCustomers(week, () => ({ profit }));

export const mustVisitAll: Shape = (week) => withCustomers(week, () => ({ profit: 0, minVisits: 1 }));

export const worksAgreement: Shape = (week) =>
  withReps(week, {
    from: 7,
    to: 18.5,
    maxDailyHours: 9,
    maxTotalHours: 38,
    break: { duration: 0.5, from: 11.5, to: 13.5 },
  });

export const shortCalls: Shape = (week, random) =>
  withCustomers(week, ({ profit }) => ({
    profit: Math.ceil(profit / 6),
    duration: random.pick([10, 15, 20]) / 60,
    windows: undefined,
  }));

/** Team orienteering: no visit takes time and driving is free, so only the length of a tour counts. */
export const orienteering: Shape = (week) => ({
  ...withCustomers(withReps(week, { days: [1, 2, 3] }), () => ({ duration: 0, windows: undefined })),
  costPerHour: 0,
});

export const territories: Shape = (week, random) => {
  const owner = owners(week, random);
  return withCustomers(week, (_, k) => ({ reps: [owner[k]] }));
};

/** The best customers may be seen every week, and the next best every other week. */
export const repeats: Shape = (problem) =>
  withCustomers(problem, ({ profit }) =>
    profit > 360 ? { maxVisits: 4, minDaysApart: 5 } : profit > 210 ? { maxVisits: 2, minDaysApart: 10 } : {},
  );

/** A visit is worth less the earlier it is than its due day, and a little less for each day after it. */
function dueAround(due: number, days: number[], profit: number): Adjustment[] {
  const loss = (day: number): number => Math.min(0.8, day < due ? 0.12 * (due - day) : 0.05 * (day - due));
  return days.filter((day) => day !== due).map((day) => ({ amount: -Math.round(profit * loss(day)), days: [day] }));
}

/** Visit rhythms: due days on most customers, at most one visit a week, one rep for all, and a bonus for the owner. */
export const rhythms: Shape = (problem, random) => {
  const weeks = weeksOf(problem);
  const owner = owners(problem, random);
  return withCustomers(problem, ({ profit }, k) => {
    const weeksApart = Math.min(weeks.length, profit > 360 ? 1 : profit > 210 ? 2 : 4);
    const cycles = Array.from({ length: weeks.length / weeksApart }, (_, cycle) =>
      weeks.slice(cycle * weeksApart, (cycle + 1) * weeksApart).flat(),
    );
    const due = random.integer(0, cycles[0].length - 1);
    const byDay = random.chance(0.85) ? cycles.flatMap((days) => dueAround(days[due], days, profit)) : [];
    return {
      adjustments: [...byDay, { amount: 30, reps: [owner[k]] }],
      ...(cycles.length > 1 && {
        maxVisits: cycles.length,
        minDaysApart: 3,
        quotas: cycles.map((days) => ({ days, max: 1 })),
        sameRep: true,
      }),
    };
  });
};
