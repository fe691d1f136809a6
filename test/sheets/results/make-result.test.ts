import { describe, expect, it } from "vitest";
import { wordingFor } from "../../../src/model/fault-text";
import { checkedResult } from "../../../src/sheets/results/make-result";
import type { Comparison, Lock, PlanResult } from "../../../src/sheets/results/result";
import { comparisonText, verdictOf } from "../../../src/sheets/results/verdict";
import { NO_PLAN, NOW, PROBLEM, resultOf, tour, TOURS } from "./support";

const wording = wordingFor(PROBLEM, "en");
const lock: Lock = { kind: "tour", rep: "R1", day: 1 };
const check = (previous?: PlanResult, tours = TOURS, locks: Lock[] = [], problem = PROBLEM) =>
  checkedResult(problem, { tours, locks }, { previous, now: NOW });

describe("a checked plan", () => {
  const proved = resultOf();
  const late = [tour("R1", 1, "B A")];

  it("keeps the bound of the run while the inputs stand, also under more locks", () => {
    expect(check(proved, TOURS, [lock]).plan).toMatchObject({ status: "optimal", bound: proved.plan.bound });
    expect(check(proved, TOURS.slice(0, 1)).plan).toMatchObject({
      status: "feasible",
      value: 560,
      bound: proved.plan.bound,
    });
  });

  it("has no bound while it breaks a rule, and gets it back afterwards", () => {
    const broken = check(proved, late);
    expect(broken).toMatchObject({ plan: { bound: null, gap: null }, faults: [{ code: "tooLate", customer: "A" }] });
    expect(verdictOf(broken, PROBLEM, wording)).toMatchObject({
      tone: "bad",
      headline: "This edited plan breaks one rule.",
    });
    expect(check(broken).plan.status).toBe("optimal");
  });

  it("has no bound once an input changed, a lock is gone, or a locked tour was edited", () => {
    const underLock = resultOf({ locks: [lock] });
    const gaveUp = resultOf({ plan: { givenUp: [{ kind: "repVisits", rep: "R1", visits: 9 }] } });
    const results = [
      check(undefined),
      check(proved, TOURS, [], { ...PROBLEM, costPerHour: 11 }),
      check(underLock),
      check(underLock, [tour("R1", 1, "A B")], [lock]),
      check(gaveUp),
    ];
    for (const result of results) {
      expect(result.plan).toMatchObject({ status: "feasible", bound: null, gap: null });
      expect(verdictOf(result, PROBLEM, wording).details[0]).toContain("No bound is known");
    }
    expect(check(underLock, TOURS, [lock]).plan.status).toBe("optimal");
  });

  it("is timed around a confirmed visit", () => {
    const { plan } = check(proved, TOURS, [{ kind: "confirmed", rep: "R1", day: 1, customer: "B", start: 14 }]);
    expect(plan.tours[0].stops[1].start).toBe(14);
  });
});

describe("the verdict", () => {
  const headline = (value: number, bound: number, locks: Lock[] = []) =>
    verdictOf(resultOf({ locks, plan: { status: "feasible", value, bound } }), PROBLEM, wording).headline;

  it("never understates how far a plan may be from the best", () => {
    expect(headline(994, 1000)).toBe("This plan is within 0.6% of the best plan.");
    expect(headline(993.99, 1000)).toContain("0.61%");
    expect(headline(800, 1000)).toContain("20%");
    expect(headline(-50, 20, [lock])).toBe("Under your locks, no plan can earn more than 70 above this one.");
  });

  it("says infeasible only where that is proved", () => {
    expect(verdictOf(resultOf({ plan: NO_PLAN }), PROBLEM, wording).headline).toBe("No plan can meet all the demands.");
    expect(verdictOf(resultOf({ plan: { ...NO_PLAN, status: "unknown" } }), PROBLEM, wording).details[0]).toContain(
      "may still exist",
    );
  });

  it.each([
    ["optimal", 800, 800, "Free assignment adds 200 (25%)."],
    ["feasible", 800, 850, "Free assignment adds at least 150 (18.8%)."],
    ["feasible", 990, 1010, "so it is not known whether free assignment adds anything."],
    ["optimal", 1000, 1000, "This plan earns no more than that."],
    ["infeasible", null, null, "No plan within today's territories can meet all the demands."],
  ])("weighs the gain over today's territories: %s, %s, %s", (status, value, bound, last) => {
    const comparison = { status, value, bound, visits: 4 } as Comparison;
    expect(comparisonText({ ...resultOf({ plan: { value: 1000 } }), comparison }, wording).join(" ")).toContain(last);
  });
});
