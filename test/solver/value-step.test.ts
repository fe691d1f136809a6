// Bounds are rounded down to a multiple of the step, so every amount that goes into a value must go into the step.
import { expect, test } from "vitest";
import { customer, lineProblem, rep } from "../model/line-problem";
import { stepOf } from "./helpers";

const travel = { kind: "euclidean", hoursPerUnit: 1, rounding: { mode: "nearest", step: 0.5 } };

const stepWith = (repFields = {}, customerFields = {}, fields = {}) =>
  stepOf(
    lineProblem([rep({ id: "other" }), rep(repFields)], [customer("other", 2), customer("A", 1, customerFields)], {
      days: 2,
      travel,
      costPerHour: 40,
      ...fields,
    }),
  );

test("the step is the greatest that divides every amount", () => {
  expect(stepWith()).toBe(20);
  expect(stepWith({}, {}, { costPerHour: 30 })).toBe(5);
  expect(stepWith({ costPerHour: 30 })).toBe(5);
  expect(stepWith({ costPerDay: 50 })).toBe(10);
  expect(stepWith({ overnight: { cost: 90, maxNights: 1 } })).toBe(10);
  expect(stepWith({}, { profit: -0.25 })).toBe(0.25);
  expect(stepWith({}, { adjustments: [{ amount: -4, days: [2], reps: ["R"] }] })).toBe(4);
});

test("there is none where an amount is finer than a cent, or unrounded drives cost anything", () => {
  const unrounded = { travel: { ...travel, rounding: undefined }, costPerHour: 0 };
  expect(stepWith({}, { profit: 100.001 })).toBe(0);
  expect(stepWith({}, {}, unrounded)).toBe(100);
  expect(stepWith({ costPerHour: 40 }, {}, unrounded)).toBe(0);
});
