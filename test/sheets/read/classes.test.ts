import { describe, expect, test } from "vitest";
import { readTables } from "../../../src/sheets/read/read-input";
import { offerFor } from "../../../src/sheets/setup/recommended";
import { issuesOf, problemOf, read, readSheets, sheetsOf, shown } from "./support";

const CLASSES = [
  ["Class", "Visit every", "Duration (min)", "Profit", "Margin %"],
  ["A", "weekly", 45, 200, 0.25],
  ["B", 14, 30, 120, 0.2],
  ["C", "6 weeks", 15, 70, 0.1],
];
const USE = { "Use classes": "yes" };
const BARE = { Profit: undefined, "Duration (min)": undefined };

const withClasses = (customers, settings: object = USE, more: object = { Classes: CLASSES }) => ({
  ...sheetsOf({ customers: customers.map((cells) => ({ ...BARE, ...cells })), settings }),
  ...more,
});
const termsOf = (reading) =>
  problemOf(reading).customers.map(({ id, profit, duration }) => [
    reading.profiles.get(id).class,
    reading.profiles.get(id).interval,
    60 * duration,
    profit,
  ]);
const pointsOf = (reading) => problemOf(reading).customers.map(({ adjustments }) => adjustments[0].amount);

describe("a Classes table", () => {
  test("fills empty cells, after the customer's own and before the value for all", () => {
    const customers = [{ Class: "a" }, { Class: "B", Profit: 5, "Visit every": 3 }, { Class: null, Profit: 1 }];
    expect(termsOf(readSheets(withClasses(customers, { ...USE, "All customers: Duration (min)": 60 })))).toEqual([
      ["A", 7, 45, 200],
      ["B", 3, 30, 5],
      [undefined, undefined, 60, 1],
    ]);
  });

  test("says when a customer is due", () => {
    const customers = [{ Class: "B", "Last visit": "2026-12-30" }];
    const reading = readSheets(withClasses(customers, { ...USE, "Week of": "2027-01-11" }));
    expect(problemOf(reading).customers[0].windows[0].days).toEqual([3, 4, 5]);
  });

  test("changes nothing without its setting, which is then offered", () => {
    const cells = { Profit: 9, "Duration (min)": 30, "Last visit": "2027-01-10" };
    const settings = { "Week of": "2027-01-11" };
    const odd = { Class: "C", Segment: "C", Kategorie: { error: "#N/A" }, "Annual revenue": "a lot", "Margin %": "x" };
    const reading = readSheets(withClasses([{ ...cells, ...odd }], settings));
    expect(problemOf(reading)).toEqual(problemOf(read({ customers: [cells], settings })));
    expect(reading.profiles.get("C1")).toEqual({ class: "C", worth: 9 });
    const offered = (found) => offerFor(found, "en")?.accept.find(({ key }) => key === "useClasses");
    expect(offered(reading)).toMatchObject({ value: "Yes" });
    expect(offered(readSheets(withClasses([cells], { ...settings, "Use classes": "no" })))).toBeUndefined();
    expect(offered(read())).toBeUndefined();
  });

  test("is found below the customers, in German, and with a bare margin as a share", () => {
    const sheets = withClasses([{ Klasse: 1, Umsatz: 36_500 }], { "Planen nach": "Umsatz" }, {});
    sheets.Customers.push([], ["Kundenklasse", "Rhythmus", "Dauer (Min.)", "Marge"], [1, 10, 20, shown(0.5, "0%")]);
    expect(termsOf(readSheets(sheets))).toEqual([["1", 10, 20, 170]]);
  });

  test("is read alike by formulas, where class C is not the setting c", () => {
    const Classes = [
      ["Class", "Duration (min)"],
      ["A", 45],
      ["C", 20],
    ];
    const sheets = withClasses([{ Class: "C", Profit: 1 }], USE, { Classes });
    const problem = problemOf(readTables(Object.values(sheets), { language: "en" }));
    expect(problem).toEqual(problemOf(readSheets(sheets)));
    expect([problem.costPerHour, 60 * problem.customers[0].duration]).toEqual([45, 20]);
  });

  test("is read under a CRM's headers, and names a column of figures that it does not use", () => {
    const Classes = [
      ["Class", "Call length (min)", "Calls per year", "Samples"],
      ["A", 45, 26, 3],
    ];
    const reading = readSheets(withClasses([{ Class: "A", Profit: 1 }], USE, { Classes }));
    expect(issuesOf(reading)).toEqual(["warning classColumnNotUsed Classes!D1"]);
    expect(reading.classes).toMatchObject([{ visitEvery: 14, duration: 0.75 }]);
  });

  test("has its faults named at their own cells", () => {
    const Classes = [...CLASSES, ["a", 7, 30, 1, 0.1], ["D", "often", 30, 1, 0.1]];
    expect(issuesOf(readSheets(withClasses([{ Class: "D" }, { Class: "E", Profit: 1 }], USE, { Classes })))).toEqual([
      "error emptyCell Customers!A3",
      "error classTwice Classes!A5",
      "error badValue Classes!B6",
      "warning unknownClass Customers!D3",
    ]);
    expect(issuesOf(readSheets(withClasses([{ Class: "A" }], USE, { One: CLASSES, Two: CLASSES })))).toEqual([
      "error twoClassTables Two!A1",
    ]);
  });
});

describe("a plan by revenue", () => {
  const REVENUE = { "Plan by": "revenue" };

  test("values a visit at its share of the year's margin, and shows the formula", () => {
    const reading = readSheets(
      withClasses(
        [
          { Class: "B", "Annual revenue": 47_000 },
          { Class: "B", "Annual revenue": 47_000, "Margin %": "40%" },
          { Class: "B", "Annual revenue": 47_000, "Annual margin": 3650 },
          { Class: "B", "Annual revenue": 47_000, Profit: 7 },
          { Class: "B" },
          { "Annual margin": 1200, "Duration (min)": 30 },
        ],
        REVENUE,
      ),
    );
    expect(termsOf(reading).map((terms) => terms[3])).toEqual([122.59, 245.17, 47.6, 7, 120, 34]);
    expect(reading.assumptions).toContain("Value of a visit = 0.34 × Annual revenue × Margin % ÷ visits a year.");
  });

  test.each([20, 0.2, "20%", "20 %", "0,2"])("takes %s as a fifth", (share) => {
    const settings = { ...REVENUE, "All customers: Margin %": share, "Sales response": 0.5 };
    const reading = read({ customers: [{ Profit: undefined, Revenue: 1200 }], settings });
    expect(problemOf(reading).customers[0].profit).toBe(10);
  });

  test("asks once for a margin share, and for each missing figure", () => {
    const issues = (customers) =>
      read({ customers: customers.map((cells) => ({ Profit: undefined, ...cells })), settings: REVENUE }).issues.map(
        ({ code, column }) => `${code} ${column.field}`,
      );
    expect(issues([{ Revenue: 1 }, { Revenue: 2 }])).toEqual(["missingColumn marginShare"]);
    expect(issues([{ "Annual margin": 1 }, {}])).toEqual(["emptyCell annualMargin"]);
    expect(issues([{}])).toEqual(["missingColumn annualRevenue"]);
  });
});

test("a profit that looks like a yearly figure gets a warning", () => {
  const codes = (customers, settings = {}) => read({ customers, settings }).issues.map(({ code }) => code);
  const large = [{ Profit: 14_913 }, { Profit: 47_101 }];
  expect(codes(large)).toEqual(["yearlyProfit"]);
  expect(codes([{ Profit: undefined, "Margin (annual)": 900 }])).toEqual(["yearlyProfit"]);
  expect(codes(large, { "Cost per hour": 6000 })).toEqual([]);
  expect(codes([{ Profit: 10_000 }, { Profit: 10_000 }])).toEqual([]);
});

describe("a plan without money", () => {
  test("gives every visit more points than a day costs, and assumes no amount aloud", () => {
    const reading = read({ customers: [{}, {}], reps: [{ "Cost per day": 500 }], settings: { "Plan by": "visits" } });
    expect(problemOf(reading)).toMatchObject({ inPoints: true, customers: [{ profit: 0 }, { profit: 0 }] });
    expect(pointsOf(reading)).toEqual([1580, 1580]);
    expect(JSON.stringify([reading.assumptions, reading.settings])).not.toContain("Cost per hour");
  });

  test.each([
    [
      ["B", "A", "A+", null],
      [1, 3, 9, 1],
    ],
    [
      [10, 2, 1],
      [1, 3, 9],
    ],
    [
      ["Bronze", "Gold", "Silver"],
      [1, 9, 3],
    ],
  ])("ranks the classes %j", (labels, weights) => {
    const reading = read({ customers: labels.map((Class) => ({ Class })), settings: { "Plan by": "class" } });
    expect(pointsOf(reading)).toEqual(weights.map((weight) => 1080 * weight));
  });

  test("ranks classes as the Classes table does", () => {
    const Classes = [
      ["Class", "Duration (min)"],
      ["Wholesale", 30],
      ["Retail", 30],
    ];
    const sheets = withClasses([{ Class: "Retail" }, { Class: "Wholesale" }], { "Plan by": "class" }, { Classes });
    expect(pointsOf(readSheets(sheets))).toEqual([1080, 3240]);
  });
});
