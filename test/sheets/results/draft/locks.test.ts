import { describe, expect, it } from "vitest";
import { checkPlan } from "../../../../src/model/check";
import { draftOf, type Plan } from "../../../../src/model/plan";
import type { Problem } from "../../../../src/model/problem";
import { applyLocks, locksKept } from "../../../../src/sheets/results/draft/locks";
import type { Lock } from "../../../../src/sheets/results/result";
import { randomProblem } from "../../../oracle/random-problem";
import { planOf, PROBLEM, someTours, tour, TOURS } from "../support";

const locked = (locks: Lock[], tours = TOURS, problem = PROBLEM) => applyLocks(problem, { tours, locks });

describe("applyLocks", () => {
  it("fixes a visit's rep and day, and a confirmed one's time", () => {
    const { customers } = locked([
      { kind: "visit", rep: "R1", day: 1, customer: "A" },
      { kind: "confirmed", rep: "R1", day: 1, customer: "B", start: 13 },
    ]);
    expect(customers.slice(0, 3).map((each) => each.fixedVisits)).toEqual([
      [{ day: 1, rep: "R1" }],
      [{ day: 1, rep: "R1", start: 13 }],
      undefined,
    ]);
  });

  it("never overrides an appointment", () => {
    const problem = { ...PROBLEM, customers: [{ ...PROBLEM.customers[0], fixedVisits: [{ day: 1, start: 9 }] }] };
    const { customers } = locked([{ kind: "confirmed", rep: "R1", day: 1, customer: "A", start: 9.5 }], TOURS, problem);
    expect(customers[0].fixedVisits).toEqual([{ day: 1, rep: "R1", start: 9 }]);
  });

  it("keeps a working rep without a tour at home on a locked day", () => {
    expect(locked([{ kind: "day", day: 3 }]).lockedTours).toEqual([tour("R1", 3, "E"), tour("R2", 3, "")]);
    expect(locked([{ kind: "day", day: 4 }]).lockedTours).toEqual([tour("R1", 4, "")]);
  });

  it("locks a trip with nights as a whole", () => {
    const trip = [tour("R1", 1, "A", true), tour("R1", 2, "B", true), tour("R1", 3, "")];
    const { lockedTours } = locked([{ kind: "tour", rep: "R1", day: 2 }], [...trip, tour("R1", 4, "C")]);
    expect(new Set(lockedTours)).toEqual(new Set(trip));
  });

  it("costs the locked plan nothing, and never excuses a fault of another plan", () => {
    const faultsOf = (problem: Problem, plan: Plan) => checkPlan(problem, plan);
    let narrowings = 0;
    for (let seed = 1; seed <= 30; seed++) {
      const problem = randomProblem(seed);
      const [plan, other] = [0, 1].map((shift) => planOf(problem, someTours(problem, shift)));
      if (plan.tours.length === 0) continue;
      const { rep, day, stops } = plan.tours[0];
      const locks: Lock[] = [
        { kind: "confirmed", rep, day, ...stops[0] },
        { kind: "day", day: plan.tours.at(-1)!.day },
      ];
      const narrowed = locked(locks, plan.tours.map(draftOf), problem);
      expect(faultsOf(narrowed, plan).length, `seed ${seed}`).toBe(faultsOf(problem, plan).length);
      const more = faultsOf(narrowed, other).length - faultsOf(problem, other).length;
      expect(more, `seed ${seed}`).toBeGreaterThanOrEqual(0);
      if (more > 0) narrowings++;
    }
    expect(narrowings).toBeGreaterThan(5);
  });
});

it("does not pass a lock that was given up on to the tour that took its place", () => {
  const locks: Lock[] = [
    { kind: "day", day: 1 },
    { kind: "visit", rep: "R1", day: 3, customer: "E" },
  ];
  const givenUp = [
    { kind: "lockedTour", rep: "R1", day: 1 },
    { kind: "fixedVisit", customer: "E", day: 3 },
  ] as const;
  expect(locksKept(PROBLEM, locks, [...givenUp])).toEqual([{ kind: "tour", rep: "R2", day: 1 }]);
});
