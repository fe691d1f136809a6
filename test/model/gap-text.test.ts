import { describe, expect, it } from "vitest";
import { formatFor } from "../../src/i18n/format";
import { accountOf } from "../../src/model/account";
import { gapTexts } from "../../src/model/gap-text";
import { indexProblem } from "../../src/model/indexed";
import type { Customer, Problem } from "../../src/model/problem";
import { Book, planOf, PROBLEM, resultOf, TOURS, withRep } from "../sheets/results/support";

/** The tours visit everyone. They drive 6 h 17 min, which cost 62.86. */
const everyone = (terms: Partial<Customer> = {}): Problem => ({
  ...PROBLEM,
  customers: PROBLEM.customers.slice(0, -1).map((customer) => ({ ...customer, ...terms })),
});
const NO_PROFITS = everyone({ profit: 0, minVisits: 1 });

function textOf(problem: Problem, gap: number, underLocks = false) {
  const { value, tours } = planOf(problem, TOURS);
  return gapTexts(problem, formatFor("en"), underLocks)({ value: value!, bound: value! + gap, tours });
}

describe("where nearly everyone is visited", () => {
  it.each([0, 100, 50_000])("speaks of the driving, whatever the profit: %d", (profit) => {
    expect(textOf(everyone({ profit, minVisits: 1 }), 5)).toMatchObject({
      figure: "8% of driving",
      claim: "No plan with the same visits can save more than 8% of the driving (30 min, which cost 5).",
    });
  });

  it("does not count those who cannot be visited or earn nothing", () => {
    const [far] = PROBLEM.customers.slice(-1);
    const withFar = (terms: Partial<Customer>) => ({
      ...PROBLEM,
      customers: [...everyone().customers, { ...far, ...terms }],
    });
    expect(textOf(withFar({ windows: [] }), 5).figure).toBe("8% of driving");
    expect(textOf(withFar({ profit: 0 }), 5).figure).toBe("8% of driving");
    expect(textOf(withFar({}), 5).figure).toBe("0.51%");
    expect(textOf(everyone({ maxVisits: 2 }), 5).figure).toBe("0.51%");
  });

  it.each([{ costPerHour: 20 }, { costPerDay: 1 }, { overnight: { cost: 5, maxNights: 1 } }])(
    "claims no hours where money does not follow them: %o",
    (rules) => expect(textOf(withRep(rules, everyone()), 5).claim).toMatch(/% of the costs \(5\)\.$/),
  );

  it("claims nothing for plans that save by steering less, or by breaking a lock", () => {
    expect(textOf(everyone({ adjustments: [{ amount: -40, days: [5] }] }), 5, true).claim).toMatch(
      /^Under your locks, no plan with the same margins and steering can save/,
    );
  });

  it("gives an amount while the bound says nothing of the driving", () => {
    expect(textOf(NO_PROFITS, 440 / 7)).toMatchObject({
      figure: "62.86",
      claim: "No plan can earn more than 62.86 above this one.",
    });
  });
});

it("shows no percentage above 100, for any value and bound", () => {
  for (const problem of [PROBLEM, NO_PROFITS, everyone({ profit: 12.6 }), { ...NO_PROFITS, costPerHour: 0 }])
    for (const gap of [0, 0.02, 1, 62, 63, 990, 1e9]) {
      const { figure, claim } = textOf(problem, gap);
      for (const [, points] of `${figure} ${claim}`.matchAll(/([-\d,.]+)%/g)) {
        expect(Number(points)).toBeGreaterThanOrEqual(0);
        expect(Number(points)).toBeLessThanOrEqual(100);
      }
    }
});

it("keeps the Summary's gap for formulas, but does not show an absurd one", () => {
  const book = new Book();
  const setup = { problem: NO_PROFITS, plan: { status: "feasible", bound: 0, gap: 62.86 } } as const;
  const [summary] = book.save(resultOf(setup), { problem: NO_PROFITS }).changes.sheets;
  expect(summary.rows[8][1]).toMatchObject({ value: 62.86, style: { numberFormat: '"–"' } });
  expect(book.lines("Summary")[8]).toContain("The gap is 62.86");
});

it("tells margins, costs and steering apart", () => {
  const problem = everyone({ profit: 100, adjustments: [{ amount: -7, days: [1], reps: ["R1"] }] });
  const account = (of: Problem) => accountOf(indexProblem(of), planOf(of, TOURS).tours);
  expect(account(problem)).toMatchObject({ visits: 5, margins: 500, costs: expect.closeTo(440 / 7), steering: -21 });
  expect(account(PROBLEM)).not.toHaveProperty("steering");
});
