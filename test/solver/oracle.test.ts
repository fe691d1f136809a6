// Whole runs against brute force, on random mixes of all rules.
import { expect, test } from "vitest";
import { Random } from "../../bench/random";
import { demandKey, demandsOf, withoutDemands } from "../../src/model/demands";
import { customer, lineProblem, rep } from "../model/line-problem";
import { randomProblem } from "../oracle/random-problem";
import { expectOptimum } from "./expectations";
import { seeds, solve } from "./helpers";
import { optimumOf, randomMix } from "./random-cases";

const keepingOnly = (problem, kept) =>
  withoutDemands(
    problem,
    demandsOf(problem).filter((demand) => !kept.map(demandKey).includes(demandKey(demand))),
  );

async function expectSameAnswer(problem, seed) {
  const plan = await solve(problem, { seed });
  expectOptimum(problem, plan, optimumOf(problem));
  if (plan.status === "infeasible") expect(optimumOf(keepingOnly(problem, plan.conflicts))).toBeNull();
}

test.each(seeds(100))("the same optimum and status, and conflicts that really conflict: seed %i", (seed) =>
  expectSameAnswer(randomMix(seed), seed),
);

test.each([421, 479])("a locked tour that conflicts only together with a fixed time: seed %i", (seed) =>
  expectSameAnswer(randomProblem(seed), seed),
);

test.each([
  ["one rep for all visits", {}, { sameRep: true }, 160],
  ["a quota", {}, { quotas: [{ days: [1, 3], max: 1 }] }, 160],
  ["the hours of some days", { hourLimits: [{ days: [1, 2], max: 5 }] }, {}, 180],
  ["the rep's visits", { maxVisits: 1 }, {}, 180],
  ["the rep's visits, unless it is a meeting", { maxVisits: 1 }, { meeting: true }, 260],
])("a locked visit counts toward %s", async (_, repFields, customerFields, optimum) => {
  const reps = [rep({ days: [1, 2], ...repFields }), rep({ id: "other", x: 1, days: [3] })];
  const lockedTours = [{ rep: "R", day: 1, stops: ["A"] }];
  const problem = lineProblem(reps, [customer("A", 1, { maxVisits: 3, ...customerFields })], { days: 3, lockedTours });
  expectOptimum(problem, await solve(problem), optimum);
});

/** The problem with its places in this order, which may include new ones, as a matrix or with known drives. */
function rearranged(problem, reps, customers) {
  const { places = [] } = problem;
  const before = [...problem.reps, ...problem.customers, ...places];
  const old = [...reps, ...customers, ...places].map((place) => before.indexOf(place));
  const { hours, known } = problem.travel;
  const travel = { ...problem.travel };
  if (hours) travel.hours = old.map((from) => old.map((to) => hours[from]?.[to] ?? null));
  if (known) travel.known = known.map(([from, to, time]) => [old.indexOf(from), old.indexOf(to), time]);
  return { ...problem, travel, reps, customers };
}

test.each(seeds(20, 40_000))("shuffled rows and a rep who can reach no one change nothing: seed %i", async (seed) => {
  const problem = randomMix(seed);
  const random = new Random(seed);
  const shuffled = (items) =>
    items
      .map((item) => [random.next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const remote = { id: "remote", from: 8, to: 17, x: 1e6, y: 1e6, lat: -45, lon: 170 };
  const changed = rearranged(problem, shuffled([...problem.reps, remote]), shuffled(problem.customers));
  expectOptimum(changed, await solve(changed), optimumOf(problem));
});
