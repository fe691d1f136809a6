import { describe, expect, test } from "vitest";
import { checkPlan } from "../../src/model/check";
import { draftOf } from "../../src/model/plan";
import { createSolver } from "../../src/solver/node";
import { Random } from "../../src/solver/search/random";
import { anneal, knownCase, solve, solveOn, solveOnBudget } from "./helpers";

const { problem: paper } = knownCase("paper", "example");

/** Too large to prove, with repeats and must-visits. */
function largeWeek(customerCount, repCount) {
  const random = new Random(7);
  const place = () => ({ x: random.below(60), y: random.below(60) });
  const reps = Array.from({ length: repCount }, (_, k) => ({
    id: `R${k}`,
    ...place(),
    from: 8,
    to: 17,
    maxTotalHours: 40,
  }));
  const customers = Array.from({ length: customerCount }, (_, k) => ({
    id: `C${k}`,
    ...place(),
    profit: 50 + random.below(300),
    duration: 0.75,
    ...(k % 7 === 0 && { maxVisits: 2, minDaysApart: 2 }),
    ...(k % 50 === 0 && { minVisits: 1 }),
  }));
  return { format: 1, days: 5, costPerHour: 45, travel: { kind: "euclidean", hoursPerUnit: 0.05 }, reps, customers };
}

describe.each([
  ["as a whole", largeWeek(300, 4)],
  ["region by region", largeWeek(1200, 16)],
])("a week that is searched %s", (_, problem) => {
  test("Stop keeps a checked plan that is no worse than the last one shown", async () => {
    const stop = new AbortController();
    const shown = [];
    const onProgress = ({ value }) => {
      if (value !== null && shown.push(value) >= 4) stop.abort();
    };
    const plan = await solveOn(createSolver(), problem, { threads: 3, signal: stop.signal, onProgress });
    expect(plan.status).toBe("feasible");
    expect(plan.incidents).toBeUndefined();
    expect(checkPlan(problem, plan)).toEqual([]);
    expect(shown).toEqual([...shown].sort((a, b) => a - b));
    expect(plan.value).toBe(shown.at(-1));
    expect(plan.bound).toBeGreaterThan(plan.value);
  });

  test("a must-visit out of everyone's reach is named", async () => {
    const island = { id: "island", x: 900, y: 900, profit: 10, duration: 1, minVisits: 1 };
    const plan = await solveOn(
      createSolver(),
      { ...problem, customers: [...problem.customers, island] },
      { threads: 2 },
    );
    expect(plan.status).toBe("infeasible");
    expect(plan.conflicts).toEqual([{ kind: "customerVisits", customer: "island", visits: 1 }]);
  });
});

describe("a plan to start from", () => {
  test("comes back unchanged if nothing is better", async () => {
    const { tours } = await solve(paper);
    const start = tours.map((tour) => ({ ...draftOf(tour), day: 6 - tour.day }));
    const plan = await solve(paper, { start, seed: 5 });
    expect(plan.status).toBe("optimal");
    expect(plan.tours.map(draftOf)).toEqual(expect.arrayContaining(start));
  });

  test("keeps its days where it is improved", async () => {
    const { tours } = await solve(paper);
    const start = tours.map((tour) => ({ ...draftOf(tour), day: 6 - tour.day })).slice(1);
    const plan = await solve(paper, { start, seed: 5 });
    expect(plan.value).toBe(13575);
    const kept = start.filter((old) =>
      plan.tours.some((tour) => tour.rep === old.rep && `${draftOf(tour).stops}` === `${old.stops}`),
    );
    expect(kept.length).toBeGreaterThan(5);
    expect(plan.tours.map(draftOf)).toEqual(expect.arrayContaining(kept));
  });

  test("may break rules and name strangers", async () => {
    const start = [
      { rep: "3", day: 1, stops: ["9", "nobody", "9"], staysOver: true },
      { rep: "3", day: 1, stops: ["10"] },
      { rep: "nobody", day: 9, stops: ["10"] },
      { rep: "1", day: 9, stops: ["42"] },
    ];
    expect(await solve(paper, { start })).toMatchObject({ status: "optimal", value: 13575 });
  });
});

describe("a worker that dies", () => {
  test("in the proof leaves the plan and a valid bound, and is reported", async () => {
    const stop = new AbortController();
    let hasDied = false;
    const fails = ({ kind }) => kind === "prove" && (hasDied = true);
    const onProgress = ({ value }) => hasDied && value > 13000 && stop.abort();
    const plan = await solve(paper, { signal: stop.signal, onProgress }, { fails });
    expect(plan).toMatchObject({ status: "feasible", incidents: [{ job: "proof", detail: "out of memory" }] });
    expect(plan.bound).toBeGreaterThanOrEqual(13575);
    expect(checkPlan(paper, plan)).toEqual([]);
  });

  test("in the search is replaced", async () => {
    let searches = 0;
    const plan = await solve(paper, {}, { fails: ({ kind }) => kind === "search" && ++searches === 1 });
    expect(plan).toMatchObject({ status: "optimal", value: 13575, incidents: [{ job: "search" }] });
  });

  test("every time is an error, not an empty plan", async () => {
    await expect(solve(paper, {}, { fails: () => true })).rejects.toThrow("out of memory");
  });
});

describe("a bound that a plan refutes", () => {
  /** The proof's bounds are all replaced, and its plans are lost. */
  const claiming = (bound) => ({
    changeReply: (reply) => (reply.kind === "bound" || reply.kind === "plan" ? { kind: "bound", bound } : reply),
  });
  const refuted = { status: "feasible", incidents: [{ job: "proof", detail: expect.stringContaining("refuted") }] };

  test.each([13_574.9, 0, -Infinity])("is withdrawn and reported, and never shown: %d", async (bound) => {
    const start = (await solve(paper)).tours.map(draftOf);
    const shown = [];
    const options = { attempts: 2000, rate: 2000, start, onProgress: (progress) => shown.push(progress.bound) };
    expect(await solveOnBudget(paper, options, claiming(bound))).toMatchObject({ ...refuted, value: 13575 });
    expect(Math.min(...shown.filter((figure) => figure !== null))).toBeGreaterThan(13575);
  });

  test("is withdrawn too if the plan comes after it", async () => {
    let hasClaimed = false;
    const changeReply = (reply) => {
      if (reply.kind === "bound") hasClaimed = true;
      // Until then, the search finds nothing.
      const nothing = { tours: [], score: 0 };
      const isEarly = !hasClaimed && reply.answer?.best;
      return isEarly
        ? { ...reply, answer: { best: nothing, last: nothing, seen: [] } }
        : claiming(5000).changeReply(reply);
    };
    const plan = await solveOnBudget(paper, { attempts: 2000, rate: 2000 }, { changeReply });
    expect(plan).toMatchObject(refuted);
    expect(plan.bound).toBeGreaterThan(13575);
  });
});

describe("odd input", () => {
  test("a huge number for a missing road gives the same plan as null", async () => {
    const { problem, optimum } = knownCase("rules", "matrix-1");
    const hours = problem.travel.hours.map((row) => row.map((drive) => drive ?? 1e300));
    const best = anneal({ ...problem, travel: { ...problem.travel, hours } }, { attempts: 5000, hot: 0.5, cold: 0.02 });
    expect(best.score).toBeGreaterThan(0);
    expect(best.score).toBeLessThan(optimum + 1e-6);
    expect((await solve({ ...problem, travel: { ...problem.travel, hours } })).value).toBeCloseTo(optimum, 2);
  });

  test("a stretch whose time is already up ends", () => {
    const best = anneal(paper, { seconds: -1e-6, hot: 0.5, cold: 0.02 });
    expect(best.score).toBeGreaterThan(0);
  });

  test("an idle rep far from all others is put to use", () => {
    const problem = largeWeek(200, 3);
    problem.reps.push({ id: "remote", x: 900, y: 900, from: 8, to: 17 });
    problem.customers.push({ id: "prize", x: 900, y: 900, profit: 100_000, duration: 1 });
    const start = [{ rep: 0, day: 1, stops: [1], staysOver: false }];
    const { tours } = anneal(problem, { attempts: 2000, hot: 0.02, cold: 0.02 }, start);
    expect(tours.filter(({ rep }) => rep === 3)).toMatchObject([{ stops: [200] }]);
  });

  test("a large problem without reps has the empty plan", async () => {
    const problem = largeWeek(2200, 0);
    problem.customers = problem.customers.map((customer) => ({ ...customer, minVisits: 0 }));
    expect(await solve(problem)).toMatchObject({ status: "optimal", value: 0, tours: [] });
  });

  test("a least number of visits beyond all reason is infeasible", async () => {
    const reps = paper.reps.map((rep) => ({ ...rep, minVisits: rep.id === "2" ? 1e16 : 0 }));
    expect(await solve({ ...paper, reps })).toMatchObject({ status: "infeasible", conflicts: [{ rep: "2" }] });
  });
});

describe("conflicts", () => {
  const must = (id, x, more = {}) => ({ id, x, y: 0, profit: 100, duration: 1, minVisits: 1, ...more });
  const at = (time) => ({ windows: [{ from: time, to: time }] });
  const problem = {
    format: 1,
    days: 1,
    costPerHour: 10,
    travel: { kind: "euclidean", hoursPerUnit: 1 },
    reps: [{ id: "R", x: 0, y: 0, from: 8, to: 17 }],
    customers: [
      must("east", 1, at(10)),
      must("easy", 0),
      must("west", -1, { ...at(10), profit: 500 }),
      must("far", 20),
    ],
  };

  test("name each separate conflict and no bystander", async () => {
    const { conflicts } = await solve(problem);
    expect(conflicts.map(({ customer }) => customer)).toEqual(["east", "west", "far"]);
  });

  test("are resolved by giving up the cheaper side", async () => {
    const plan = await solve(problem, { giveUp: true });
    expect(plan.givenUp.map(({ customer }) => customer)).toEqual(["east", "far"]);
    expect(plan).toMatchObject({ status: "optimal", value: 580 });
  });
});

test("a lone worker that puts the bound first still proves the optimum", async () => {
  const plan = await solveOn(createSolver(), paper, { threads: 1, boundFirst: true });
  expect(plan).toMatchObject({ status: "optimal", value: expect.closeTo(13_575) });
});
