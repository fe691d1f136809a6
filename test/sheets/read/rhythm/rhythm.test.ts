import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { adjustmentOf, openWindows } from "../../../../src/model/rules";
import { standingOn, toleranceOf } from "../../../../src/sheets/read/rhythm/standing";
import { offerFor } from "../../../../src/sheets/setup/recommended";
import { inputsFingerprint } from "../../../../src/sheets/state/fingerprint";
import { bruteForce } from "../../../oracle/brute-force";
import { check, issuesOf, readSheets } from "../support";
import { dateOf, daysOf, every, teamSheets } from "./support";

const problemOf = (parts) => readSheets(teamSheets(parts)).problem;
const valueOn = (customer, day) => customer.profit + adjustmentOf(customer, undefined, day);
const openDays = (customer) => [1, 2, 3, 4, 5].filter((day) => openWindows(customer, day).length > 0);
const bestDays = (parts, id = "C1") => daysOf(bruteForce(problemOf(parts)).tours, id);
/** Enough weekly work beside the base to keep the rep busy for this many hours. */
const regulars = (hours) =>
  Array.from({ length: hours }, (_, k) => every(7, 1 + (k % 5), { "Duration (min)": 60, X: 0 }));

test("the tolerance is a quarter of the interval and at least two days", () => {
  expect([3, 7, 21, 30, 56].map(toleranceOf)).toEqual([2, 2, 5, 7, 14]);
  const standings = [94, 95, 105, 106].map((date) => standingOn(date, { interval: 21, dueDate: 100 }));
  expect(standings).toEqual(["notDue", "due", "due", "overdue"]);
  expect([standingOn(1, { interval: 7 }), standingOn(1, {})]).toEqual(["due", undefined]);
});

test("a visit may be early by the tolerance, but only with the setting, which is offered", () => {
  const customers = [every(21, 9)];
  expect(openDays(problemOf({ customers }).customers[0])).toEqual([4, 5]);
  const older = readSheets(teamSheets({ customers, settings: { "Keep visit rhythm": null } }));
  expect(older.problem.customers[0]).toEqual({ id: "C1", x: 1, y: 0, profit: 100, duration: 0.5, windows: [] });
  expect(offerFor(older, "en").accept).toContainEqual({ kind: "setting", key: "rhythm", value: "Yes" });
});

test("a customer is visited on the due day, and an overdue one at once", () => {
  expect([3, 5, -20].map((due) => bestDays({ customers: [every(14, due)] }))).toEqual([[3], [5], [1]]);
});

test("each further week of lateness makes a visit worth more", () => {
  const values = [-7, -14, -21, -28, -70, -700].map((due) =>
    valueOn(problemOf({ customers: [every(21, due), ...regulars(20)] }).customers[0], 1),
  );
  expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
});

describe.each(["Profit", "Visits"])("planned by %s", (planBy) => {
  const settings = { "Plan by": planBy };

  test("a remote customer who can wait does, and comes along when a neighbour has to be seen", () => {
    const waiting = every(56, 12, { X: 20 });
    expect(bestDays({ settings, customers: [waiting] })).toEqual([]);
    expect(bestDays({ settings, customers: [waiting, every(21, -2, { X: 20.5 })] })).toHaveLength(1);
  });

  test("with time for one visit, the weekly customer comes first, until another has waited too long", () => {
    const long = { "Duration (min)": 300 };
    const parts = (due) => ({
      settings: { ...settings, Days: 1 },
      customers: [every(7, 1, long), every(28, due, long), ...[20, 21, 22, 23].map((later) => every(28, later, long))],
    });
    expect([-6, -50].map((due) => [bestDays(parts(due), "C1"), bestDays(parts(due), "C2")])).toEqual([
      [[1], []],
      [[], [1]],
    ]);
  });
});

test("a visit that could wait pays for no tour of its own, and one that cannot pays for any", () => {
  for (const X of [0.5, 5, 35])
    expect([12, -12].map((due) => bestDays({ customers: [every(56, due, { X, Profit: 10 })] }).length)).toEqual([0, 1]);
});

test("a customer who may be seen from Friday on can wait for any day of the next week", () => {
  const { origins } = readSheets(teamSheets({ customers: [every(14, 8)] }));
  expect(origins.customers.get("C1")).toContainEqual(expect.objectContaining({ rule: "rhythm", canWaitUntil: 11 }));
});

test("stale dates do not push out an important customer", () => {
  const stale = Array.from({ length: 7 }, (_, k) => every(28, -100 - k, { "Duration (min)": 150 }));
  const customers = [every(7, 1, { Profit: 300, "Duration (min)": 150 }), ...stale];
  const { tours } = bruteForce(problemOf({ customers, settings: { Days: 1 } }));
  expect(["C1", "C8", "C2"].map((id) => daysOf(tours, id))).toEqual([[1], [1], []]);
});

test("a visit that could wait is urgent before the rep's leave", () => {
  const customers = [every(28, 6, { X: 20 })];
  const leave = [
    ["Rep", "Date", "Last date", "Calendar entry"],
    ["R1", dateOf(8), dateOf(19), "Leave"],
  ];
  const days = (sheets) => daysOf(bruteForce(readSheets(sheets).problem).tours, "C1");
  expect([days(teamSheets({ customers })), days({ ...teamSheets({ customers }), Calendar: leave })]).toEqual([[], [5]]);
});

describe("visits repeat", () => {
  const month = (customer, settings = {}) => bestDays({ customers: [customer], settings: { Weeks: 4, ...settings } });

  test("at their interval", () => {
    expect(month(every(7, 3))).toEqual([3, 10, 17, 24]);
    expect(month(every(14, -9))).toEqual([1, 15]);
    expect(month(every(56, 10))).toEqual([10]);
    expect(bestDays({ customers: [every(2, 1)] })).toEqual([1, 3, 5]);
  });

  test("without the setting too, in a plan of several weeks", () => {
    expect(month(every(7, 1), { "Keep visit rhythm": "No" })).toHaveLength(4);
  });

  test("from an appointment on, and no more often than the planner allows", () => {
    expect(month(every(14, 12, { "Appointment day": dateOf(2) }))).toEqual([2, 16]);
    expect(month(every(7, 3, { "Max visits": 2 }))).toHaveLength(2);
    expect(month(every(56, 10, { "Max visits": 2 }))).toHaveLength(1);
  });
});

test("customers who were never seen fall due over their interval, unless the rep has little to do", () => {
  const unseen = (count) =>
    Array.from({ length: count }, (_, k) => ({ "Visit every": 28, "Duration (min)": 60, X: 1 + k / 100 }));
  const urgent = (count) => problemOf({ customers: unseen(count) }).customers.filter((each) => valueOn(each, 3) > 90);
  expect(urgent(5)).toHaveLength(5);
  expect(urgent(100).length).toBeGreaterThanOrEqual(20);
  expect(urgent(100).length).toBeLessThanOrEqual(35);
});

test("a weekday that has had no visits lately is worth more", () => {
  const busy = Array.from({ length: 16 }, (_, k) => every(7, 2 + (k % 4)));
  const [waiting] = problemOf({ customers: [every(56, 10), ...busy] }).customers;
  expect(valueOn(waiting, 1)).toBeGreaterThan(valueOn(waiting, 5) + 2);
});

test("where all weekdays are equally busy, the spare one is not the first", () => {
  const [waiting] = problemOf({ customers: [every(56, 10), ...regulars(15)] }).customers;
  expect(valueOn(waiting, 1)).toBeGreaterThan(Math.max(...[2, 3, 4, 5].map((day) => valueOn(waiting, day))) + 1);
});

test("any rhythms give a valid problem that leaves a day for each must and depends on neither the row order nor today", () => {
  const customer = fc.record({
    every: fc.constantFrom(1, 3, 4, 7, 10, 21, 90),
    due: fc.option(fc.integer({ min: -400, max: 40 })),
    X: fc.integer({ min: 0, max: 4 }),
    Profit: fc.constantFrom(-10, 0, 100, 5000),
    "Opening hours": fc.constantFrom(null, "Mo 9-17", "Th-Fr 9-17"),
    "Must visit": fc.constantFrom(null, "yes"),
  });
  const plans = fc.tuple(fc.array(customer, { minLength: 1, maxLength: 6 }), fc.integer({ min: 1, max: 4 }));
  check(
    fc.property(plans, ([drawn, Weeks]) => {
      const customers = drawn.map(({ every: interval, due, ...cells }, k) => ({
        ID: `C${k}`,
        ...(due === null ? { "Visit every": interval, ...cells } : every(interval, due, cells)),
      }));
      const [one, other] = [customers, customers.toReversed()].map((rows, k) =>
        readSheets(teamSheets({ customers: rows, settings: { Weeks } }), { today: dateOf(30 * k) }),
      );
      expect(issuesOf(one).filter((issue) => issue.startsWith("error"))).toEqual([]);
      expect(inputsFingerprint(other.problem)).toBe(inputsFingerprint(one.problem));
      for (const { minVisits, windows } of one.problem.customers) if (minVisits) expect(windows).not.toEqual([]);
    }),
    40,
  );
});
