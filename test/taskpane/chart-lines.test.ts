import { expect, test } from "vitest";
import { chartLines } from "../../src/taskpane/run/chart-lines";

const at = (seconds: number, value: number | null, bound: number | null) => ({
  seconds,
  value,
  bound,
  gap: null,
  timeLimit: 10,
});

test("value and bound are steps that run on to the present", () => {
  expect(chartLines([at(1, 80, 100), at(2, 90, 100)], 3)).toEqual({
    value: [
      [0, 1],
      [0.5, 1],
      [0.5, 0.5],
      [1, 0.5],
    ],
    bound: [
      [0, 0],
      [0.5, 0],
      [0.5, 0],
      [1, 0],
    ],
  });
});

test("a wild first bound lies out of view, so that the gap stays visible", () => {
  const { value, bound } = chartLines([at(0, 990, 1e9), at(1, 990, 1000)], 2);
  expect(bound[0][1]).toBeLessThan(0);
  expect(value.at(-1)![1] - bound.at(-1)![1]).toBeCloseTo(1 / 3);
});

test("a plan that is proved at once still has a place", () => {
  expect(chartLines([at(0, 0, 0)], 0).value).toEqual([
    [0, 0.5],
    [1, 0.5],
  ]);
});

test("the chart starts when there is a bound to close in on", () => {
  expect(chartLines([at(1, 90, null), at(5, 90, 100)], 6).bound.map(([x]) => x)).toEqual([0, 1]);
});

test("margins that every plan earns do not flatten the gap", () => {
  const { value, bound } = chartLines([at(0, 9e6, 1e7), at(1, 1e7 - 100, 1e7)], 2, 3000);
  expect(value.at(-1)![1] - bound.at(-1)![1]).toBeCloseTo(1 / 3);
});
