// The solver against brute force, on random mixes of all rules.
import { afterAll, describe, expect, test } from "vitest";
import { checkPlan } from "../../src/model/check";
import { demandsOf, withoutDemands } from "../../src/model/demands";
import { solverOn } from "../../src/solver/run/solver";
import { Random } from "../../src/solver/search/random";
import { bruteForce } from "../oracle/brute-force";
import { randomProblem } from "../oracle/random-problem";
import { AMPLE_SECONDS, BRANCHING_ALONE, inProcess, prove, seeds } from "./helpers";

const solver = solverOn(inProcess());
afterAll(() => solver.dispose());

const solve = (problem, options = {}) => solver.solve(problem, { timeLimit: AMPLE_SECONDS, ...options });
const withoutLocks = (seed) => ({ ...randomProblem(seed), lockedTours: undefined });
const keepingOnly = (problem, kept) =>
  withoutDemands(
    problem,
    demandsOf(problem).filter((demand) => !kept.some((other) => JSON.stringify(other) === JSON.stringify(demand))),
  );

function expectOptimum(problem, plan, optimum) {
  expect(plan.incidents).toBeUndefined();
  expect(plan.status).toBe(optimum === null ? "infeasible" : "optimal");
  if (optimum === null) return;
  expect(Math.abs(plan.value - optimum)).toBeLessThan(0.01);
  expect(plan.bound).toBeGreaterThan(optimum - 1e-4);
  expect(checkPlan(problem, plan)).toEqual([]);
}

// In the last two, a locked tour conflicts only together with a fixed time.
test.each([...seeds(120), 421, 479])(
  "the same optimum and status, and conflicts that really conflict: seed %i",
  async (seed) => {
    const problem = randomProblem(seed);
    const plan = await solve(problem, { seed });
    expectOptimum(problem, plan, bruteForce(problem).optimum);
    if (plan.status === "infeasible") expect(bruteForce(keepingOnly(problem, plan.conflicts)).optimum).toBeNull();
  },
);

describe.each([
  ["branching alone", BRANCHING_ALONE, 10_000],
  ["cuts and enumeration", { fewCustomers: Infinity, cuts: true, enumeration: true }, 20_000],
  ["the smooth master first", { fewCustomers: 0, cuts: true, enumeration: true }, 30_000],
])("the proof with %s", (_, tuning, firstSeed) => {
  test.each(seeds(60, firstSeed))("finds the optimum, and no bound on the way is below it: seed %i", (seed) => {
    const problem = withoutLocks(seed);
    const optimum = bruteForce(problem).optimum ?? -Infinity;
    const { bounds, value } = prove(problem, tuning);
    expect(Math.min(...bounds)).toBeGreaterThanOrEqual(optimum - 1e-4);
    expect(bounds.at(-1)).toBeLessThanOrEqual(optimum + 0.01);
    expect(value).toBeGreaterThanOrEqual(optimum - 0.01);
    expect(value).toBeLessThanOrEqual(optimum + 1e-4);
  });
});

/** The problem with its places in this order, which may include new ones, as a matrix or with known drives. */
function rearranged(problem, reps, customers) {
  const old = [...reps, ...customers].map((place) => [...problem.reps, ...problem.customers].indexOf(place));
  const { hours, known } = problem.travel;
  const travel = { ...problem.travel };
  if (hours) travel.hours = old.map((from) => old.map((to) => hours[from]?.[to] ?? null));
  if (known) travel.known = known.map(([from, to, time]) => [old.indexOf(from), old.indexOf(to), time]);
  return { ...problem, travel, reps, customers };
}

test.each(seeds(30, 40_000))("shuffled rows and a rep who can reach no one change nothing: seed %i", async (seed) => {
  const problem = randomProblem(seed);
  const random = new Random(seed);
  const shuffled = (items) =>
    items
      .map((item) => [random.next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const remote = { id: "remote", from: 8, to: 17, x: 1e6, y: 1e6, lat: -45, lon: 170 };
  const changed = rearranged(problem, shuffled([...problem.reps, remote]), shuffled(problem.customers));
  expectOptimum(changed, await solve(changed), bruteForce(problem).optimum);
});

const subsets = (items, size) =>
  size === 0
    ? [[]]
    : items.flatMap((item, index) => subsets(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));

test("the nearest plan gives up the fewest demands, and is the best of those that do", async () => {
  let infeasible = 0;
  for (const seed of seeds(150, 50_000)) {
    const problem = withoutLocks(seed);
    problem.customers = problem.customers.map((customer) => ({ ...customer, fixedVisits: undefined }));
    if (bruteForce(problem).optimum !== null) continue;
    infeasible++;
    let optima = [];
    let fewest = 0;
    while (optima.length === 0)
      optima = subsets(demandsOf(problem), ++fewest).flatMap(
        (givenUp) => bruteForce(withoutDemands(problem, givenUp)).optimum ?? [],
      );
    const plan = await solve(problem, { giveUp: true });
    expect(plan.givenUp, `seed ${seed}`).toHaveLength(fewest);
    expectOptimum(problem, plan, Math.max(...optima));
  }
  expect(infeasible).toBeGreaterThan(10);
}, 3_600_000);

// In the last, the customer of a fixed time that is given up is visited on that day all the same.
test.each([...seeds(40, 60_000), 60_343])(
  "giving up always gives a plan, proved for what is left: seed %i",
  async (seed) => {
    const problem = randomProblem(seed);
    const plan = await solve(problem, { giveUp: true });
    expectOptimum(problem, plan, bruteForce(withoutDemands(problem, plan.givenUp ?? [])).optimum);
    expect(plan.givenUp === undefined).toBe(bruteForce(problem).optimum !== null);
  },
);
