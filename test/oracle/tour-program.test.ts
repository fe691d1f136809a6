import { readFileSync } from "node:fs";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { bruteForce } from "./brute-force";
import { randomCalendarProblem } from "./random-calendar";
import { upTo } from "./random-problem";
import { bestOfAllTours } from "./tour-program";

const highs = await loadHighs();
const fixture = (name) => JSON.parse(readFileSync(`test/fixtures/cases/calendar/${name}.json`, "utf8"));

// One for each rule, and some mixes. The program takes up to 20 seconds for others.
const QUICK = "dayHours-2 ends-3 busy-3 dailyVisits-2 repCost-1 adjustments-2 quotas-1 sameRep-3";

test.each([...QUICK.split(" "), ...upTo(10).map((number) => `mixed-${number}`)])("the optimum of %s", (name) => {
  expect(bestOfAllTours(highs, fixture(name)).optimum).toBeCloseTo(fixture("expected")[name].optimum, 3);
});

test.each(upTo(20))("the program and the brute force agree: seed %i", (seed) => {
  const drawn = randomCalendarProblem(seed);
  const problem = { ...drawn, reps: drawn.reps.map((rep) => ({ ...rep, overnight: undefined })), lockedTours: [] };
  expect(bestOfAllTours(highs, problem).optimum ?? -Infinity).toBeCloseTo(bruteForce(problem).optimum ?? -Infinity, 5);
});
