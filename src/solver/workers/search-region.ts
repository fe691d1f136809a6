import type { Problem } from "../../model/problem";
import { compile, type CompileOptions, type NumberedTour } from "../instance/instance";
import { residualCustomer } from "../../model/residual";
import { Annealer, type Stretch, type StretchResult } from "../search/annealer";
import type { ScoredTours } from "../search/saved-plan";
import type { Region } from "./protocol";

function renumbered(
  tours: NumberedTour[],
  rep: (index: number) => number,
  customer: (index: number) => number,
): NumberedTour[] {
  return tours.map((tour) => ({ ...tour, rep: rep(tour.rep), stops: tour.stops.map(customer) }));
}

/** Anneals a region as a problem of its own, whose travel times fit the processor's cache. */
export function searchRegion(
  problem: Problem,
  { reps, customers, settled }: Region,
  stretch: Stretch,
  { travel, giveUpCost, tuning }: Required<Omit<CompileOptions, "alwaysTabulate">>,
  seed: number,
): StretchResult {
  const part: Problem = {
    ...problem,
    reps: reps.map((rep) => problem.reps[rep]),
    customers: customers.map((k) => residualCustomer(problem, problem.customers[k], settled.get(k) ?? [])),
  };
  const further = (problem.places ?? []).map((_, k) => problem.customers.length + k);
  const places = Int32Array.from([...reps, ...[...customers, ...further].map((k) => problem.reps.length + k)]);
  const instance = compile(part, {
    giveUpCost,
    tuning,
    travel: (from, to) => travel(places[from], places[to]),
    alwaysTabulate: true,
  });
  const positions = new Map(customers.map((customer, position) => [customer, position]));
  const start = renumbered(
    stretch.start,
    (rep) => reps.indexOf(rep),
    (customer) => positions.get(customer) as number,
  );
  const result = new Annealer(instance, seed).run({ ...stretch, start });

  const inWhole = (tours: NumberedTour[]): NumberedTour[] =>
    renumbered(
      tours,
      (rep) => reps[rep],
      (k) => customers[k],
    );
  const scored = (plan: ScoredTours): ScoredTours => ({ ...plan, tours: inWhole(plan.tours) });
  return { ...result, last: scored(result.last), best: scored(result.best), seen: inWhole(result.seen) };
}
