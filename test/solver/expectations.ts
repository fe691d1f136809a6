// What the solver's answers must be, given the optimum. That is null where there is no plan.
import { expect } from "vitest";
import { checkPlan } from "../../src/model/check";
import { indexProblem } from "../../src/model/indexed";
import { schedulePlan } from "../../src/model/schedule";

/** Known optima have four decimals. */
const NOISE = 1e-4;

/** Whatever the run claims is true. */
export function expectSound(problem, plan, optimum) {
  expect(plan.incidents).toBeUndefined();
  if (optimum === null) return expect(["infeasible", "unknown"]).toContain(plan.status);
  expect(plan.status).not.toBe("infeasible");
  if (plan.status === "unknown") return;
  expect(checkPlan(problem, plan)).toEqual([]);
  expect(plan.value).toBeLessThan(optimum + NOISE);
  expect(plan.bound).toBeGreaterThan(optimum - NOISE);
  if (plan.status === "optimal") expect(plan.value).toBeGreaterThan(optimum - 0.01);
}

export function expectOptimum(problem, plan, optimum) {
  expectSound(problem, plan, optimum);
  expect(plan.status).toBe(optimum === null ? "infeasible" : "optimal");
}

/** For what `prove` returns: no bound on the way is too low, and its plan is one. */
export function expectSoundProof(problem, { bounds, value, tours }, optimum) {
  expect(Math.min(...bounds)).toBeGreaterThanOrEqual((optimum ?? -Infinity) - NOISE);
  expect(value).toBeLessThanOrEqual((optimum ?? -Infinity) + NOISE);
  if (tours)
    expect(schedulePlan(indexProblem(problem), tours)).toMatchObject({ faults: [], value: expect.closeTo(value, 3) });
}

export const isClosed = ({ bounds }, optimum) => bounds.at(-1) <= (optimum ?? -Infinity) + 0.01;

export function expectFullProof(problem, proof, optimum) {
  expectSoundProof(problem, proof, optimum);
  expect(proof.bounds.at(-1)).toBeLessThanOrEqual((optimum ?? -Infinity) + 0.01);
  expect(proof.value).toBeGreaterThanOrEqual((optimum ?? -Infinity) - 0.01);
}
