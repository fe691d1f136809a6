// The optimum of a larger problem with short tours: list every tour, and let a mixed-integer program choose among them.
import type { Highs } from "highs";
import type { TourDraft } from "../../src/model/plan";
import type { Problem } from "../../src/model/problem";
import { EPSILON } from "./clock";
import { dayTours, type DayTour } from "./day-tours";
import { driveTable } from "./drives";
import { upTo } from "./random-problem";
import { hourLimitsOf, mostVisits } from "./workday";

interface Choice extends DayTour {
  name: string;
  base: number;
  day: number;
}

const sumOf = (choices: Choice[], weight: (choice: Choice) => number = () => 1) =>
  [
    "0 nothing",
    ...choices.map((choice) => `${weight(choice) < 0 ? "-" : "+"} ${Math.abs(weight(choice))} ${choice.name}`),
  ].join("\n");

function* between(total: string, least = 0, most = Infinity): Generator<string> {
  if (least > 0) yield `${total} >= ${least}`;
  if (most < Infinity) yield `${total} <= ${most}`;
}

const on = (choices: Choice[], days: number[]) => choices.filter(({ day }) => days.includes(day));

function* repRows(problem: Problem, base: number, tours: Choice[]): Generator<string> {
  const { maxTours, minVisits, maxVisits } = problem.reps[base];
  for (const day of upTo(problem.days)) yield* between(sumOf(on(tours, [day])), 0, 1);
  yield* between(sumOf(tours), 0, maxTours);
  yield* between(
    sumOf(tours, (tour) => tour.visits),
    minVisits,
    maxVisits,
  );
  for (const [limit, { max }] of hourLimitsOf(problem, base).entries())
    yield* between(
      sumOf(tours, (tour) => tour.hours[limit]),
      0,
      max + EPSILON,
    );
}

function* customerRows(problem: Problem, k: number, visits: Choice[]): Generator<string> {
  const customer = problem.customers[k];
  const most = mostVisits(customer);
  yield* between(sumOf(visits), customer.minVisits, most);
  for (const { days, min, max } of customer.quotas ?? []) yield* between(sumOf(on(visits, days)), min, max);
  for (const { day } of customer.fixedVisits ?? []) yield* between(sumOf(on(visits, [day])), 1);
  if (most <= 1) return;
  const apart = Math.max(1, customer.minDaysApart ?? 1);
  for (const first of upTo(problem.days))
    yield* between(sumOf(visits.filter(({ day }) => day >= first && day < first + apart)), 0, 1);
  if (!customer.sameRep) return;
  // A visit by one rep on a day rules out all visits by the others.
  for (const base of problem.reps.keys())
    for (const day of upTo(problem.days)) {
      const rivals = visits.filter((visit) => visit.base !== base || visit.day === day);
      yield* between(
        sumOf(rivals, (visit) => (visit.base === base ? most : 1)),
        0,
        most,
      );
    }
}

/** Knows neither nights nor locks. `optimum` is null where no plan keeps every rule. */
export function bestOfAllTours(highs: Highs, problem: Problem): { optimum: number | null; tours: TourDraft[] } {
  const { reps, customers } = problem;
  if (problem.lockedTours?.length || reps.some((rep) => rep.overnight)) throw new Error("Nights or locks");
  const drives = driveTable(problem);
  const choices = reps
    .flatMap((_, base) =>
      upTo(problem.days).flatMap((day) => dayTours(problem, drives, base, day).map((tour) => ({ ...tour, base, day }))),
    )
    .map((tour, index): Choice => ({ ...tour, name: `t${index}` }));
  const rows = [
    ...reps.flatMap((_, base) => [
      ...repRows(
        problem,
        base,
        choices.filter((tour) => tour.base === base),
      ),
    ]),
    ...customers.flatMap((_, k) => [
      ...customerRows(
        problem,
        k,
        choices.filter((tour) => tour.order.includes(k)),
      ),
    ]),
  ];
  const objective = sumOf(choices, (tour) => Number(tour.value.toFixed(9)));
  const names = ["nothing", ...choices.map(({ name }) => name)];
  const model = ["Maximize", objective, "Subject To", ...rows, "Binaries", ...names, "End"].join("\n");
  // Presolve takes far longer on this many columns than it saves.
  const { Status, Columns } = highs.solve(model, { mip_rel_gap: 0, presolve: "off" });
  if (Status === "Infeasible") return { optimum: null, tours: [] };
  if (Status !== "Optimal") throw new Error(Status);
  const chosen = choices.filter(({ name }) => Columns[name].Primal > 0.5);
  return {
    optimum: chosen.reduce((sum, tour) => sum + tour.value, 0),
    tours: chosen.map(({ base, day, order }) => ({
      rep: reps[base].id,
      day,
      stops: order.map((k) => customers[k].id),
    })),
  };
}
