import { afterAll, describe, expect, test } from "vitest";
import { checkPlan } from "../../src/model/check";
import { draftOf } from "../../src/model/plan";
import { compile } from "../../src/solver/instance/instance";
import { Formulation } from "../../src/solver/master/formulation";
import { SimplexMaster } from "../../src/solver/master/simplex-master";
import { createSolver } from "../../src/solver/node";
import { Memories } from "../../src/solver/pricing/memory";
import { ColumnGeneration } from "../../src/solver/proof/column-generation";
import { GlobalBounds } from "../../src/solver/proof/global-bounds";
import { Relaxation } from "../../src/solver/proof/relaxation";
import { nearestCustomers } from "../../src/solver/instance/neighbours";
import { expectOptimum } from "./expectations";
import { AMPLE_SECONDS, highs, knownCase, knownCases } from "./helpers";

const solver = createSolver();
afterAll(() => solver.dispose());

describe.each(["paper", "small", "rules", "repeat", "calendar"])(
  "in real workers, the %s cases are proved, also with half of the best plan locked",
  (suite) => {
    test.each(knownCases(suite))("$name", async ({ problem, optimum, infeasible }) => {
      const plan = await solver.solve(problem, { timeLimit: AMPLE_SECONDS, threads: 2 });
      expect(plan.incidents).toBeUndefined();
      expect(plan.status).toBe(infeasible ? "infeasible" : "optimal");
      if (infeasible) return;
      expect(plan.value).toBeCloseTo(optimum, 2);
      expect(checkPlan(problem, plan)).toEqual([]);

      // Locks use up part of every limit that binds, and what is left must have the same optimum.
      if (problem.lockedTours?.length || problem.reps.some((rep) => rep.overnight)) return;
      const locked = { ...problem, lockedTours: plan.tours.filter((_, index) => index % 2 === 0).map(draftOf) };
      expectOptimum(locked, await solver.solve(locked, { timeLimit: AMPLE_SECONDS, threads: 2 }), optimum);
    });
  },
);

test.each([
  ["example", 13587.5],
  ["unrounded", 13491.2987],
  ["two-days", 10753.3333],
])("column generation gives the linear bound of the paper's %s: %d", (name, lpBound) => {
  const instance = compile(knownCase("paper", name).problem);
  const formulation = new Formulation(instance, 0);
  const relaxation = new Relaxation(
    formulation,
    new Memories(instance, nearestCustomers(instance, 31), 31, () => true),
  );
  const master = new SimplexMaster(highs, formulation, 0);
  const globalBounds = new GlobalBounds({ onBound() {}, onPlan() {}, onHint() {} }, -Infinity, 0, Infinity);
  const work = new ColumnGeneration(relaxation, master, globalBounds).solve(Infinity, () => {});
  let step = work.next();
  while (!step.done) step = work.next();
  master.dispose();
  expect(step.value.bound).toBeCloseTo(lpBound, 3);
  expect(step.value.solution.value).toBeCloseTo(lpBound, 3);
});
