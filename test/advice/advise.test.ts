// With the brute-force solver in the solver's place, every figure has one right answer. FIELDWEEK_CASES sets how many are tried.
import { describe, expect, it } from "vitest";
import { toursAfter } from "../../src/advice/advice";
import { adviceText } from "../../src/advice/advice-text";
import { advise } from "../../src/advice/advise";
import { applyProposal } from "../../src/advice/what-if/apply-proposal";
import { neighbourhoodOf } from "../../src/advice/what-if/neighbourhood";
import { travelBetween } from "../../src/advice/what-if/places";
import { wordingFor } from "../../src/model/fault-text";
import { indexProblem } from "../../src/model/indexed";
import { parseProblem } from "../../src/model/parse-problem";
import { draftOf, totalValue } from "../../src/model/plan";
import { schedulePlan } from "../../src/model/schedule";
import { placesOf } from "../../src/model/travel";
import { bruteForce } from "../oracle/brute-force";
import { randomCalendarProblem } from "../oracle/random-calendar";
import { randomProblem } from "../oracle/random-problem";
import { line } from "./cases";

const SEEDS = Number(process.env.FIELDWEEK_CASES ?? 6);

function planOf(problem, drafts, status = "optimal", slack = 0) {
  const { tours, value } = schedulePlan(indexProblem(problem), drafts);
  return { format: 1, status, value, bound: value + slack, gap: 0, tours };
}

function best(problem, status = "optimal") {
  const { optimum, tours } = bruteForce(problem);
  return optimum === null ? { status: "infeasible", value: null, tours: [] } : planOf(problem, tours, status);
}

const solverWith = (solve) => ({ solve: async (problem, options) => solve(problem, options), dispose() {} });
const OPTIONS = { threads: 1, timeLimit: 600 };
const adviseOn = (problem, options = {}) =>
  advise(
    problem,
    best(problem),
    solverWith((each) => best(each)),
    { ...OPTIONS, ...options },
  );
const ofKind = ({ advice }, kind) => advice.filter(({ proposal }) => proposal.kind === kind);
const textOf = (problem, report, language = "en", context = {}) =>
  adviceText(report, { problem, wording: wordingFor(problem, language), hasCandidates: false, ...context });

it.for([
  ["the plain rules", randomProblem],
  ["the rules of a calendar", randomCalendarProblem],
])(
  "gives the true gain of each change, with a plan that keeps %s",
  { timeout: 60_000 + 5000 * SEEDS },
  async ([, problemOf]) => {
    let count = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const problem = problemOf(seed);
      if (best(problem).value === null) continue;
      const report = await adviseOn(problem);
      expect(report.unanswered).toBe(0);
      for (const advice of report.advice) {
        const changed = applyProposal(problem, advice.proposal);
        const about = `seed ${seed}: ${JSON.stringify(advice.proposal)}`;
        parseProblem(JSON.parse(JSON.stringify(changed)));
        expect(advice.gain, about).toBeCloseTo(best(changed).value - report.plan.value, 2);
        expect(schedulePlan(indexProblem(changed), toursAfter(report.plan, advice)), about).toMatchObject({
          faults: [],
          value: expect.closeTo(advice.after),
        });
        count++;
      }
      for (const proposal of report.noPlan)
        expect(best(applyProposal(problem, proposal)).value, `seed ${seed}`).toBeNull();
      for (const language of ["en", "de"])
        expect(JSON.stringify(textOf(problem, report, language))).not.toMatch(/undefined|NaN/);
    }
    expect(count).toBeGreaterThan(SEEDS);
  },
);

describe("each kind of advice", () => {
  it("asks for the least window that earns the gain", async () => {
    const windows = [
      { from: 8, to: 9.4, days: [1] },
      { from: 8, to: 8.5, days: [2] },
    ];
    const problem = line([{ x: 2, windows }], [{}], { days: 2 });
    const report = await adviseOn(problem);
    expect(ofKind(report, "window")).toMatchObject([{ gain: 460, certainty: "exact" }]);
    expect(textOf(problem, report).lines.find(({ topic }) => topic === "Wider window").action).toMatch(
      /start (8:00–10:00 instead of 8:00–9:24 \(Mon\)|8:00–10:00 instead of 8:00–8:30 \(Tue\))\.$/,
    );
  });

  it("takes the base for one more rep from the planner's candidates, and holds the gain against the cost", async () => {
    const problem = line([{ x: 20 }]);
    const candidates = [
      { id: "1", name: "Far", x: 17, y: 0 },
      { id: "2", name: "Near", x: 19, y: 0 },
    ];
    const report = await adviseOn(problem, { candidates });
    expect(ofKind(report, "newRep")).toMatchObject([
      { gain: 480, proposal: { rep: "R2", site: { candidate: "Near" } } },
    ]);
    const effect = (weeklyCost) =>
      textOf(problem, report, "en", { weeklyCost }).lines.find(({ topic }) => topic === "One more rep").effect;
    expect(effect(400)).toContain("Covers the weekly cost of 400, with 80 a week to spare.");
    expect(effect(500)).toContain("Falls 20 short");
  });

  it("gives a base at a customer's place that customer's road times", async () => {
    const travel = {
      kind: "matrix" as const,
      hours: [
        [0, 9, 9],
        [9, 0, 1],
        [9, 2, 0],
      ],
    };
    const report = await adviseOn(line([{}, {}], [{}], { travel }), { candidates: [{ id: "1", x: 1, y: 0 }] });
    expect(ofKind(report, "moveBase")).toMatchObject([
      { gain: 970, proposal: { site: { customer: expect.any(String) } } },
    ]);
  });

  it("says what a night away would gain, less its cost", async () => {
    const far = { x: 4, duration: 3 };
    const report = await adviseOn(line([far, far], [{}], { days: 2 }), { nightCost: 90 });
    expect(ofKind(report, "nights")).toMatchObject([{ gain: 1000 - 80 - 90 }]);
  });

  it("says what rules cost, and that a rep with a must-visit cannot go", async () => {
    const report = await adviseOn(
      line([{ x: 3, profit: 20, minVisits: 1 }, {}, { x: 0.5 }], [{ maxVisits: 2, to: 20 }]),
    );
    expect(ofKind(report, "liftRule")).toMatchObject([{ gain: 500, proposal: { rule: "maxVisits" } }]);
    expect(ofKind(report, "optionalVisit")).toMatchObject([{ gain: 520 }]);
    expect(report.noPlan).toEqual([{ kind: "withoutRep", rep: "R1" }]);
  });
});

describe("under a calendar", () => {
  const actionOf = (problem, report, topic) =>
    textOf(problem, report).lines.find((each) => each.topic === topic).action;

  it("lengthens only the days of usual hours", async () => {
    const onDays = [
      { days: [2], to: 12 },
      { days: [3], busy: [{ from: 13, to: 16 }] },
    ];
    const long = { duration: 7, windows: [{ from: 9, to: 9 }] };
    const problem = line([long], [{ onDays }], { days: 3 });
    const report = await adviseOn(problem);
    expect(actionOf(problem, report, "One more hour a day")).toContain("8:00–17:00 instead of 8:00–16:00 (Mon).");
    const changed = indexProblem(applyProposal(problem, ofKind(report, "longerDay")[0].proposal));
    expect([1, 2, 3].map((day) => changed.repDay(0, day).to)).toEqual([17, 12, 16]);
  });

  it("asks no one to work on leave", async () => {
    const problem = line([{ windows: [{ from: 9, to: 9, days: [1] }] }], [{ days: [2] }, { x: 50 }], { days: 2 });
    expect(ofKind(await adviseOn(problem), "extraDay")).toMatchObject([{ proposal: { days: [1] } }]);
    const origins = { customers: new Map(), reps: new Map([["R1", [{ rule: "away", days: [1] }]]]) };
    expect(ofKind(await adviseOn(problem, { origins }), "extraDay")).toEqual([]);
  });

  it("counts an added day toward its week's limits, and starts it where all days start", () => {
    const days = [1, 2];
    const rep = { hourLimits: [{ days, max: 9 }], onDays: [{ days, start: "P" }] };
    const problem = line([{ quotas: [{ days, max: 1 }] }], [rep], { days: 2, places: [{ id: "P", x: 1, y: 0 }] });
    expect(applyProposal(problem, { kind: "extraDay", rep: "R1", days: [3] })).toMatchObject({
      reps: [{ hourLimits: [{ days: [1, 2, 3] }], onDays: [{ days }, { days: [3], start: "P" }] }],
      customers: [{ quotas: [{ days: [1, 2, 3] }] }],
    });
  });

  it("says what the limits by day and week cost, and gives no advice on a meeting", async () => {
    const meeting = { x: 2, profit: 0, meeting: true, fixedVisits: [{ day: 1, rep: "R1", start: 10 }] };
    const report = await adviseOn(
      line([{}, {}, meeting], [{ maxDailyVisits: 1, hourLimits: [{ days: [1], max: 7 }] }]),
    );
    expect(ofKind(report, "liftRule")).toMatchObject([{ gain: 500, proposal: { rule: "maxDailyVisits" } }]);
    expect(ofKind(report, "withoutRep")).toMatchObject([{ gain: -460 }]);
    expect(JSON.stringify([report.advice.map(({ proposal }) => proposal), report.noGain])).not.toContain("C3");
  });
});

it("leaves out a gain that is too small for the trouble", async () => {
  // The base could move to the only customer, and save the way there and back.
  const [near, far] = [await adviseOn(line([{ x: 0.5 }], [{}])), await adviseOn(line([{ x: 2 }], [{}]))];
  expect([near, far].map((report) => ofKind(report, "moveBase").map(({ gain }) => gain))).toEqual([[], [40]]);
  expect(near.noGain.map(({ kind }) => kind)).toContain("moveBase");
});

describe("where plans are not proved best", () => {
  const problem = line([{}, {}, { x: 3, duration: 2.5, profit: 100 }], [{ to: 12.5 }]);
  const weak = planOf(problem, [{ rep: "R1", day: 1, stops: ["C1"] }], "feasible", 600);

  it("does not credit a change with what the search finds anyway", async () => {
    const report = await advise(
      problem,
      weak,
      solverWith((each) => best(each, "feasible")),
      OPTIONS,
    );
    expect(report.noGain.map(({ kind }) => kind)).toEqual(expect.arrayContaining(["longerDay", "extraDay"]));
    expect(ofKind(report, "moveBase")).toMatchObject([{ before: 980, gain: 20, certainty: "withinGap" }]);
    expect(ofKind(report, "withoutRep")).toMatchObject([{ gain: -980, certainty: "beyondGap" }]);
  });

  it("keeps only finished answers on Stop", async () => {
    const stop = new AbortController();
    const stopping = solverWith((each) => (stop.abort(), best(each, "feasible")));
    const report = await advise(problem, weak, stopping, { ...OPTIONS, signal: stop.signal });
    expect(report).toMatchObject({ advice: [], noGain: [], noPlan: [] });
    expect(textOf(problem, report).notes).toEqual([
      `Questions left open for lack of time, or by Stop: ${report.unanswered}.`,
    ]);
  });
});

it("leaves a neighbourhood only the visits that fit with the other reps' tours", () => {
  const shared = { x: 1, minVisits: 2, maxVisits: 3, minDaysApart: 2 };
  const problem = line([shared, { x: 2, reps: ["R4"] }], [{}, {}, {}, { x: 3 }], { days: 5 });
  const indexed = indexProblem(problem);
  const drafts = [
    { rep: "R1", day: 5, stops: ["C1"] },
    { rep: "R4", day: 2, stops: ["C1", "C2"] },
  ];
  const { tours } = schedulePlan(indexed, drafts);
  const part = neighbourhoodOf(indexed, tours, { kind: "withoutRep", rep: "R1" }, (place) => indexed.hours(0, place));
  expect(part.reps.map(({ id }) => id)).toEqual(["R1", "R2", "R3"]);
  expect(part.customers).toMatchObject([
    { id: "C1", minVisits: 1, maxVisits: 2, quotas: [{ days: [1, 2, 3], max: 0 }] },
  ]);
  expect(schedulePlan(indexed, [drafts[1], ...best(part).tours.map(draftOf)]).faults).toEqual([]);
});

it("cuts out neighbourhoods whose plans keep their value and every rule in the whole", { timeout: 120_000 }, () => {
  let count = 0;
  for (let seed = 0; seed < 15 * SEEDS; seed++) {
    const small = randomCalendarProblem(seed);
    if (small.reps.length < 2) continue;
    const plan = best(small);
    if (plan.value === null) continue;
    // Two idle reps fill the neighbourhood, so that all but one of the others stay outside.
    const idle = ["X1", "X2"].map((id) => ({ ...small.reps[0], id, maxTours: 0, minVisits: 0 }));
    const sources = [...small.reps.keys(), 0, 0, ...[...placesOf(small).keys()].slice(small.reps.length)];
    const problem = { ...small, reps: [...small.reps, ...idle], travel: travelBetween(small.travel, sources) };
    const indexed = indexProblem(problem);
    const { id } = small.reps[seed % small.reps.length];
    const nearness = (place) => (problem.reps[place]?.id.startsWith("X") ? 0 : 1);
    const part = neighbourhoodOf(indexed, plan.tours, { kind: "withoutRep", rep: id }, nearness);
    const found = best(parseProblem(JSON.parse(JSON.stringify(part))));
    const whole = schedulePlan(indexed, toursAfter(plan, { reps: [id], tours: found.tours.map(draftOf) }));
    expect(whole, `seed ${seed}`).toMatchObject({ faults: [], value: expect.closeTo(plan.value) });
    const own = whole.tours.filter(({ rep }) => rep === id);
    expect(totalValue(own), `seed ${seed}`).toBeCloseTo(found.value);
    count++;
  }
  expect(count).toBeGreaterThan(SEEDS);
});
