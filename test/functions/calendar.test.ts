// The formulas under a rep's calendar. The week is that of Monday, 11 January 2027.
import { describe, expect, test } from "vitest";
import { anna, formulas, LINE, settings, shop, startExcel, table } from "./in-excel";

await startExcel();
const { tourValue, tourCheck, travelTime } = formulas;

/** Anna drives 1 h to A, 1 h on to B and 2 h home, and spends 1 h at each. She is the second rep. */
const tablesWith = ({ rep, b, entries, more } = {}) => [
  table(shop("A", 1, { Name: "Alpha" }), shop("B", 2, { Name: "Beta", ...b })),
  table(anna({ ID: "Q", Name: "Ben" }), anna(rep)),
  settings({ ...LINE, "Week of": "2027-01-11", ...more }),
  table({ "Other place": "Office", X: -5, Y: 0 }, { "Other place": "Depot", X: 3, Y: 0 }),
  ...(entries
    ? [table(...entries.map((entry) => ({ "Calendar entry": null, Rep: "Anna", Date: "Mon", ...entry })))]
    : []),
];
const hours = (text) => ({ From: null, To: null, "Working hours": text });
const call = { "Calendar entry": "Team call", From: "10:00", To: "12:00" };
const meeting = { "Calendar entry": "Kick-off", From: "14:00", To: "15:00", Place: "Depot" };

describe("each rule has its sentence", () => {
  test.each([
    [
      { rep: hours("Mo 8-12; Tu-Fr 8-18") },
      "The tour ends at 14:00; the working day ends at 12:00. On Monday, Anna works only from 8:00 to 12:00.",
    ],
    [
      { entries: [call], b: { Latest: "11:30" } },
      "The visit to Beta does not fit, because Anna is not available from 10:00 to 12:00 (Team call).",
    ],
    [{ entries: [call], rep: { "Max total hours": "6 h" } }, "OK"],
    [{ entries: [{ "Calendar entry": "Leave" }] }, "Anna is away on Monday (Leave)."],
    [
      { entries: [{ "Calendar entry": "Public holiday", Rep: "All" }] },
      "Monday is a public holiday for Anna (Public holiday).",
    ],
    [
      { rep: { "Start place": "Office" } },
      "The tour ends at 19:00; the working day ends at 18:00. Anna starts at Office.",
    ],
    [
      { rep: { "End place": "Office" } },
      "The tour ends at 19:00; the working day ends at 18:00. Anna ends the day at Office.",
    ],
    [{ rep: { "Max visits per day": 1 } }, "The tour has 2 visits; the limit for a day is 1."],
    [{ rep: { "Max visits per day": 2 }, entries: [meeting] }, "OK"],
    [
      { entries: [{ ...meeting, From: "11:00", To: "15:00" }], b: { Latest: "15:00" }, rep: { To: 20 } },
      "The tour clashes with the meeting on Monday at 11:00 (Kick-off).",
    ],
    [{ rep: { "Max hours per week": "5 h" }, more: { Weeks: 2 } }, "Anna works 6 h in week 1; the limit is 5 h."],
    [
      { b: { "Same rep": "yes", "Max visits": 2, "Appointment day": "Wed", "Appointment rep": "Ben" } },
      "Beta is visited by Anna and Ben; one rep must make all visits.",
    ],
    [
      { b: { "Max visits per week": 1, "Max visits": 2, "Appointment day": "2027-01-13" }, more: { Weeks: 2 } },
      "Beta gets 2 visits in week 1; the limit is 1.",
    ],
    [{ b: { "Visits per week": 2 } }, "OK"],
    [{ b: { "Closed on": "2027-01-11" } }, 'Beta is closed on Monday ("Closed on").'],
    [{ b: { "Visit days": "Tue" } }, "Monday is not among the visit days of Beta."],
    [{ b: { "Opening hours": "9:00-9:30" } }, "Beta is not open long enough for the visit on Monday."],
  ])("%j", (changes, result) => {
    expect(tourCheck("Anna", "A B", ...tablesWith(changes), 1)).toEqual(result);
  });
});

describe("the value", () => {
  test("counts the rep's own cost", () => {
    expect(tourValue("Anna", "A B", ...tablesWith({ rep: { "Cost per hour": 20 } }))).toBe(120);
  });

  test("is that of the day, or of the best day that fits", () => {
    const fromDepot = { Date: "Tue", "Start place": "Depot" };
    const tables = tablesWith({ entries: [fromDepot] });
    expect([1, 2, null].map((day) => tourValue("Anna", "B A", ...tables, day))).toEqual([160, 170, 170]);
    expect(tourValue("Anna", "B A", ...tablesWith({ entries: [fromDepot], b: { "Closed on": "Tue" } }))).toBe(160);
  });

  test("includes the drive to the day's meeting, wherever the stops put it", () => {
    const tables = tablesWith({ entries: [{ ...meeting, Date: "Mon, Tue", Rep: "All" }] });
    expect([1, 3].map((day) => tourValue("Anna", "A B", ...tables, day))).toEqual([140, 160]);
    expect(tourValue("Anna", "Kick-off, A, B", ...tables, 2)).toBe(120);
    expect(tourCheck("Anna", "A, B, Kick-off", ...tables, 2)).toBe("OK");
  });
});

test("where Excel sends empty cells as 0, the calendar reads the same", () => {
  const tables = tablesWith({
    entries: [{ ...call, Date: "Tue" }, { "Calendar entry": "Leave" }],
    b: { Latest: "11:30" },
  });
  const zeros = tables.map((rows) => rows.map((row) => row.map((cell) => cell ?? 0)));
  const checks = (each) => [1, 2, 3].map((day) => tourCheck("Anna", "A B", ...each, day));
  expect(checks(zeros)).toEqual(checks(tables));
  expect(checks(tables)).toEqual([expect.stringContaining("Leave"), expect.stringContaining("Team call"), "OK"]);
  expect(travelTime("Anna", "B", ...zeros)).toEqual([[2]]);
});
