import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { customer, lineProblem, rep } from "../model/line-problem";
import { bruteForce } from "./brute-force";

const fixture = (name) => JSON.parse(readFileSync(`test/fixtures/cases/rules/${name}.json`, "utf8"));
const optimumOf = (...parts) => bruteForce(lineProblem(...parts)).optimum;

describe("the tiny fixtures", () => {
  const expected = fixture("expected");
  test.each(Object.keys(expected).filter((name) => name.startsWith("tiny-")))("%s", (name) => {
    const { optimum } = bruteForce(fixture(name));
    if (expected[name].infeasible) expect(optimum).toBeNull();
    else expect(optimum).toBeCloseTo(expected[name].optimum, 6);
  });
});

describe("rules that the fixtures lack, worked out on paper", () => {
  const lunch = { duration: 1, from: 12, to: 13 };

  test("a break counts toward the day's length", () => {
    const customers = [customer("A", 1, { duration: 2 }), customer("B", 1, { duration: 3 })];
    expect(optimumOf([rep({ to: 15 })], customers)).toBe(180);
    expect(optimumOf([rep({ to: 15, break: { ...lunch, from: 11 } })], customers)).toBe(80);
    expect(optimumOf([rep({ to: 16, break: lunch })], customers)).toBe(180);
  });

  test("a break never interrupts a visit", () => {
    const long = customer("A", 1, { duration: 4, windows: [{ from: 10, to: 10 }] });
    expect(optimumOf([rep({ break: lunch })], [long])).toBe(0);
    expect(optimumOf([rep({ break: { ...lunch, to: 14 } })], [long])).toBe(80);
  });

  test("no break is owed by a tour that is home by its end, or leaves at its start", () => {
    const visit = customer("A", 1, { duration: 3 });
    expect(optimumOf([rep({ to: 13, break: lunch })], [visit])).toBe(80);
    expect(optimumOf([rep({ from: 11, to: 17, maxDailyHours: 5, break: lunch })], [visit])).toBe(80);
    expect(optimumOf([rep({ from: 11, to: 16.9, maxDailyHours: 5, break: lunch })], [visit])).toBe(0);
  });

  test("two long visits far from home fit one trip with a night", () => {
    const far = ["A", "B"].map((id) => customer(id, 4, { duration: 3 }));
    const overnight = { cost: 30, maxNights: 1 };
    expect(optimumOf([rep({ to: 16 })], far, { days: 2 })).toBe(0);
    expect(optimumOf([rep({ to: 16, overnight })], far, { days: 2 })).toBe(200 - 80 - 30);
    expect(optimumOf([rep({ to: 16, overnight, days: [1, 3] })], far, { days: 3 })).toBe(0);
    expect(optimumOf([rep({ to: 16, overnight, maxTours: 1 })], far, { days: 2 })).toBe(0);
  });

  test("the drive home is a tour of its own, and nights in a row are limited", () => {
    const far = ["A", "B"].map((id) => customer(id, 4, { duration: 5, profit: 200 }));
    const away = (maxNights) => [rep({ to: 17, maxDailyHours: 9, costPerDay: 5, overnight: { cost: 30, maxNights } })];
    expect(bruteForce(lineProblem(away(1), far.slice(0, 1), { days: 2 }))).toEqual({
      optimum: 200 - 80 - 30 - 10,
      tours: [
        { rep: "R", day: 1, stops: ["A"], staysOver: true },
        { rep: "R", day: 2, stops: [] },
      ],
    });
    far.push(customer("C", 4, { duration: 5, profit: 200 }));
    expect(optimumOf(away(1), far, { days: 3 })).toBe(400 - 80 - 30 - 10);
    expect(optimumOf(away(2), far, { days: 3 })).toBe(600 - 80 - 60 - 15);
  });

  test("a locked tour starts at the base unless the night before is locked too", () => {
    const reps = [rep({ overnight: { cost: 0, maxNights: 1 } })];
    const near = [customer("A", 2), customer("B", 2)];
    const tuesday = { rep: "R", day: 2, stops: ["B"] };
    const monday = { rep: "R", day: 1, stops: ["A"], staysOver: true };
    expect(optimumOf(reps, near, { days: 2, lockedTours: [tuesday] })).toBe(200 - 80);
    expect(optimumOf(reps, near, { days: 2, lockedTours: [monday, tuesday] })).toBe(200 - 40);
  });

  test("repeats keep their spacing, also between reps", () => {
    const reps = [rep({ id: "P", days: [1, 2] }), rep({ id: "Q", days: [3, 4] })];
    const often = (minDaysApart) => [customer("A", 1, { maxVisits: 9, minDaysApart })];
    expect([1, 2, 3, 4].map((apart) => optimumOf(reps, often(apart), { days: 4 }))).toEqual([320, 160, 160, 80]);
  });

  test("a fixed visit keeps its day, rep and time", () => {
    const reps = [rep({ id: "P" }), rep({ id: "Q", x: 3 })];
    const fixed = (...fixedVisits) => [customer("A", 1, { fixedVisits })];
    expect(bruteForce(lineProblem(reps, fixed({ day: 2, rep: "Q" }), { days: 3 }))).toEqual({
      optimum: 60,
      tours: [{ rep: "Q", day: 2, stops: ["A"] }],
    });
    expect(optimumOf(reps, fixed({ day: 1, rep: "Q", start: 9.5 }))).toBeNull();
    expect(optimumOf(reps, fixed({ day: 1 }, { day: 2 }), { days: 2 })).toBeNull();
  });

  test("a locked tour keeps its order and takes no other stop, and a locked day at home stays empty", () => {
    const customers = [customer("A", 1), customer("B", 2), customer("C", 0.5), customer("D", 0)];
    const locked = (...stops) => ({ lockedTours: [{ rep: "R", day: 1, stops }] });
    expect(optimumOf([rep()], customers, locked("A", "C", "B"))).toBe(300 - 50);
    expect(optimumOf([rep()], customers, locked())).toBe(0);
    expect(optimumOf([rep({ to: 15 })], customers, locked("A", "C", "B"))).toBeNull();
  });
});

describe("a rep's calendar, worked out on paper", () => {
  const on = (fields, more = {}) => [rep({ onDays: [{ days: [1], ...fields }], ...more })];
  const at = (time) => ({ windows: [{ from: time, to: time }] });
  const places = [{ id: "office", x: 3, y: 0 }];

  test("a day's own hours and break replace the rep's", () => {
    const visit = [customer("A", 1, { duration: 4, ...at(10) })];
    const lunch = { duration: 1, from: 12, to: 13 };
    expect(optimumOf(on({ to: 14.9 }), visit)).toBe(0);
    expect(optimumOf(on({ to: 14.9 }), visit, { days: 2 })).toBe(80);
    expect(optimumOf(on({ from: 9.1 }), visit)).toBe(0);
    expect(optimumOf(on({ break: lunch }), visit)).toBe(0);
    expect(optimumOf(on({ to: 17 }, { break: lunch }), visit)).toBe(0);
    expect(optimumOf(on({ break: null }, { break: lunch }), visit)).toBe(80);
  });

  test("a day may start and end elsewhere, but reach counts from the base and an idle day is free", () => {
    expect(optimumOf(on({ start: "office" }), [customer("A", 2)], { places })).toBe(100 - 30);
    expect(optimumOf(on({ start: "office", end: "office" }), [customer("A", 2)], { places })).toBe(100 - 20);
    expect(optimumOf(on({ start: "office" }, { maxReachHours: 1.5 }), [customer("A", 2)], { places })).toBe(0);
    expect(optimumOf(on({ end: "office" }), [customer("A", 2, { profit: 20 })], { places })).toBe(0);
  });

  test("a night away decides where the next day starts, but not where it ends", () => {
    const onDays = [{ days: [2], start: "office", end: "office" }];
    const reps = [rep({ overnight: { cost: 5, maxNights: 1 }, onDays })];
    const far = [customer("A", 7, { profit: 200, windows: [{ from: 0, to: 24, days: [1] }] })];
    expect(optimumOf(reps, far, { days: 2, places })).toBe(200 - 70 - 5 - 40);
  });

  test("busy time interrupts a drive but not a visit, and is not counted as work", () => {
    const busy = [{ from: 9, to: 12 }];
    expect(optimumOf(on({ busy }, { maxDailyHours: 5 }), [customer("A", 2, at(13))])).toBe(60);
    expect(optimumOf(on({ busy }), [customer("A", 2, at(12.9))])).toBe(0);
    expect(optimumOf(on({ busy }), [customer("A", 0, at(8))])).toBe(100);
    expect(optimumOf(on({ busy }), [customer("A", 0, at(8.1))])).toBe(0);
  });

  test("the break is owed even if its window is busy", () => {
    const visits = [customer("A", 0, at(9)), customer("B", 0, at(15))];
    const lunch = { break: { duration: 1, from: 12, to: 13 } };
    expect(optimumOf(on({ busy: [{ from: 12.5, to: 13 }] }, lunch), visits)).toBe(200);
    expect(optimumOf(on({ busy: [{ from: 12.5, to: 13.1 }] }, lunch), visits)).toBe(100);
  });

  test("a meeting counts toward no limit on visits, and may be out of reach", () => {
    const stops = [customer("A", 1), customer("B", 1), customer("M", 2, { meeting: true })];
    expect(optimumOf([rep({ maxDailyVisits: 1 })], stops)).toBe(200 - 40);
    expect(optimumOf([rep({ maxVisits: 1, maxReachHours: 1 })], stops)).toBe(200 - 40);
    expect(optimumOf([rep({ minVisits: 3 })], stops)).toBeNull();
  });

  test("each limit on hours holds for its own days", () => {
    const daily = [customer("A", 1, { maxVisits: 3 })];
    const limited = (...sets) => [rep({ hourLimits: sets.map((days) => ({ days, max: 3 })) })];
    expect(optimumOf(limited([1, 2]), daily, { days: 3 })).toBe(160);
    expect(optimumOf(limited([1, 2], [2, 3]), daily, { days: 3 })).toBe(160);
    expect(optimumOf(limited([1, 2], [2, 3], [1, 3]), daily, { days: 3 })).toBe(80);
  });

  test("adjustments add up, at the rep's own cost of driving", () => {
    const adjustments = [{ amount: 1 }, { amount: 2, days: [2] }, { amount: 4, reps: ["R"] }, { amount: 8, reps: [] }];
    expect(optimumOf([rep({ costPerHour: 20 })], [customer("A", 1, { adjustments })], { days: 2 })).toBe(107 - 40);
  });

  test("quotas count the visits on their days, and one rep may have to make all", () => {
    const reps = [rep({ id: "P", days: [1, 2] }), rep({ id: "Q", days: [3] })];
    const often = (fields) => optimumOf(reps, [customer("A", 1, { maxVisits: 3, ...fields })], { days: 3 });
    expect(often({ quotas: [{ days: [2, 3], max: 1 }] })).toBe(160);
    expect(often({ profit: 0, quotas: [{ days: [2, 3], min: 2 }] })).toBe(-40);
    expect(often({ sameRep: true })).toBe(160);
    expect(often({ sameRep: true, quotas: [{ days: [3], min: 1 }] })).toBe(80);
    expect(often({ sameRep: true, quotas: [{ days: [2, 3], min: 2 }] })).toBeNull();
  });
});

test("the oracle takes nothing but types from the product", () => {
  const files = readdirSync("test/oracle").filter((name) => !name.endsWith(".test.ts"));
  const imports = files.flatMap(
    (name) => readFileSync(`test/oracle/${name}`, "utf8").match(/^import [^;]*\/src\/.*/gm) ?? [],
  );
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter((line) => !line.startsWith("import type "))).toEqual([]);
});
