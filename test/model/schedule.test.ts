import { describe, expect, test } from "vitest";
import { Random } from "../../bench/random";
import { checkPlan } from "../../src/model/check";
import { indexProblem } from "../../src/model/indexed";
import { schedulePlan, scheduleTour } from "../../src/model/schedule";
import { bruteForce } from "../oracle/brute-force";
import { shortestDay } from "../oracle/day-length";
import { driveTable } from "../oracle/drives";
import { randomProblem } from "../oracle/random-problem";
import { openTo } from "../oracle/workday";
import { customer, lineProblem, rep } from "./line-problem";
import { randomDay, randomDrafts } from "./random-drafts";

function timed(repFields, customers, staysOver = false) {
  const stops = customers.map(({ id }) => id);
  return scheduleTour(indexProblem(lineProblem([rep(repFields)], customers)), { rep: "R", day: 1, stops, staysOver });
}

const open = (...windows) => ({ windows: windows.map(([from, to]) => ({ from, to })) });
const lunch = { break: { duration: 0.5, from: 12, to: 13 } };

describe("the times of one tour", () => {
  test("without windows the rep leaves at once", () => {
    expect(timed({ costPerDay: 5 }, [customer("A", 1), customer("B", 3)])).toEqual({
      faults: [],
      tour: {
        rep: "R",
        day: 1,
        depart: 8,
        return: 16,
        value: 135,
        stops: [
          { customer: "A", start: 9 },
          { customer: "B", start: 12 },
        ],
      },
    });
  });

  test("the rep leaves as late as saves waiting", () => {
    const { tour } = timed({}, [customer("A", 1, open([9, 11])), customer("B", 1, open([14, 16]))]);
    expect(tour).toMatchObject({ depart: 10, return: 16 });
  });

  test("a later window is taken if it makes the day shorter", () => {
    const { tour } = timed({}, [customer("A", 1, open([9, 9], [13, 14])), customer("B", 1, open([14, 16]))]);
    expect(tour).toMatchObject({ depart: 12, return: 16 });
  });

  test("0.1 + 0.2 is in time for 0.3", () => {
    expect(timed({ from: 0.1, to: 0.5 }, [customer("A", 0.2, { duration: 0, ...open([0, 0.3]) })]).faults).toEqual([]);
  });

  test("a tour that is home before lunch has no break", () => {
    expect(timed(lunch, [customer("A", 1)]).tour).not.toHaveProperty("break");
  });

  test("a break interrupts a drive", () => {
    expect(timed(lunch, [customer("A", 3, { duration: 0.5 })]).tour).toMatchObject({
      depart: 8,
      break: 12,
      return: 15,
    });
  });

  test("a break fills waiting time at no cost", () => {
    const { tour } = timed(lunch, [customer("A", 1, open([10, 10])), customer("B", 1, open([14, 14]))]);
    expect(tour).toMatchObject({ depart: 9, break: 12, return: 16 });
  });

  test("leaving at lunchtime saves the break", () => {
    const { tour } = timed(lunch, [customer("A", 1, { duration: 3.5 })]);
    expect(tour).toMatchObject({ depart: 12, return: 17.5 });
    expect(tour).not.toHaveProperty("break");
  });

  test("a day that ends away bears the night, and not the drive home", () => {
    const { tour } = timed({ overnight: { cost: 30, maxNights: 1 } }, [customer("A", 4)], true);
    expect(tour).toMatchObject({ return: 13, value: 100 - 40 - 30, staysOver: true });
  });

  test("a tour that breaks a rule still shows how late it runs", () => {
    const { tour, faults } = timed({}, [customer("A", 5, open([9, 10]))]);
    expect(tour).toMatchObject({ depart: 8, return: 19 });
    expect(faults).toMatchObject([
      { code: "tooLate", customer: "A", arrival: 13, latest: 10 },
      { code: "homeTooLate", arrival: 19, latest: 18 },
    ]);
  });

  test("unknown ids are named", () => {
    const indexed = indexProblem(lineProblem([rep()], [customer("A", 1)]));
    expect(scheduleTour(indexed, { rep: "X", day: 1, stops: [] })).toEqual({
      faults: [{ code: "unknownRep", rep: "X", day: 1 }],
    });
    expect(scheduleTour(indexed, { rep: "R", day: 1, stops: ["Z", "A"] }).faults).toEqual([
      { code: "unknownCustomer", rep: "R", day: 1, customer: "Z" },
    ]);
  });
});

describe("against the oracle", () => {
  test("scheduling gives the shortest day, and a fault exactly where there is none", () => {
    const counts = { possible: 0, impossible: 0, withBreak: 0 };
    for (let seed = 1; seed <= 5000; seed++) {
      const { problem, draft } = randomDay(seed);
      const drives = driveTable(problem);
      const calls = problem.customers.map((stop, k) => ({
        drive: drives[k][k + 1],
        open: openTo(stop, "R", 1),
        duration: stop.duration,
      }));
      const shortest = shortestDay(problem.reps[0], calls, draft.staysOver ? 0 : drives[calls.length][0]);
      const { tour, faults } = scheduleTour(indexProblem(problem), draft);
      expect(faults.length ? Infinity : tour.return - tour.depart, `seed ${seed}`).toBeCloseTo(shortest, 6);
      counts[faults.length ? "impossible" : "possible"]++;
      if (tour.break !== undefined) counts.withBreak++;
    }
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(300);
  });

  test("the best plan passes the checker, at the oracle's value", () => {
    for (let seed = 1; seed <= 35; seed++) {
      const problem = randomProblem(seed);
      const { optimum, tours } = bruteForce(problem);
      const plan = schedulePlan(indexProblem(problem), tours);
      expect(plan.faults.length === 0, `seed ${seed}`).toBe(optimum !== null);
      if (optimum === null) continue;
      expect(plan.value).toBeCloseTo(optimum, 6);
      expect(checkPlan(problem, plan)).toEqual([]);
    }
  });

  test("a changed plan passes exactly if the oracle can lock it", () => {
    const counts = { passed: 0, failed: 0 };
    for (let seed = 1; seed <= 35; seed++) {
      const problem = { ...randomProblem(seed), lockedTours: [] };
      const { tours } = bruteForce(problem);
      const random = new Random(seed);
      for (let round = 0; round < 45; round++) {
        const lockedTours = randomDrafts(random, problem, tours);
        const drafts = lockedTours.filter(({ rep, day, stops }) => {
          return (
            stops.length || lockedTours.some((other) => other.staysOver && other.rep === rep && other.day === day - 1)
          );
        });
        const { optimum } = bruteForce({ ...problem, lockedTours });
        const { faults, value } = schedulePlan(indexProblem(problem), drafts);
        expect(faults.length ? -Infinity : value, `seed ${seed}, round ${round}`).toBeCloseTo(optimum ?? -Infinity, 6);
        counts[faults.length ? "failed" : "passed"]++;
      }
    }
    expect(Math.min(counts.passed, counts.failed)).toBeGreaterThan(200);
  });
});
