import { expect, test } from "vitest";
import { emptyWorkbook } from "../../../src/files/file-workbook";
import { findAdvice } from "../../../src/job/advice/find-advice";
import { applyAdvice } from "../../../src/job/advice/try-advice";
import { checkDraft, currentPlan } from "../../../src/job/check";
import { underwayOf } from "../../../src/job/replan/underway";
import { save } from "../../../src/job/save";
import { draftOfResult } from "../../../src/sheets/results/draft/draft";
import {
  messages,
  MONDAY,
  noMap,
  open,
  planned,
  solved,
  solver,
  TUESDAY,
  visits,
  WEDNESDAY,
  writeInputs,
} from "./support";

const FIRST = ["Anna 1 9 A", "Anna 1 11 B", "Anna 2 11 C", "Anna 3 9 D", "Ben 2 9 E"];
const ANY_DAY = { "Visit days": null };

test("the past stays whatever has become of the inputs, in the run and ever after", async () => {
  const { workbook, first } = await planned();
  expect(visits(first)).toEqual(FIRST);
  const draft = { ...draftOfResult(first.result), locks: [{ kind: "day", day: 1 }] } as const;
  await save(workbook, checkDraft(await open(workbook), draft as any), noMap);
  await writeInputs(workbook, {
    rows: { A: null, B: { "Visit days": "Wed" }, Anna: { From: "8:30" } },
    Calendar: [{ "Calendar entry": "Ill", Rep: "Anna", Date: MONDAY }],
  });
  const again = await solved(workbook, { from: TUESDAY });
  expect(visits(again)).toEqual(["Anna 1 9 A", "Anna 1 11 B", "Anna 2 11.5 C", "Anna 3 9.5 D", "Ben 2 9 E"]);
  expect(again.result.plan).toMatchObject({ status: "optimal", value: 660, bound: 660 });
  expect(again.saved.copies).toEqual([]);
  expect(messages(again)).toEqual({
    "Rep Anna": ["Tue 11:30 · Customer C: was 11:00", "Wed 9:30 · Customer D: was 9:00"],
  });

  const reopened = await open(workbook);
  expect(reopened.tours!.problems).toEqual([]);
  expect(checkDraft(reopened, reopened.draft!).result.faults).toEqual([]);
  expect(visits(await solved(workbook))).toEqual(visits(again));
  expect(visits(await solved(workbook, {}, { isAfresh: true }))).toEqual(visits(again));
});

test("a typed last visit says that its day is past, and other plans are made as ever", async () => {
  const rhythm = (last?) => ({ rows: { B: { "Visit every (days)": 14, "Last visit": last ?? "2026-12-01" } } });
  const { workbook } = await planned(rhythm());
  expect(underwayOf(await open(workbook))).toBeUndefined();
  await writeInputs(workbook, rhythm(MONDAY));
  expect(currentPlan(await open(workbook))!.result.faults).toEqual([]);
  const again = await solved(workbook);
  expect([visits(again), again.result.replanned!.from]).toEqual([FIRST, { day: 2, time: 0 }]);
});

test("the present counts only within the planned days, and nothing is planned before it", async () => {
  const workbook = emptyWorkbook();
  await writeInputs(workbook);
  for (const now of ["2027-01-10T23:00", "2027-01-14T00:00"])
    expect(underwayOf(await open(workbook, { now }))).toBeUndefined();
  const late = await solved(workbook, { now: `${TUESDAY}T10:00` });
  expect(visits(late)).toEqual(["Anna 2 13 C", "Anna 3 9 D", "Ben 2 11 E"]);
  expect(late.notVisited.map(({ reason }) => reason)).toEqual(["daysPast", "daysPast"]);
});

test("last week's tours are not this week's past", async () => {
  const { workbook } = await planned();
  await writeInputs(workbook, { settings: { "Week of": "2027-01-18" } });
  expect(visits(await solved(workbook, { from: "2027-01-20" }))).toEqual(["Anna 3 9 D"]);
});

test("a rep on the road goes on from the last customer, with the visits of the day counted", async () => {
  const rows = { D: { "Visit days": "Mon", X: 15 } };
  const daily = { Anna: { "Max visits per day": 2 } };
  for (const [limit, monday] of [
    [{}, ["Anna 1 9 A", "Anna 1 11 B", "Anna 1 12.5 D"]],
    [daily, ["Anna 1 9 A", "Anna 1 11 B"]],
  ] as const) {
    const { workbook } = await planned();
    await writeInputs(workbook, { rows: { ...rows, ...limit } });
    // She has left A for B, so she goes there first.
    const again = await solved(workbook, { from: `${MONDAY}T10:15` });
    expect(visits(again).filter((visit) => visit.startsWith("Anna 1"))).toEqual(monday);
  }
});

test("a missed visit is planned again, and a must-visit whose days are over is named", async () => {
  const { workbook } = await planned();
  await writeInputs(workbook, {
    rows: { A: { "Must visit": "yes" }, B: ANY_DAY },
    Visits: ["A", "B"].map((Customer) => ({ Date: MONDAY, Customer, "Done or missed": "missed" })),
  });
  const again = await solved(workbook, { from: TUESDAY });
  expect(visits(again)).toEqual(["Anna 2 11 C", "Anna 2 13 B", "Anna 3 9 D", "Ben 2 9 E"]);
  const givenUp = [{ kind: "customerVisits", customer: "A", visits: 1 }];
  expect(again.result.plan.givenUp).toEqual(givenUp);
  const reopened = await open(workbook);
  expect(checkDraft(reopened, reopened.draft!).result).toMatchObject({ faults: [], plan: { givenUp } });
});

test("past visits count toward a customer's visits and their spacing", async () => {
  const twice = (apart) => ({ rows: { B: { ...ANY_DAY, "Max visits": 2, "Min days apart": apart } } });
  for (const [apart, day] of [
    [1, 2],
    [2, 3],
  ]) {
    const { workbook } = await planned();
    await writeInputs(workbook, twice(apart));
    const ofB = visits(await solved(workbook, { from: TUESDAY })).filter((visit) => visit.endsWith("B"));
    expect(ofB.map((visit) => Number(visit.split(" ")[1]))).toEqual([1, day]);
  }
});

test("a visit stays where it was unless moving it gains enough, or the planner plans afresh", async () => {
  const { workbook } = await planned();
  // On Tuesday, D lies on the way to C, which saves 20.
  await writeInputs(workbook, { rows: { D: ANY_DAY } });
  const steady = await solved(workbook, { from: TUESDAY });
  expect(visits(steady)).toEqual(FIRST);
  expect(steady.result.plan).toMatchObject({ value: 860, bound: 860 });
  expect((await open(workbook)).isOutdated).toBe(false);
  expect((await solved(workbook, {}, { isAfresh: true })).result.plan).toMatchObject({ value: 880, bound: 880 });
});

test("advice is about the days that are left, and applying it leaves the past alone", async () => {
  const rows = { D: { Earliest: "8:00", Latest: "8:45" } };
  const { workbook } = await planned({ rows });
  await writeInputs(workbook, { rows: { ...rows, B: { "Visit days": "Sun" } } });
  await solved(workbook, { from: WEDNESDAY });
  const opened = await open(workbook);
  const { report, inputs } = (await findAdvice(await workbook.read(), opened, solver, { threads: 1, timeLimit: 300 }))!;
  expect(report.advice.flatMap(({ tours }) => tours).filter(({ day }) => day < 3)).toEqual([]);
  const advice = report.advice.find(({ proposal }) => proposal.kind === "window")!;
  await applyAdvice(workbook, opened.options, { advice, plan: report.plan, inputs }, noMap);
  expect(visits(currentPlan(await open(workbook))!)).toEqual(FIRST);
});
