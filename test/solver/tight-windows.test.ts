// Problems beyond the brute force's size, against a mixed-integer program over all their tours.
import { expect, test } from "vitest";
import { tightWeek } from "../oracle/tight-week";
import { bestOfAllTours } from "../oracle/tour-program";
import { expectFullProof, expectOptimum } from "./expectations";
import { highs, prove, solve } from "./helpers";

test.each([
  [4, 70],
  [9, 80],
  [2, 90],
  [6, 90],
  [7, 100],
  [11, 100],
])("seed %i with %i customers is proved at the optimum", async (seed, size) => {
  const problem = tightWeek(seed, size);
  const { optimum, tours } = bestOfAllTours(highs, problem);
  expect(tours.flatMap((tour) => tour.stops).length).toBeGreaterThan(size / 2);
  expectOptimum(problem, await solve(problem), optimum);
  expectFullProof(problem, prove(problem, { nearNodes: 3 }, { justBelow: optimum }), optimum);
});
