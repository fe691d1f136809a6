import fc from "fast-check";
import { expect, test } from "vitest";
import { travelHours } from "../../../src/model/travel";
import { readInput } from "../../../src/sheets/read/read-input";
import { SETTINGS } from "../../../src/sheets/read/catalogue";
import type { CellValue } from "../../../src/sheets/grid";
import { readTables } from "../../../src/sheets/read/read-input";
import { check, issuesOf, problemOf, readSheets, sheetsOf, time, workbook } from "./support";

const NOWHERE = { Latitude: undefined, Longitude: undefined };
const SQUARE = [
  ["Time (min)", "R1", "C1", "C2"],
  ["R1", 0, 30, 60],
  ["C1", 45, null, "no road"],
  ["C2", 90, 15, "-"],
];
const HOURS = [
  [0, 0.5, 1],
  [0.75, 0, null],
  [1.5, 0.25, 0],
];
const list = (...rows) => [["From", "To", "Time (min)"], ...rows];
const withTimes = (times, parts = {}, options = {}) =>
  readSheets({ ...sheetsOf({ customers: [{}, {}], ...parts }), "Travel times": times }, options);

test("a complete sheet makes coordinates optional", () => {
  const reading = withTimes(SQUARE, { customers: [NOWHERE, NOWHERE], reps: [NOWHERE] });
  expect(problemOf(reading).travel).toEqual({ kind: "matrix", hours: HOURS });
  expect(reading.travel).toMatchObject({ kind: "sheet", sheet: "Travel times", estimatedPairs: 0 });
});

test("a square or a list, in any order and unit, gives the same matrix to the pane and to formulas", () => {
  const ids = ["rep:1", "customer:1", "2", "3"];
  const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
  const units = fc.constantFrom(
    ["Time (min)", (m) => m],
    ["Fahrzeit (Std.)", (m) => m / 60],
    ["h:mm", (m) => time(m / 60)],
    ["Minutes", String],
  );
  const minutes = fc.array(fc.integer({ min: 0, max: 600 }), { minLength: 16, maxLength: 16 });
  check(
    fc.property(order, order, units, minutes, fc.boolean(), (rows, columns, [header, write], values, isList) => {
      const cell = (from, to) => write(from === to ? 0 : values[4 * from + to]);
      const times = isList
        ? [
            ["Von", "Nach", header],
            ...rows.flatMap((from) => columns.map((to) => [ids[from], ids[to], cell(from, to)])),
          ]
        : [
            [header, ...columns.map((to) => ids[to])],
            ...rows.map((from) => [ids[from], ...columns.map((to) => cell(from, to))]),
          ];
      const sheets = {
        ...sheetsOf({ reps: [{ ID: 1 }], customers: [{ ID: 1 }, { ID: 2 }, { ID: 3 }] }),
        Fahrzeiten: times,
      };
      const hours = ids.map((_, from) =>
        ids.map((_, to) => expect.closeTo(from === to ? 0 : values[4 * from + to] / 60, 9)),
      );
      expect(problemOf(readSheets(sheets)).travel.hours).toEqual(hours);
      const tables = workbook(sheets).grids.map((grid) => grid.values);
      expect(problemOf(readTables(tables, { language: "en" })).travel.hours).toEqual(hours);
    }),
    80,
  );
}, 60_000);

test("missing pairs are reported, and filled in only on request", () => {
  const oneWay = list(["R1", "C1", 30], ["R1", "C2", 60], ["C1", "C2", 15]);
  const [issue] = withTimes(oneWay).issues;
  expect(issue).toMatchObject({
    cause: 'The travel time from "C1" to "R1" is missing, and 2 more.',
    fix: { choice: { key: "sameBothWays" } },
  });
  const mirrored = withTimes(oneWay, { settings: { "Same travel time both ways": "yes" } });
  expect(problemOf(mirrored).travel.hours).toEqual([
    [0, 0.5, 1],
    [0.5, 0, 0.25],
    [1, 0.25, 0],
  ]);
  const estimated = withTimes(oneWay, { settings: { "Estimate missing travel times": "yes" } });
  expect(problemOf(estimated).travel).toMatchObject({
    kind: "geo",
    known: [
      [0, 1, 0.5],
      [0, 2, 1],
      [1, 2, 0.25],
    ],
  });
  expect(estimated.travel).toMatchObject({ kind: "mixed", estimatedPairs: 3 });
});

test("a new customer without times can be left out, and the matrix closes up", () => {
  const parts = { customers: [{ ID: "New" }, { ID: "C1" }, { ID: "C2" }] };
  expect(issuesOf(withTimes(SQUARE, parts))).toEqual(["error missingTravelTimes Customers!A2"]);
  expect(problemOf(withTimes(SQUARE, parts, { skipFaultyRows: true })).travel.hours).toEqual(HOURS);
});

test("fetched times are dropped for a place that has moved, and the rest go at the sheet's speed", () => {
  const reading = withTimes(
    [
      ["Travel times"],
      ["Source", "OSRM"],
      ["Other pairs: straight line at (km/h)", 48],
      [],
      ["From", "To", "Time (min)", null, "Place", "Latitude", "Longitude"],
      ["R1", "C1", 30, null, "R1", 54.3, 10.1],
      ["R1", "C2", 60, null, "C1", 54.3, 10.1],
      [null, null, null, null, "C2", 54.31, 10.1],
    ],
    { customers: [{}, {}, {}] },
  );
  expect(issuesOf(reading)).toEqual(["warning movedPlace Customers!A3", "warning noRoadTimesYet Travel times!C5"]);
  expect(reading.problem.travel).toEqual({ kind: "geo", speedKmh: 48, detourFactor: 1, known: [[0, 1, 0.5]] });
  expect(reading.travel.source).toBe("OSRM");
});

test.each([
  [SQUARE.with(1, ["R1", 0, "far", 60]), "error badValue Travel times!C2"],
  [SQUARE.with(0, ["km", "R1", "C1", "C2"]), "error wrongUnit Travel times!A1"],
  [SQUARE.with(0, [null, "R1", "C1", "C2"]), "warning noTravelUnit Travel times!A1"],
  [[...SQUARE, ["C9", 5, 5, 5]], "warning unknownPlaces Travel times!A1"],
  [[...SQUARE, ["C2", 91]], "error driveTwice Travel times!B5"],
  [[["R1", 30, 60]], "error travelLayout Travel times!A1"],
])("fault %# is reported in its cell", (times, issue) => expect(issuesOf(withTimes(times))).toEqual([issue]));

test("a bare id that a rep and a customer share is an error", () => {
  const reading = withTimes(list([1, "customer:1", 5], ["customer:1", "rep:1", 5]), {
    reps: [{ ID: 1 }],
    customers: [{ ID: 1 }],
  });
  expect(issuesOf(reading)).toContain("error ambiguousPlace Travel times!C2");
});

test("a square on another sheet counts only if its corner says that it holds times", () => {
  const kindWith = (corner) =>
    readSheets({ ...sheetsOf({ customers: [{}, {}] }), Matrix: SQUARE.with(0, [corner, "R1", "C1", "C2"]) }).travel
      .kind;
  expect(["Minutes", "km", null].map(kindWith)).toEqual(["sheet", "straightLine", "straightLine"]);
});

test("the gaps of a square that is too large to list are estimated all the same", () => {
  const ids = Array.from({ length: 1420 }, (_, k) => `P${k}`);
  const square: CellValue[][] = [["Time (min)", ...ids], ...ids.map((id) => [id, ...ids.map(() => "30")])];
  [square[2][3], square[3][2]] = [null, "no road"];
  const sheets = {
    Reps: [
      ["ID", "X", "Y"],
      ["P0", 0, 0],
    ],
    Customers: [["ID", "X", "Y", "Profit", "Duration (min)"], ...ids.slice(1).map((id, k) => [id, k, 0, 100, 30])],
    Settings: [
      ["Setting", "Value"],
      ["Hours per unit", 2],
      [SETTINGS.estimateMissing.header.en, "yes"],
    ],
    "Travel times": square,
  };
  const grids = Object.entries(sheets).map(([name, values]) => ({ name, values }));
  const { problem, assumptions } = readInput({ grids, names: [], date1904: false }, { language: "en" });
  const hours = travelHours(problem!);
  expect([problem!.travel.kind, hours(1, 2), hours(2, 1), hours(1, 3)]).toEqual(["matrix", 2, Infinity, 0.5]);
  expect(assumptions).toContain("Drives that have no time and are estimated from the straight line: 1.");
});
