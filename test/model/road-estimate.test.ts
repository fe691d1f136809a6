import fc from "fast-check";
import { expect, test } from "vitest";
import { accountOf } from "../../src/model/account";
import { indexProblem } from "../../src/model/indexed";
import { routeOf } from "../../src/model/route";
import { estimateHours, travelHours } from "../../src/model/travel";
import { isMetric } from "../../src/solver/instance/instance";
import { valueStep } from "../../src/solver/instance/value-range";
import { customer, lineProblem, rep } from "./line-problem";

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
const maybe = (values) => fc.option(values, { nil: undefined, freq: 3 });

test("times with cities, vague positions, shared addresses, parking and a reserve are a symmetric metric", () => {
  const offset = fc.tuple(fc.constantFrom(0, 1e-4, 0.01, 0.2, 5, 35), between(-1, 1)).map(([size, k]) => size * k);
  const place = fc.record({
    lat: offset.map((degrees) => 52 + degrees),
    lon: fc.oneof(fc.constant(0), offset).map((degrees) => 13 + 4 * degrees),
    urban: maybe(fc.oneof(fc.constant(1), between(0, 1))),
    radiusKm: maybe(fc.constantFrom(0, 0.15, 1, 9)),
    address: maybe(fc.constantFrom("a", "b")),
    parking: maybe(between(0, 0.5)),
  });
  const travel = fc.record({
    kind: fc.constant("road"),
    localFactor: maybe(between(0, 3)),
    farFactor: maybe(between(0, 3)),
    reserve: maybe(between(0, 1)),
  });
  const property = fc.property(travel, fc.array(place, { minLength: 6, maxLength: 6 }), (travel, customers) => {
    const problem = { travel, reps: [], customers };
    const hours = travelHours(problem);
    const all = [...customers.keys()];
    const holds = (a, b) =>
      hours(a, b) === hours(b, a) && all.every((via) => hours(a, b) <= hours(a, via) + hours(via, b) + 1e-12);
    return isMetric(problem) && all.every((a) => hours(a, a) === 0 && all.every((b) => holds(a, b)));
  });
  fc.assert(property, { seed: 459, numRuns: 2000 });
});

test.each([
  [1, 0, 3],
  [1, 1, 4],
  [10, 0, 14],
  [10, 1, 21],
  [100, 0, 95],
  [100, 1, 108],
])("%d km at urban %d take %d minutes", (km, urban, minutes) => {
  const ends = [0, km / 111.195].map((lat) => ({ lat, lon: 0, urban }));
  expect(Math.round(60 * estimateHours({ kind: "road" }, ...ends))).toBe(minutes);
});

const parked = () =>
  lineProblem(
    [rep({ maxReachHours: 3 })],
    [customer("A", 1, { parking: 0.1 }), customer("B", 1, { parking: 0.2 }), customer("C", 2, { parking: 0.1 })],
    { costPerHour: 60, travel: { kind: "euclidean", hoursPerUnit: 1, reserve: 0.5 } },
  );

test("an address is paid once, by its longest parking, which is no driving and gets no reserve", () => {
  const indexed = indexProblem(parked());
  const stops = ["A", "B", "C"];
  const route = routeOf(indexed, { rep: "R", day: 1, stops });
  const tour = { rep: "R", day: 1, value: route.value, stops: stops.map((id) => ({ customer: id, start: 0 })) };
  const { driving, parking, costs } = accountOf(indexed, [tour]);
  expect([driving, parking, costs]).toEqual([6, 0.3, 378].map((figure) => expect.closeTo(figure, 9)));
  expect(route.visits.every((visit) => route.repDay.reaches(visit.customer, visit.fromBase))).toBe(true);
});

test("parking is not rounded with the drives, so no bound is rounded to their step", () => {
  const problem = parked();
  problem.travel.rounding = { mode: "nearest", step: 1 };
  expect(valueStep(problem, Infinity)).toBe(0);
  for (const each of problem.customers) delete each.parking;
  expect(valueStep(problem, Infinity)).toBeGreaterThan(0);
});
