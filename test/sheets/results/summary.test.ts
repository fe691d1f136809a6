import { describe, expect, it } from "vitest";
import { chartData } from "../../../src/sheets/chart-spec";
import { stateWithSteps } from "../../../src/sheets/history/closed-weeks";
import { Page } from "../../../src/sheets/layout/page";
import { PAGE_HEIGHT } from "../../../src/sheets/results/summary/layout";
import { start } from "../../excel/support";
import { Book, NO_PLAN, PROBLEM, resultOf, tour, TOURS } from "./support";

const WEEK_OF = "2027-01-11";
const LAST_WEEK = { done: 4, missed: 1, margins: 900, costs: 100, driving: 12.3, overdue: 3 };
const step = (monday, figures) => ({ weeks: [monday], from: monday, to: WEEK_OF, added: [], changed: [], figures });

function summaryOf({ steps = [], problem = PROBLEM, tours = TOURS, plan = {}, ...context } = {}) {
  const book = new Book();
  book.apply({ sheets: stateWithSteps(book.data, steps) });
  const { changes } = book.save(resultOf({ problem, tours, plan, weekOf: WEEK_OF }), { problem, ...context });
  const [spec] = changes.sheets;
  const charts = spec.charts.map((chart) => {
    const { labels, series } = chartData(spec.rows, chart);
    return { labels: labels.values, ...Object.fromEntries(series.map(({ name, values }) => [name, values])) };
  });
  return { spec, charts, lines: book.lines(spec.name) };
}

const about = (...figures) => figures.map((figure) => expect.closeTo(figure));

// Anna drives 4 h on Monday and 2/7 h on Wednesday, and waits for an hour. Ben drives 2 h.
describe("the headline figures", () => {
  it("are those of the plan, with money in the workbook's currency", () => {
    const { spec, lines } = summaryOf({ currency: "£" });
    expect(lines[2]).toBe("Visits | Margin after costs | Driving | Load | Tours");
    const figures = spec.rows[3].filter(Boolean);
    expect(figures.map(({ value }) => value)).toEqual(about(5, 987.14, 6.286, (3.5 + 6.286 + 1) / 80, 3));
    expect(figures[1].style.numberFormat).toBe('"£"#,##0');
  });

  it("leave steering out of the margin", () => {
    const customers = PROBLEM.customers.map((each) => ({ ...each, adjustments: [{ amount: 1000 }] }));
    const { rows } = summaryOf({ problem: { ...PROBLEM, customers } }).spec;
    expect([rows[3][2].value, rows[6][1].value]).toEqual(about(987.14, 5987.14));
  });

  it("are compared with last week, and with no other", () => {
    const { lines } = summaryOf({ steps: [step("2027-01-04", LAST_WEEK)] });
    expect(lines[4]).toBe("▲ 1 on last week | ▲ 23% on last week | ▼ 6 h on last week");
    expect(lines).toContain("4 January 2027 | recorded | 4 | 1 | 12.3 | 800");
    const older = summaryOf({ steps: [step("2026-12-28", LAST_WEEK), step(WEEK_OF, LAST_WEEK)] }).lines;
    expect([older[4], older.filter((line) => line.includes("recorded")).length]).toEqual(["", 1]);
  });

  it("compare a longer plan by its first week", () => {
    const [problem, tours] = [{ ...PROBLEM, days: 12 }, [tour("R1", 1, "A B C"), tour("R1", 8, "E 007")]];
    const { lines } = summaryOf({ problem, tours, steps: [step("2027-01-04", LAST_WEEK)] });
    expect(lines.slice(3, 5)).toEqual([expect.stringMatching(/^5 \|/), expect.stringMatching(/^▼ 1 in week 1 \|/)]);
    expect(lines).toContain("18 January 2027 | planned | 2 | 6 | 390");
  });
});

it("charts each rep's hours, and the classes", () => {
  const classes = [{ label: "Gold", customers: ["A", "F"] }];
  const { charts, lines } = summaryOf({ classes });
  expect(charts).toEqual([
    { labels: ["Gold", "No class"], Visited: [1, 4], "Not visited": [1, 0] },
    {
      labels: ["Anna", "Ben"],
      "Visiting (h)": [2.5, 1],
      "Driving (h)": about(4.286, 2),
      "Parking, waiting (h)": [1, 0],
      "Free (h)": about(42.214, 27),
    },
  ]);
  expect(lines).toContain("Not visited, the most valuable first: Far.");
  expect(summaryOf({ plan: NO_PLAN }).spec.charts).toEqual([]);
});

it("names the customers of each tour, also at the weekend", () => {
  const { lines } = summaryOf({ problem: { ...PROBLEM, days: 6 }, tours: [tour("R1", 1, "A B"), tour("R1", 6, "C")] });
  const top = lines.lastIndexOf("Anna");
  expect(lines.slice(top + 2, top + 6)).toEqual(["Acme | – | – | – | –", "Bolt", "Saturday | 260", "Core"]);
});

it.each([2, 8, 9, 50])("has both charts on its first page for %i reps, and no page that is too long", (count) => {
  const reps = Array.from({ length: count }, (_, index) => ({
    ...PROBLEM.reps[0],
    id: `R${index + 1}`,
    name: undefined,
  }));
  const classes = ["A", "B", "C", "E"].map((id) => ({ label: id, customers: [id] }));
  const { spec } = summaryOf({ problem: { ...PROBLEM, reps }, classes, language: "de" });
  const edges = [0, ...spec.print.breaksBefore, spec.rows.length];
  expect(spec.charts.map(({ area }) => area.row + area.rowCount <= edges[1])).toEqual([true, true]);
  const heights = Object.values(spec.rowHeights);
  const pages = edges.slice(1).map((end, page) => heights.slice(edges[page], end).reduce((a, b) => a + b));
  expect(Math.max(...pages)).toBeLessThanOrEqual(PAGE_HEIGHT);
});

it.each([30, 31, 70, 160])("heads the figures of %i reps on every page, and charts no header", (count) => {
  const reps = Array.from({ length: count }, (_, index) => ({
    ...PROBLEM.reps[0],
    id: `R${index + 1}`,
    name: `Person ${index}`,
    maxDailyVisits: 5,
  }));
  const { spec, charts } = summaryOf({ problem: { ...PROBLEM, reps } });
  const isFigures = (row) =>
    /^(Person|Total$)/.test(row[0]?.value) && row.some((cell) => typeof cell?.value === "number");
  expect(spec.print.breaksBefore.filter((row) => isFigures(spec.rows[row]))).toEqual([]);
  // The load, the totals and the limits.
  expect(spec.rows.filter(isFigures)).toHaveLength(3 * count + 2);
  if (count === 30) expect(charts[0].labels).toEqual(reps.map(({ name }) => name));
  else
    expect(charts).toEqual([
      { labels: ["90% or more", "80–89%", "70–79%", "50–69%", "0–49%"], Reps: [0, 0, 0, 0, count] },
    ]);
});

describe("the proof", () => {
  const proofOf = (problem, more, language = "en") => {
    const { value } = resultOf({ problem }).plan;
    const plan = { status: "feasible", bound: value + more, gap: more / (value + more) };
    const { spec, lines } = summaryOf({ problem, plan, language });
    return { sentence: lines[5], texts: lines.slice(5, 11).join(" "), gap: spec.rows[8][1].value };
  };

  it("gives the gap of its cell, rounded up", () =>
    expect(proofOf(PROBLEM, 200)).toMatchObject({
      sentence: "This plan is within 16.9% of the best plan.",
      gap: expect.closeTo(0.1685, 4),
    }));

  it.each([
    ["en", "No plan with the same visits can save more than 30 min of driving."],
    ["de", "Kein Plan kann mit denselben Besuchen mehr als 30 min Fahrzeit sparen."],
  ])("has no second percentage where only driving is left to save: %s", (language, expected) => {
    const { sentence, texts } = proofOf({ ...PROBLEM, customers: PROBLEM.customers.slice(0, -1) }, 5, language);
    expect(sentence).toBe(expected);
    expect(texts).not.toContain("%");
  });
});

it("names the fullest and the emptiest of a large team", () => {
  const more = Array.from({ length: 8 }, (_, index) => ({ ...PROBLEM.reps[0], id: `X${index}`, name: `Rep ${index}` }));
  expect(summaryOf({ problem: { ...PROBLEM, reps: [...PROBLEM.reps, ...more] } }).lines).toContainEqual(
    expect.stringMatching(/^The load is highest for Anna \(16%\), Ben \(10%\) and .*, and lowest for Rep 7 \(0%\)/),
  );
});

it("moves a section to the next page, unless half a page would stay empty", () => {
  const breaksOf = (...sections) => {
    const page = new Page([10]);
    for (const rows of sections) {
      page.allowBreak();
      for (let row = 0; row < rows; row++) page.space(10);
    }
    return page.breaksEvery(100);
  };
  expect([breaksOf(7, 5), breaksOf(3, 9), breaksOf(7, 25), breaksOf(10)]).toEqual([[7], [10], [7, 17, 27], []]);
});

it("gets its charts in Excel, where the next run replaces them and leaves the user's", async () => {
  const { excel, workbook } = await start();
  const { spec } = summaryOf();
  await workbook.write({ sheets: [spec] });
  excel.sheet("Summary").charts.push({ id: "own", name: "Chart 2", type: "Line", series: [] });
  await workbook.write({ sheets: [spec] });
  const [{ area, labels, series }] = spec.charts;
  expect(excel.sheet("Summary").charts).toMatchObject([
    { id: "own" },
    {
      type: "BarStacked",
      area,
      series: series.map(({ column, color }) => ({ color, labels, values: { ...labels, column } })),
    },
  ]);
  await workbook.write({ sheets: [summaryOf({ plan: NO_PLAN }).spec] });
  expect(excel.sheet("Summary").charts).toMatchObject([{ id: "own" }]);
});
