// Holds every reason against the brute-force solver. FIELDWEEK_CASES sets how many problems are tried.
import { expect, it } from "vitest";
import { explainLeftOut } from "../../src/advice/left-out";
import { reasonTexts } from "../../src/advice/reason-text";
import { demandsOf, withoutDemands } from "../../src/model/demands";
import { indexProblem } from "../../src/model/indexed";
import { mostVisits } from "../../src/model/rules";
import { schedulePlan } from "../../src/model/schedule";
import { bruteForce } from "../oracle/brute-force";
import { randomCalendarProblem } from "../oracle/random-calendar";
import { randomProblem } from "../oracle/random-problem";

const SEEDS = Number(process.env.FIELDWEEK_CASES ?? 100);

function bestWithVisit(problem, id, change = {}) {
  const forced = (customer) => ({ ...customer, minVisits: 1, maxVisits: mostVisits(customer), ...change });
  return bruteForce({ ...problem, customers: problem.customers.map((each) => (each.id === id ? forced(each) : each)) })
    .optimum;
}

/** Only the locked days are kept, as days at home, since they are all that a proof may rest on. */
function loosened(problem) {
  const lockedTours = problem.lockedTours?.map(({ rep, day }) => ({ rep, day, stops: [] }));
  return { ...withoutDemands(problem, demandsOf(problem)), lockedTours };
}

const USUAL = ["tooLate", "homeTooLate", "closed", "costsMore", "displaced", "noRoom"];

it.for([
  ["the plain rules", randomProblem, USUAL],
  ["the rules of a calendar", randomCalendarProblem, [...USUAL, "busy", "shortDay", "otherEnd", "visitsPerDay"]],
])("gives only true reasons under %s", { timeout: 60_000 + 200 * SEEDS }, ([, problemOf, expected]) => {
  const seen = new Set();
  // In the last, a short day is in the way, which is rare.
  for (const seed of [...Array(SEEDS).keys(), 153]) {
    const problem = problemOf(seed);
    const { optimum, tours: drafts } = bruteForce(problem);
    if (optimum === null) continue;
    const { tours } = schedulePlan(indexProblem(problem), drafts);
    const entries = explainLeftOut(problem, { tours });
    const texts = [reasonTexts(problem, "en"), reasonTexts(problem, "de")];
    const visited = new Set(drafts.flatMap(({ stops }) => stops));
    expect(entries.map(({ customer }) => customer)).toEqual(
      problem.customers.filter(({ id, meeting }) => !meeting && !visited.has(id)).map(({ id }) => id),
    );

    for (const entry of entries) {
      const about = `seed ${seed}: ${JSON.stringify(entry)}`;
      const id = entry.customer;
      seen.add(entry.reason);
      for (const { rule } of entry.rules ?? []) seen.add(rule);
      for (const textOf of texts) expect(textOf(entry), about).not.toMatch(/undefined|NaN|∞/);
      expect(entry.reason, about).not.toBe("wouldGain");
      if (entry.proved && entry.reason !== "noVisitWanted") expect(bestWithVisit(problem, id), about).toBeNull();
      if ("loss" in entry)
        expect(bestWithVisit(problem, id), about).toBeGreaterThanOrEqual(optimum - entry.loss - 0.01);
      if (entry.reason === "noRoom") expect(bestWithVisit(loosened(problem), id), about).not.toBeNull();
      if (entry.reason === "repNotAllowed" && entry.rep) {
        expect(bestWithVisit(loosened(problem), id, { reps: [entry.rep] }), about).not.toBeNull();
      }
      if (entry.reason === "needsNight") {
        const reps = loosened(problem).reps.map((rep) => ({ ...rep, overnight: { cost: 0, maxNights: 1 } }));
        expect(bestWithVisit({ ...loosened(problem), reps }, id), about).not.toBeNull();
      }
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining(expected));
});
