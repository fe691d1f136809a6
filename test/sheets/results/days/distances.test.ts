import { expect, test } from "vitest";
import { greatCircleKm } from "../../../../src/model/travel";
import { issuesOf, problemOf, read } from "../../read/support";
import { Book, planOf, resultOf, tour } from "../support";

const customers = [54.4, 54.7, 55].map((Latitude) => ({ Latitude }));
const TOURS = [tour("R1", 1, "C1 C2"), tour("R1", 2, "C3")];
const roundTrip = (lat) => 2 * 1.3 * greatCircleKm({ lat: 54.3, lon: 10.1 }, { lat, lon: 10.1 });

function sheetsWith(settings) {
  const { problem, distanceUnit } = read({ customers, settings });
  const { sheets } = new Book().save(resultOf({ problem, tours: TOURS }), { problem, distanceUnit }).changes;
  return (name) => sheets.find((sheet) => sheet.name === name).rows.map((row) => row.map((cell) => cell?.value));
}

function figuresUnder(rows, header, count) {
  const top = rows.findIndex((row) => row.includes(header));
  const cells = rows.slice(top + 1).map((row) => row[rows[top].indexOf(header)]);
  return cells.filter((value) => typeof value === "number").slice(0, count);
}

test.each([
  ["km", "Km (estimated)", 1],
  ["Miles", "Miles (estimated)", 1.609344],
])("%s are shown for each tour and rep", (unit, header, km) => {
  const sheet = sheetsWith({ "Distance unit": unit });
  const [first, second] = [roundTrip(54.7) / km, roundTrip(55) / km];
  expect(figuresUnder(sheet("Tours"), header, 3)).toEqual([expect.closeTo(first), expect.closeTo(second)]);
  expect(figuresUnder(sheet("Summary"), header, 1)).toEqual([expect.closeTo(first + second)]);
  expect(sheet("Agenda").join()).toContain(`about ${Math.round(first)} ${unit.toLowerCase()}`);
});

test("without the setting, the sheets keep their columns", () => {
  expect(sheetsWith({})("Tours").join()).not.toContain("estimated");
});

test.each([
  ["Cost per km", 0.3],
  ["Cost per mile", 0.3 * 1.609344],
])("%s is exact at a constant speed, also for a rep with a rate of their own", (label, amount) => {
  const settings = { [label]: amount, "Traffic reserve (%)": 20 };
  const problem = problemOf(read({ customers, reps: [{ "Cost per hour": 0 }], settings }));
  expect(planOf(problem, TOURS).value).toBeCloseTo(300 - 0.3 * (roundTrip(54.7) + roundTrip(55)), 4);
  expect(problem.costPerHour).toBeCloseTo(45 + (0.3 * 60) / 1.2, 6);
});

test("a cost per km needs positions on the globe, and stands alone", () => {
  const plane = [{ Latitude: undefined, Longitude: undefined, X: 1, Y: 2 }];
  const settings = { "Cost per km": 1, "Hours per unit": 1 };
  expect(issuesOf(read({ customers: plane, reps: plane, settings }))).toEqual(["error noDistances Settings!B2"]);
  expect(issuesOf(read({ settings: { "Cost per km": 1, "Cost per mile": 1 } }))).toEqual([
    "error twoDistanceCosts Settings!B3",
  ]);
});
