// The nearest plan of a problem whose demands conflict, against brute force.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { demandsOf, withoutDemands } from "../../src/model/demands";
import { customer, lineProblem, rep } from "../model/line-problem";
import { randomProblem } from "../oracle/random-problem";
import { expectOptimum } from "./expectations";
import { seeds, solve } from "./helpers";
import { optimumOf, randomMix } from "./random-cases";

const subsets = (items, size) =>
  size === 0
    ? [[]]
    : items.flatMap((item, index) => subsets(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));

test("the nearest plan gives up the fewest demands, and is the best of those that do", async () => {
  let infeasible = 0;
  for (const seed of seeds(60, 50_000)) {
    const problem = { ...randomMix(seed), lockedTours: undefined };
    if (demandsOf(problem).length === 0 || optimumOf(problem) !== null) continue;
    infeasible++;
    let optima = [];
    let fewest = 0;
    while (optima.length === 0)
      optima = subsets(demandsOf(problem), ++fewest).flatMap(
        (givenUp) => optimumOf(withoutDemands(problem, givenUp)) ?? [],
      );
    const plan = await solve(problem, { giveUp: true });
    expect(plan.givenUp, `seed ${seed}`).toHaveLength(fewest);
    expect(plan.value, `seed ${seed}`).toBeCloseTo(Math.max(...optima), 1);
    expectOptimum(problem, plan, Math.max(...optima));
  }
  expect(infeasible).toBeGreaterThan(5);
}, 3_600_000);

test("a must-visit does not fall with its impossible appointment", async () => {
  const plan = await solve(JSON.parse(readFileSync("test/fixtures/cases/give-up.json", "utf8")), { giveUp: true });
  expect(plan.givenUp).toEqual([{ kind: "fixedVisit", customer: "A", day: 1 }]);
  expect(plan).toMatchObject({ status: "optimal", value: -100, tours: [{ stops: [{ customer: "A", start: 10 }] }] });
});

test("nor with an appointment for a rep who cannot come", async () => {
  const must = customer("A", 1, { minVisits: 1, fixedVisits: [{ day: 1, rep: "far" }] });
  const plan = await solve(lineProblem([rep(), rep({ id: "far", x: 50 })], [must]), { giveUp: true });
  expect(plan).toMatchObject({ status: "optimal", value: 80, givenUp: [{ kind: "fixedVisit" }] });
});

async function expectNearestPlan(problem) {
  const plan = await solve(problem, { giveUp: true });
  expectOptimum(problem, plan, optimumOf(withoutDemands(problem, plan.givenUp ?? [])));
  if (plan.givenUp) expect(optimumOf(problem)).toBeNull();
}

test.each(seeds(20, 60_000))("giving up always gives a plan, proved for what is left: seed %i", (seed) =>
  expectNearestPlan(randomMix(seed)),
);

test("the customer of a fixed time that is given up may be visited on that day all the same", () =>
  expectNearestPlan(randomProblem(60_343)));
