import { expect, it } from "vitest";
import { indexProblem } from "../../../../src/model/indexed";
import { repTotals, sum } from "../../../../src/sheets/results/days/totals";
import { randomCalendarProblem } from "../../../oracle/random-calendar";
import { randomProblem } from "../../../oracle/random-problem";
import { legsOf, planOf, PROBLEM, someTours, tour, TOURS, withRep } from "../support";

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
  let [breaks, interruptions] = [0, 0];
  for (let seed = 1; seed <= 45; seed++) {
    const problem = (seed % 3 ? randomCalendarProblem : randomProblem)(seed);
    const [indexed, plan] = [indexProblem(problem), planOf(problem, someTours(problem))];
    const costs = new Map<string, number>();
    for (const { tour, repDay, legs, segments } of legsOf(problem, plan)) {
      const spent = (kind: string) => sum(segments, (each) => (each.kind === kind ? each.to - each.from : 0));
      const [froms, tos] = [segments.map(({ from }) => from), segments.map(({ to }) => to)];
      expect(
        [...froms, tour.return].map((time) => repDay.clock.at(time)),
        `seed ${seed}`,
      ).toEqual([tour.depart, ...tos].map((time) => expect.closeTo(repDay.clock.at(time), 4)));
      expect(segments.filter(({ from, to }) => repDay.busyDuring(from, to))).toEqual([]);
      const driving = sum(legs, (leg) => leg.drive + leg.parking);
      expect(spent("drive")).toBeCloseTo(driving, 4);
      expect(spent("wait")).toBeCloseTo(
        sum(legs, (leg) => leg.wait),
        4,
      );
      expect(spent("break")).toBeCloseTo(tour.break === undefined ? 0 : repDay.break!.duration, 4);
      costs.set(tour.rep, (costs.get(tour.rep) ?? 0) + repDay.tourCost(driving, tour.staysOver));
      if (tour.break !== undefined) breaks++;
      if (legs.some(({ leave, arrival }) => repDay.busyDuring(leave, arrival))) interruptions++;
    }
    for (const totals of repTotals(indexed, plan.tours))
      expect(totals.costs).toBeCloseTo(costs.get(totals.rep.id) ?? 0, 4);
  }
  expect(Math.min(breaks, interruptions)).toBeGreaterThan(2);
});
