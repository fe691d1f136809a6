import { expect, test } from "vitest";
import { plot } from "../../bench/plot";
import { summary, table } from "../../bench/report";

const result = {
  name: "a<b",
  timeLimit: 10,
  seconds: 10,
  peakMegabytes: 123.4,
  plan: { status: "feasible", value: 1000, bound: 1050, gap: 50 / 1050 },
  rival: { value: 950 },
  history: [
    { seconds: 0.05, value: 0, bound: null },
    { seconds: 1, value: 900, bound: 1100 },
    { seconds: 10, value: 1000, bound: 1050 },
  ],
};
const infeasible = {
  ...result,
  plan: { status: "infeasible", value: null, bound: null, gap: null },
  history: [],
  rival: { reason: "no valid plan" },
};
const cellsOf = (shown) =>
  table(true)
    .row(shown)
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());

test("a row has the figures, and the empty plan is not the first plan", () => {
  expect(cellsOf(result)).toEqual([
    "a<b",
    "feasible",
    "1,000",
    "1,050",
    "4.76%",
    "1.00",
    "10.0",
    "10",
    "123",
    "950",
    "1.0526",
  ]);
  expect(cellsOf(infeasible)).toEqual([
    "a<b",
    "infeasible",
    "–",
    "–",
    "–",
    "–",
    "10.0",
    "10",
    "123",
    "no valid plan",
    "–",
  ]);
});

test("means are over the cases that have the figure", () => {
  expect(summary([result, infeasible])).toBe(
    "1 of 2 proved. Mean gap 4.8%. Mean ratio to PyVRP 1.0526 over 1, least 1.0526.",
  );
});

test("the plot has time on a log scale, and 90% to 110% of the final value from bottom to top", () => {
  const svg = plot([result, infeasible]);
  expect(svg).toContain('d="M0 147H115V142H230V71H230"');
  expect(svg).toContain('d="M115 0H230V35.5H230"');
  expect(svg.match(/a&lt;b/g)).toHaveLength(1);
});

test("where every plan earns the same margins, the gap and the lead are shares of the driving", () => {
  const plan = { status: "feasible", value: 9897, bound: 9900, gap: 3 / 9900 };
  const cells = cellsOf({ ...result, plan, margins: 10_000, rival: { value: 9800 } });
  expect([cells[4], cells.at(-1)]).toEqual(["3.00%", "1.4850"]);
});
