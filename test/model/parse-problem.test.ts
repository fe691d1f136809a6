import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseProblem, ProblemError } from "../../src/model/parse-problem";
import { randomProblem } from "../oracle/random-problem";

const valid = () => ({
  format: 1,
  days: 5,
  costPerHour: 45,
  travel: {
    kind: "geo",
    speedKmh: 60,
    detourFactor: 1.3,
    known: [[0, 1, null]],
    rounding: { mode: "down", step: 0.1 },
  },
  reps: [
    {
      id: "R",
      lat: 54,
      lon: 10,
      from: 8,
      to: 17,
      break: { duration: 0.5, from: 12, to: 13 },
      overnight: { cost: 90, maxNights: 1 },
    },
  ],
  customers: [
    { id: "A", lat: 54, lon: 9, profit: -5, duration: 0, windows: [{ from: 9, to: 9, days: [5] }], reps: ["R"] },
    { id: "R", lat: 53, lon: 9, profit: 100, duration: 1, fixedVisits: [{ day: 1, rep: "R", start: 9 }] },
  ],
  lockedTours: [
    { rep: "R", day: 1, stops: ["R"], staysOver: true },
    { rep: "R", day: 2, stops: [] },
  ],
});

function changed(path, value) {
  const problem = valid();
  const keys = path.split(".");
  keys.slice(0, -1).reduce((parent, key) => parent[key], problem)[keys.at(-1)] = value;
  return problem;
}

function errorOf(problem) {
  try {
    parseProblem(problem);
  } catch (error) {
    expect(error).toBeInstanceOf(ProblemError);
    return error;
  }
}

test("accepts the sample cases and random problems with every rule", () => {
  const files = readdirSync("test/fixtures/cases", { recursive: true }).filter((name) =>
    /(?<!expected)\.json$/.test(name),
  );
  const samples = files.map((name) => JSON.parse(readFileSync(`test/fixtures/cases/${name}`, "utf8")));
  expect(samples.length).toBeGreaterThan(50);
  for (const problem of [valid(), ...samples, ...Array.from({ length: 25 }, (_, seed) => randomProblem(seed + 1))])
    expect(parseProblem(problem)).toBe(problem);
});

const matrix = (...hours) => ({ kind: "matrix", hours });

test.each([
  ["format", 2, "format: 2 is not allowed. Give 1."],
  ["days", 29, "days: 29 is not allowed. Give a whole number from 1 to 28."],
  ["costPerHour", -1, "costPerHour: -1 is not allowed."],
  ["costPerHour", undefined, "costPerHour: This field is missing."],
  ["__proto", 1, "__proto: This field is not known. Remove it, or use one of: format, days,"],
  ["travel.kind", "air", 'travel.kind: "air" is not allowed. Give "euclidean" or "geo" or "road" or "matrix".'],
  ["travel.speedKmh", 0, "travel.speedKmh: 0 is not allowed. Give a number above 0."],
  ["travel.hoursPerUnit", 1, "travel.hoursPerUnit: This field is not known."],
  ["travel.known.1", [0, 3, 1], "travel.known[1][1]: 3 is not allowed. Give a whole number from 0 to 2."],
  ["travel.known.1", [0, 1, 2], "travel.known[1]: from 0, to 1 is already in travel.known[0]."],
  ["travel", matrix([0, 1], [1, 0]), "travel.hours: There are 2 entries. Give 3:"],
  ["travel", matrix([0, 1, 1], [1, 0], [1, 1, 0]), "travel.hours[1]: There are 2 entries."],
  ["travel", matrix([0, 1, 1], [1, 0, -1], [null, 1, 0]), "travel.hours[1][2]: -1 is not allowed."],
  ["reps.0.to", 7, 'reps[0].to (id "R"): 7 is less than "from", which is 8.'],
  ["reps.0.maxdailyhours", 8, 'reps[0].maxdailyhours (id "R"): This field is not known. Write "maxDailyHours".'],
  ["reps.0.days", [0], 'reps[0].days[0] (id "R"): 0 is not allowed. Give a whole number from 1 to 5.'],
  ["reps.0.break.length", 1, 'reps[0].break.length (id "R"): This field is not known.'],
  ["reps.0.x", 1, 'reps[0].y (id "R"): This field is missing.'],
  ["reps.0.overnight", undefined, "lockedTours[0].staysOver: A night away needs"],
  ["customers.0.id", 7, "customers[0].id: 7 is not allowed. Give a text in quotation marks"],
  ["customers.0.id", "R", 'customers[1]: id "R" is already in customers[0].'],
  ["customers.0.lat", 91, 'customers[0].lat (id "A"): 91 is not allowed. Give a number from -90 to 90.'],
  ["customers.0.profit", "5", 'customers[0].profit (id "A"): "5" is not allowed.'],
  ["customers.0.profit", NaN, 'customers[0].profit (id "A"): NaN is not allowed.'],
  ["customers.0.duration", -1, 'customers[0].duration (id "A"): -1 is not allowed. Give a number of 0 or more.'],
  ["customers.0.window", [], 'Write "windows".'],
  ["customers.0.windows.0.to", 8, 'customers[0].windows[0].to (id "A"): 8 is less than "from"'],
  ["customers.0.reps", ["S"], 'customers[0].reps[0] (id "A"): No rep has the id "S".'],
  ["customers.0.minDaysApart", 0, "Give a whole number of 1 or more."],
  ["customers.1.fixedVisits.1", { day: 1 }, 'customers[1].fixedVisits[1] (id "R"): day 1 is already in'],
  ["lockedTours.1.stops", ["B"], 'lockedTours[1].stops[0]: No customer has the id "B".'],
  ["lockedTours.1.day", 1, 'lockedTours[1]: rep "R", day 1 is already in lockedTours[0].'],
  [
    "lockedTours.1.day",
    3,
    "lockedTours[0].staysOver: A trip with nights is locked as a whole. Lock this rep's tour on day 2",
  ],
])("%s = %j", (path, value, message) => {
  const error = errorOf(changed(path, value));
  expect(error.message).toContain(message);
  expect(error.message.split("\n")).toHaveLength(1);
  expect(error.describe("de")).not.toBe(error.message);
});

test("names the limits", () => {
  const many = (count, place) =>
    Array.from({ length: count }, (_, index) => ({ ...place, id: index ? `${index}` : "R" }));
  expect(errorOf(changed("reps", many(300, valid().reps[0])))).toBeUndefined();
  expect(errorOf(changed("reps", many(301, valid().reps[0]))).message).toContain("There are 301; the limit is 300.");
  expect(errorOf(changed("customers", many(10_001, {}))).message).toContain("There are 10001; the limit is 10000.");
});

test("lists all faults, up to a screenful", () => {
  const lines = errorOf({ ...valid(), customers: Array(20).fill({}), lockedTours: [] }).message.split("\n");
  expect(lines).toHaveLength(51);
  expect(lines[50]).toBe("… and 50 more.");
});

test("any value in any place is accepted or described, and never crashes", () => {
  const pathsOf = (value) =>
    typeof value === "object" && value
      ? Object.keys(value).flatMap((key) => [key, ...pathsOf(value[key]).map((rest) => `${key}.${rest}`)])
      : [];
  const property = fc.property(
    fc.constantFrom(...pathsOf(valid())),
    fc.anything({ withNullPrototype: true, withBigInt: true }),
    (path, value) => {
      for (const problem of [changed(path, value), value]) expect(errorOf(problem)?.message).not.toBe("");
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
