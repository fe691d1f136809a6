import { expect, it } from "vitest";
import { indexProblem } from "../../../src/model/indexed";
import { repTotals, sum } from "../../../src/sheets/results/totals";
import { randomProblem } from "../../oracle/random-problem";
import { legsOf, planOf, PROBLEM, someTours, tour, TOURS, withRep } from "./support";

function timeline(problem = PROBLEM, drafts = [tour("R1", 1, "A B")]) {
  const legs = legsOf(problem, planOf(problem, drafts));
  return legs.map(({ segments }) => segments.map(({ kind, from, to }) => `${kind} ${from}-${to}`).join(", "));
}

it("tells driving, waiting and visits apart", () => {
  expect(timeline()).toEqual([
    "drive 8.5-9.5, visit 9.5-10.5, drive 10.5-11, wait 11-12, visit 12-12.5, drive 12.5-14",
  ]);
});

it("lets a break fill waiting time or interrupt a drive", () => {
  const withBreak = (from: number) => timeline(withRep({ break: { duration: 0.5, from, to: from } }))[0];
  expect(withBreak(11.25)).toContain("drive 10.5-11, wait 11-11.25, break 11.25-11.75, wait 11.75-12, visit");
  expect(withBreak(10.75)).toContain("drive 10.5-10.75, break 10.75-11.25, drive 11.25-11.5, wait 11.5-12, visit");
  expect(withBreak(13)).toContain("drive 12.5-13, break 13-13.5, drive 13.5-14.5");
});

it("starts the day after a night at the last visit", () => {
  const problem = withRep({ overnight: { cost: 5, maxNights: 1 } });
  expect(timeline(problem, [tour("R1", 1, "C", true), tour("R1", 2, "")])).toEqual([
    "drive 8-10, visit 10-10.5",
    "drive 8-10",
  ]);
});

it("leaves out what the inputs no longer have", () => {
  const problem = { ...PROBLEM, reps: PROBLEM.reps.slice(0, 1), customers: PROBLEM.customers.slice(1) };
  const legs = legsOf(problem, planOf(PROBLEM, TOURS));
  expect(legs.map((each) => each.legs.map((leg) => leg.customer?.id))).toEqual([
    ["B", "C", undefined],
    ["E", undefined],
  ]);
});

it("accounts for every minute and all the money, under any rules", () => {
  let breaks = 0;
  for (let seed = 1; seed <= 45; seed++) {
    const problem = randomProblem(seed);
    const [indexed, plan] = [indexProblem(problem), planOf(problem, someTours(problem))];
    for (const { tour, rep, legs, segments } of legsOf(problem, plan)) {
      const spent = (kind: string) => sum(segments, (each) => (each.kind === kind ? each.to - each.from : 0));
      const [froms, tos] = [segments.map(({ from }) => from), segments.map(({ to }) => to)];
      expect([...froms, tour.return], `seed ${seed}`).toEqual(
        [tour.depart, ...tos].map((time) => expect.closeTo(time, 4)),
      );
      expect(spent("drive")).toBeCloseTo(
        sum(legs, (leg) => leg.drive),
        4,
      );
      expect(spent("break")).toBeCloseTo(tour.break === undefined ? 0 : rep.break!.duration, 4);
      if (tour.break !== undefined) breaks++;
    }
    for (const { rep, costs, driving, tours, nights } of repTotals(indexed, plan.tours))
      expect(costs).toBeCloseTo(
        driving * problem.costPerHour + tours * (rep.costPerDay ?? 0) + nights * (rep.overnight?.cost ?? 0),
        4,
      );
  }
  expect(breaks).toBeGreaterThan(2);
});
