import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { columnOf, fieldsOf, SETTINGS } from "../../../src/sheets/read/catalogue";
import { check, issuesOf, problemOf, read, shown } from "./support";

const near = (count) => Array.from({ length: count }, (_, k) => ({ Latitude: 54 + k / 20, Longitude: 10 }));

test.each([
  [{ customers: [{}, { ID: "C1" }] }, "error duplicateId Customers!A3"],
  [{ customers: [{ Profit: { error: "#N/A" } }] }, "error errorValue Customers!D2"],
  [{ customers: [{ "Must visit": "#NV" }] }, "error errorValue Customers!F2"],
  [{ customers: [{}, { Profit: null }] }, "error emptyCell Customers!D3"],
  [{ customers: [{ Profit: undefined }] }, "error missingColumn Customers!A1"],
  [{ customers: [{ Profit: "1.200" }] }, "error ambiguousNumber Customers!D2"],
  [{ customers: [{ Profit: "1.200", Latitude: "54.3" }] }, "error ambiguousNumber Customers!D2"],
  [{ customers: [{ Profit: shown(46_143, "d-mmm") }] }, "error turnedIntoDate Customers!D2"],
  [{ customers: [{ "Opening hours": shown(46_365, "d-mmm") }] }, "error turnedIntoDate Customers!F2"],
  [{ customers: [{ "Duration (min)": -5 }] }, "error badValue Customers!E2"],
  [{ customers: [{ Earliest: 14, Latest: 9 }] }, "error endsBeforeStart Customers!G2"],
  [{ customers: [{ Earliest: 875 }] }, "error badValue Customers!F2"],
  [{ customers: [{ "Allowed reps": "R1, R9" }] }, "error unknownRep Customers!F2"],
  [{ customers: [{ "Must visit": "yes", "Max visits": 0 }] }, "error minAboveMax Customers!G2"],
  [{ customers: [{ "Closed on": "Mo", "Appointment day": "Mo" }] }, "error appointmentWhenClosed Customers!G2"],
  [{ customers: [{ "Last visit": "01/02/2027", "Visit every": 7 }] }, "error ambiguousDate Customers!F2"],
  [{ customers: [{}, { Longitude: null }] }, "error noPosition Customers!C3"],
  [{ customers: [{ Latitude: 5432 }] }, "error notOnEarth Customers!B2"],
  [{ reps: [{ Latitude: undefined, Longitude: undefined, X: 1, Y: 2 }] }, "error mixedCoordinates Reps!A1"],
  [{ reps: [{ "Days off": 2 }] }, "error badValue Reps!F2"],
  [{ reps: [{ "Max reach (km)": 80 }] }, "error wrongUnit Reps!F2"],
  [{ reps: Array(301).fill({}) }, "error tooManyRows Reps!A1"],
  [{ customers: Array(10_001).fill({}) }, "error tooManyRows Customers!A1"],
  [{ settings: { Weeks: 5 } }, "error tooManyDays Settings!B2"],
  [{ settings: { Days: 2.5 } }, "error badValue Settings!B2"],
  [{ customers: [...near(5), { Latitude: 10.1, Longitude: 54.3 }] }, "warning swapped Customers!B7"],
  [{ customers: [...near(5), { Latitude: 48.1 }] }, "warning farAway Customers!B7"],
  [{ customers: [{ Latitude: 0, Longitude: 0 }] }, "warning atOrigin Customers!B2"],
  [{ customers: Array(5).fill({ Latitude: 10.1, Longitude: 54.3 }) }, "warning allSwapped Customers!B2"],
  [{ customers: [{ "Duration (min)": 0.5 }, { "Duration (min)": 1 }] }, "warning suspiciousDuration Customers!E2"],
  [{ customers: [{ "Duration (min)": undefined, "Duration (h)": 30 }] }, "warning suspiciousDuration Customers!E2"],
  [{ customers: [{ Earliest: 8.3, Latest: 12 }] }, "warning decimalTime Customers!F2"],
  [{ customers: [{ Monday: "09:00-13:00:14:00-18:00" }] }, "warning colonForComma Customers!F2"],
  [{ reps: [{ "Working days": "Tu-Sa" }] }, "warning beyondWeek Reps!F2"],
  [{ settings: { "Week of": "2027-01-13" } }, "warning notMonday Settings!B2"],
])("case %# is reported in its cell", (parts, issue) => {
  const reading = read(parts);
  expect(issuesOf(reading)).toEqual([issue]);
  expect(reading.problem === undefined).toBe(issue.startsWith("error"));
});

test("many customers in one town do not make those in the country odd", () => {
  const country = Array.from({ length: 10 }, (_, k) => ({ Latitude: 50 + k / 10 }));
  expect(issuesOf(read({ customers: [...Array(100).fill({}), ...country, { Latitude: 25 }] }))).toEqual([
    "warning farAway Customers!B112",
  ]);
});

test("a doubtful value is settled by its column or by a setting", () => {
  const profits = (parts) => problemOf(read(parts)).customers.map(({ profit }) => profit);
  expect(profits({ customers: [{ Profit: "1.200" }, { Profit: "80,50" }] })).toEqual([1200, 80.5]);
  expect(profits({ customers: [{ Profit: "1.200", Latitude: "54,3" }] })).toEqual([1200]);
  expect(profits({ customers: [{ Profit: "1.200" }], settings: { "Decimal mark": "point" } })).toEqual([1.2]);
  expect(read({ settings: { "Week of": "01/02/2027", "Date order": "dd/mm/yyyy" } }).weekOf).toBe("2027-02-01");
});

test("an issue names the bad value and the remedy in the user's language", () => {
  const [issue] = read({ customers: [{ Earliest: "früh" }] }, { language: "de" }).issues;
  expect(issue).toMatchObject({
    cause: "„früh“ ist als „Earliest“ nicht verständlich.",
    remedy: "Geben Sie eine Uhrzeit wie 8:30 ein.",
  });
});

describe("faulty rows", () => {
  const parts = {
    customers: [
      { "Allowed reps": "R1, R2" },
      { Profit: "much", Latitude: null },
      { Appointment: "Mo", "Appointment rep": "R2" },
    ],
    reps: [{}, { To: "late" }],
  };

  test("are all listed at once", () => {
    const reading = read(parts);
    expect(issuesOf(reading)).toEqual([
      "error noPosition Customers!B3",
      "error badValue Customers!D3",
      "error appointmentRepFaulty Customers!H4",
      "error badValue Reps!E3",
    ]);
    expect(reading.canSkipFaultyRows).toBe(true);
  });

  test("are left out on request, and listed", () => {
    const reading = read(parts, { skipFaultyRows: true });
    expect(problemOf(reading)).toMatchObject({ reps: [{ id: "R1" }], customers: [{ id: "C1", reps: ["R1"] }] });
    expect(reading.skippedRows.map(({ id }) => id)).toEqual(["R2", "C2", "C3"]);
  });

  test.each([[{ ...parts, settings: { Days: 0 } }], [{ reps: [{ To: "late" }] }]])(
    "cannot be skipped past other errors",
    (faulty) => {
      const reading = read(faulty, { skipFaultyRows: true });
      expect([reading.problem, reading.canSkipFaultyRows, reading.skippedRows]).toEqual([undefined, false, []]);
    },
  );
});

test("any cells give a valid problem or an error with cause and remedy", () => {
  const cell = fc.oneof(
    fc.constantFrom(
      null,
      true,
      -1,
      0,
      0.5,
      1,
      2,
      8.3,
      30,
      46_398,
      1e300,
      { error: "#REF!" },
      shown(0.5, "h:mm"),
      shown(3, "d.m.yy"),
    ),
    fc.constantFrom(
      "",
      "-",
      "x",
      "R1",
      "Mo",
      "Sa",
      "Tu, Th",
      "9-12",
      "10:00",
      "24/7",
      "ab 14",
      "13.1.",
      "1.200",
      "45 min",
      "constructor",
    ),
    fc.string(),
  );
  const record = (headers) => fc.dictionary(fc.constantFrom(...headers), cell, { maxKeys: 3 });
  const rows = (table) =>
    fc.array(record(fieldsOf(table).map((field) => columnOf(table, field).header.en)), { minLength: 1, maxLength: 3 });
  const labels = [
    ...Object.values(SETTINGS).map(({ header }) => header.de),
    "All reps: From",
    "All customers: Appointment day",
    "Customers column: ID",
  ];
  const parts = fc.record(
    { customers: rows("customers"), reps: rows("reps"), settings: record(labels) },
    { requiredKeys: [] },
  );
  check(
    fc.property(parts, fc.constantFrom("en", "de"), (cells, language) => {
      const reading = read(cells, { language, skipFaultyRows: true, today: "2027-01-08" });
      expect(reading.issues.some(({ severity }) => severity === "error")).toBe(!reading.problem);
      for (const { cause, remedy } of reading.issues)
        expect(`${cause}|${remedy}`).toMatch(/^(?!.*(undefined|NaN)).+\|.+\.$/s);
      expect(structuredClone(reading)).toEqual(reading);
    }),
    250,
  );
}, 60_000);
