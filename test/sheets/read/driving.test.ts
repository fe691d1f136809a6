import { expect, test } from "vitest";
import { travelHours } from "../../../src/model/travel";
import { surroundingsOf } from "../../../src/sheets/read/travel/cities";
import { recommendedFor } from "../../../src/sheets/setup/recommended";
import { issuesOf, problemOf, read, readSheets, sheetsOf, shown } from "./support";

const REALISTIC = { "Realistic driving times": "yes" };
const minutesOf = (problem) => {
  const hours = travelHours(problem);
  return (from, to) => Math.round(600 * hours(from, to)) / 10;
};
const inPostcode = (Street) => ({ Street, Postcode: "24103", Accuracy: "Postcode area" });

test("cities are known on every continent, and fade out", () => {
  for (const [lat, lon] of [
    [52.52, 13.4],
    [-33.87, 151.21],
    [-23.55, -46.63],
    [41.88, -87.63],
    [6.45, 3.39],
  ])
    expect(surroundingsOf(lat, lon).urban).toBe(1);
  const [kiel, suburb, country] = [54.32, 54.25, 54.15].map((lat) => surroundingsOf(lat, 10.2).urban);
  expect([kiel > suburb, suburb > 0, country]).toEqual([true, true, 0]);
});

test("without the settings, a place has nothing but its position", () => {
  const { travel, customers } = problemOf(read({ customers: [inPostcode("Holm 1")] }));
  expect(travel).toEqual({ kind: "geo", speedKmh: 60, detourFactor: 1.3 });
  expect(Object.keys(customers[0])).toEqual(["id", "lat", "lon", "profit", "duration"]);
});

test("customers in one postcode are a drive apart, and those at one address are not", () => {
  const streets = ["Holmstraße 1", "Holmstr. 1", "Holmstraße 11", "Holmstraße 1-1", undefined, undefined];
  const minutes = minutesOf(problemOf(read({ customers: streets.map(inPostcode), settings: REALISTIC })));
  expect(minutes(1, 2)).toBe(0);
  for (const pair of [
    [1, 3],
    [3, 4],
    [5, 6],
  ])
    expect(minutes(...pair)).toBeGreaterThan(4);
});

test("a city's centre is vaguer than a postcode, and a whole British postcode is a street", () => {
  const customers = [
    { Latitude: 52.52, Longitude: 13.41, Accuracy: "Town centre" },
    { Postcode: "BL3 1SX", Accuracy: "Postcode area" },
    { Postcode: "D-24103", Accuracy: "Postcode area" },
  ];
  const radii = read({ customers, settings: REALISTIC }).problem.customers.map(({ radiusKm }) => radiusKm);
  expect(radii).toEqual([9.5, 0.15, 1]);
});

test("three streets at one typed position show that it is an area's centre", () => {
  const apart = (streets) =>
    minutesOf(problemOf(read({ customers: streets.map((Street) => ({ Street })), settings: REALISTIC })))(1, 2);
  expect(apart(["Holm 1", "Unit 2, Holm"])).toBe(0);
  expect(apart(["Holm 1", "Markt 2", "Wall 3"])).toBeGreaterThan(4);
});

test("parking comes from the column or else the setting, at a constant speed too", () => {
  const customers = [{}, { "Parking (min)": 0, Latitude: 54.4 }, { "Parking (min)": 2, Latitude: 54.5 }];
  const problem = problemOf(read({ customers, settings: { "Parking (min)": 6 } }));
  expect(problem.customers.map(({ parking }) => parking)).toEqual([0.1, undefined, 2 / 60]);
  expect(problem.reps[0].parking).toBeUndefined();
});

test.each([
  [{ Parking: 40 }, {}],
  [{ "Store parking": 40 }, {}],
  [{ Parking: "behind the shop" }, { "Parking (min)": 0 }],
])("%o is not a time", (cells, settings) => {
  expect(read({ customers: [cells], settings }).problem.customers[0].parking).toBeUndefined();
});

test.each([10, "10%", "10 %", 0.1, shown(0.1, "0%")])(
  "a reserve of %o applies to road times, before parking",
  (value) => {
    const sheets = sheetsOf({
      customers: [{ Latitude: 54.4 }],
      settings: { "Traffic reserve (%)": value, "Parking (min)": 4 },
    });
    const times = [
      ["From", "To", "Time (min)"],
      ["R1", "C1", 30],
      ["C1", "R1", 40],
    ];
    const minutes = minutesOf(problemOf(readSheets({ ...sheets, "Travel times": times })));
    expect([minutes(0, 1), minutes(1, 0)]).toEqual([35, 46]);
  },
);

test("a router's zero within a postcode gives way to the estimate", () => {
  const sheets = sheetsOf({ customers: ["Holm 1", "Wall 2", "Wall 2"].map(inPostcode), settings: REALISTIC });
  const ids = ["R1", "C1", "C2", "C3"];
  const times = [
    ["Time (min)", ...ids],
    ...ids.map((from) => [from, ...ids.map((to) => (from === "R1" || to === "R1" ? 9 : 0))]),
  ];
  const minutes = minutesOf(problemOf(readSheets({ ...sheets, "Travel times": times })));
  expect([minutes(0, 1), minutes(1, 2) > 4, minutes(2, 3)]).toEqual([9, true, 0]);
});

test("bad settings are named", () => {
  expect(issuesOf(read({ settings: { "Traffic reserve (%)": -5 } }))).toEqual(["error badValue Settings!B2"]);
  expect(issuesOf(read({ settings: { "Parking (min)": "soon" } }))).toEqual(["error badValue Settings!B2"]);
  expect(issuesOf(read({ settings: { ...REALISTIC, "Speed (km/h)": 50 } }))).toEqual([
    "warning speedNotUsed Settings!B3",
  ]);
});

test("they are recommended unless the workbook has a speed of its own", () => {
  const keys = (givenSettings) => recommendedFor({ isOnGlobe: true, givenSettings }, "en").map(({ key }) => key);
  const own = ["roadEstimate", "parking", "reserve"];
  expect(keys([])).toEqual(expect.arrayContaining(own));
  for (const given of ["speedKmh", "detourFactor"])
    expect(keys([given]).filter((key) => own.includes(key))).toEqual([]);
});

test("a typed drive keeps its time, and the other drives follow it", () => {
  const sheets = sheetsOf({ customers: [54.4, 54.5, 54.6].map((Latitude) => ({ Latitude })), settings: REALISTIC });
  const plain = travelHours(problemOf(readSheets(sheets)));
  const times = [
    ["From", "To", "Time (min)"],
    ["R1", "C2", 90 * plain(0, 2)],
  ];
  const reading = readSheets({ ...sheets, "Travel times": times });
  const hours = travelHours(problemOf(reading));
  for (const pair of [
    [0, 2],
    [2, 0],
    [1, 3],
  ])
    expect(hours(...pair)).toBeCloseTo(1.5 * plain(...pair), 9);
  expect(reading.assumptions.join()).toContain("the one known drive: 150%");
});
