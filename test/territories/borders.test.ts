import { describe, expect, test } from "vitest";
import { indexProblem } from "../../src/model/indexed";
import { Borders, firstOwners } from "../../src/territories/borders";
import { dueVisits } from "../../src/territories/cycle";
import { Estimate } from "../../src/territories/estimate";
import { Geography } from "../../src/territories/geography";
import { choicesOf, movesOf, NOBODY, sum, type Band, type Team } from "../../src/territories/team";
import { strip } from "./support";

const ANY_WORKLOAD = { min: 0, max: 9 };

function drawn(team: Team, costOfMove: number, band?: Band) {
  const indexed = indexProblem(team.week);
  const terms = { team, geography: new Geography(indexed), choices: choicesOf(team, indexed), band, drivingFactor: 1 };
  const borders = new Borders(terms, firstOwners(terms));
  Array.from(borders.improve(costOfMove));
  const { estimate } = borders;
  const { owners } = estimate;
  const islands = owners.filter((rep, k) =>
    terms.geography.neighbours[k].slice(0, 5).every((other) => owners[other] !== rep),
  );
  return { estimate, owners, islands: islands.length, afresh: new Estimate(terms.geography, team, owners, 1) };
}

test("every week has an even share of the visits, and everyone is due at their interval", () => {
  const team = strip(144, () => 0, [7, 21, 56]);
  const weeks = dueVisits(team, indexProblem(team.week));
  expect(weeks.map(sum)).toEqual(Array(8).fill(48 + 16 + 6));
  const gapsOf = (k: number) =>
    weeks
      .flatMap((due, week) => (due[k] ? week : []))
      .map((week, turn, all) => week - (all[turn - 1] ?? week - 1 / team.rates[k]));
  team.rates.forEach((rate, k) => expect(new Set(gapsOf(k))).toEqual(new Set([1 / rate])));
  const inTheWest = weeks.map((due) => sum(due.filter((_, k) => team.week.customers[k].x! < 1)));
  expect(Math.max(...inTheWest) - Math.min(...inTheWest)).toBeLessThanOrEqual(6);
});

test("a lopsided border moves toward the middle, further as moves get cheaper, and leaves no islands", () => {
  const team = strip(120, (x) => Number(x > 1.6));
  const [dear, cheap] = [60, 2].map((cost) => drawn(team, cost));
  expect(movesOf(team, dear.owners)).toBeGreaterThan(0);
  expect(movesOf(team, cheap.owners)).toBeGreaterThan(movesOf(team, dear.owners));
  expect([dear.islands, cheap.islands]).toEqual([0, 0]);
  team.week.customers.forEach(({ x }, k) => Math.abs(x! - 1) > 0.35 && expect(cheap.owners[k]).toBe(Number(x! > 1)));
  expect(cheap.estimate.value).toBeCloseTo(cheap.afresh.value, 4);
});

test("pins hold, and without moves only those without an owner get one", () => {
  const free = strip(120, (x) => (x < 1.6 ? 0 : x < 1.8 ? NOBODY : 1));
  const { owners } = drawn(free, Infinity);
  expect([movesOf(free, owners), owners.includes(NOBODY)]).toEqual([0, false]);
  const pinned = free.week.customers.map(({ x }) => x! > 1.5 && x! < 1.6);
  expect(new Set(drawn({ ...free, pinned }, 2).owners.filter((_, k) => pinned[k]))).toEqual(new Set([0]));
});

test("a rep without hours loses every customer", () => {
  const even = strip(24, (x) => Number(x > 1), [7]);
  const reps = [even.week.reps[0], { ...even.week.reps[1], maxTours: 0 }];
  const { owners, estimate } = drawn({ ...even, week: { ...even.week, reps }, keepsRhythm: true }, 1);
  expect(new Set(owners)).toEqual(new Set([0]));
  expect(estimate.value).toBeGreaterThan(0);
});

test("a band evens out workloads even where that does not pay", () => {
  const even = strip(80, () => 0);
  const team = {
    ...even,
    week: {
      ...even.week,
      reps: [
        { ...even.week.reps[0], x: 1 },
        { ...even.week.reps[1], x: 2.8 },
      ],
    },
  };
  const loadsOf = (band: Band) => [0, 1].map((rep) => drawn(team, 5, band).estimate.workloadOf(rep)!);
  expect(loadsOf(ANY_WORKLOAD)[0]).toBeGreaterThan(0.8);
  for (const load of loadsOf({ min: 0.55, max: 0.75 })) expect(Math.abs(load - 0.65)).toBeLessThanOrEqual(0.1);
});

describe("without a band", () => {
  // The first rep lives in the middle, and so is nearer to most. Both have time to spare.
  const even = strip(48, (x) => Number(x > 1));
  const reps = [0.9, 2.1].map((x, k) => ({ ...even.week.reps[k], x }));
  const team = { ...even, week: { ...even.week, reps } };
  const spreadOf = ({ estimate }: ReturnType<typeof drawn>) => estimate.workloadOf(0)! - estimate.workloadOf(1)!;

  test.each([
    ["today's", team],
    ["the first", { ...team, owners: team.owners.map(() => NOBODY) }],
  ])("%s territories do not load one rep up for a small saving", (_, asked) => {
    expect(spreadOf(drawn(asked, 1, ANY_WORKLOAD))).toBeGreaterThan(0.15);
    expect(Math.abs(spreadOf(drawn(asked, 1)))).toBeLessThan(0.1);
  });

  test("no one is moved only to even out today's workloads", () => {
    const uneven = { ...team, owners: drawn(team, 1, ANY_WORKLOAD).owners };
    expect(movesOf(uneven, drawn(uneven, 1).owners)).toBe(0);
  });
});

test("a rep who joins next to another takes customers from all, and leaves no one idle", () => {
  const two = strip(72, (x) => Number(x > 1));
  const reps = [...two.week.reps, { ...two.week.reps[1], id: "New", x: 1.5 }];
  const loadsOf = (band?: Band) => {
    const { estimate } = drawn({ ...two, week: { ...two.week, reps } }, 1, band);
    return reps.map((_, rep) => estimate.workloadOf(rep)!);
  };
  const evenness = (loads: number[]) => Math.min(...loads) / Math.max(...loads);
  expect(evenness(loadsOf(ANY_WORKLOAD))).toBeLessThan(0.5);
  expect(evenness(loadsOf())).toBeGreaterThan(0.7);
});
