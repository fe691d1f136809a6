import { expect, test } from "vitest";
import { checkDraft, currentPlan } from "../../../src/job/check";
import { offersFor } from "../../../src/job/replan/offers";
import { underwayOf } from "../../../src/job/replan/underway";
import { save } from "../../../src/job/save";
import { draftOfResult } from "../../../src/sheets/results/draft/draft";
import {
  messages,
  MONDAY,
  noMap,
  open,
  planned,
  repaired,
  solved,
  TUESDAY,
  visits,
  WEDNESDAY,
  writeInputs,
} from "./support";

const ANY_DAY = { "Visit days": null };
const away = (first, more = {}) => ({ kind: "away", rep: "Anna", first, last: first, ...more });
const logOf = async (workbook) =>
  (await open(workbook)).reading.log.inPlan.map(({ customer, day }) => `${customer} ${day}`);

test("a sick day moves what can move, names the confirmed visit, and does not come back", async () => {
  const { workbook, first } = await planned();
  const locks = [{ kind: "confirmed", rep: "Anna", day: 2, customer: "C", start: 11 }];
  await save(workbook, checkDraft(await open(workbook), { ...draftOfResult(first.result), locks } as any), noMap);
  await writeInputs(workbook, { rows: { C: ANY_DAY } });
  const ill = await repaired(workbook, `${MONDAY}T18:00`, away(TUESDAY));
  expect(ill.result.plan.givenUp).toEqual([{ kind: "fixedVisit", customer: "C", day: 2 }]);
  expect(messages(ill)).toEqual({ "Rep Anna": ["Wed 12:00 · Customer C: moved from Tuesday"] });
  expect(ill.saved).toMatchObject({ isOutdated: false, copies: [] });

  await writeInputs(workbook, { settings: { "Week of": "2027-01-18" } });
  expect(visits(await solved(workbook))).toContain("Anna 2 11 C");
});

test("visits that were due before the news came are logged as missed", async () => {
  const { workbook } = await planned();
  await writeInputs(workbook, { rows: { B: ANY_DAY } });
  const ill = await repaired(workbook, `${MONDAY}T09:30`, away(MONDAY));
  expect(await logOf(workbook)).toEqual(["A 1"]);
  expect(messages(ill)["Rep Anna"]).toEqual([
    "Mon · Customer A: off the plan",
    "Tue 13:00 · Customer B: moved from Monday",
  ]);
});

test("a rep who leaves in the middle of a tour keeps the visits made, and drives home", async () => {
  const { workbook } = await planned();
  const ill = await repaired(workbook, `${MONDAY}T10:00`, away(MONDAY, { from: 10 }));
  expect(ill.result.plan.tours[0]).toMatchObject({ depart: 8, stops: [{ customer: "A", start: 9 }], return: 11 });
  expect(await logOf(workbook)).toEqual([]);
  const reopened = await open(workbook);
  expect(checkDraft(reopened, reopened.draft!).result.faults).toEqual([]);
});

test("a morning off shifts the day, and a range takes each of its days", async () => {
  const late = await repaired((await planned()).workbook, MONDAY, away(WEDNESDAY, { to: 12 }));
  expect(messages(late)).toEqual({ "Rep Anna": ["Wed 13:00 · Customer D: was 9:00"] });
  const gone = await repaired((await planned()).workbook, MONDAY, away(TUESDAY, { last: "2027-01-29" }));
  expect(visits(gone)).toEqual(["Anna 1 9 A", "Anna 1 11 B", "Ben 2 9 E"]);
});

test("the offers are the cheapest, and the one taken costs what was said", async () => {
  const { workbook, first } = await planned();
  const B = { ...ANY_DAY, "Visit every (days)": 28, "Last visit": "2026-12-01" };
  await writeInputs(workbook, { rows: { B } });
  const opened = await open(workbook, { from: MONDAY });
  const offers = offersFor(opened, underwayOf(opened)!, "B");
  expect(offers.map(({ rep, day, cost, isAsPlanned }) => [rep, day, Math.round(cost) + 0, isAsPlanned])).toEqual([
    ["Anna", 2, -20, false],
    ["Anna", 1, 0, true],
    ["Anna", 3, 0, false],
  ]);
  const { start, rep } = offers[0];
  const agreed = await repaired(workbook, MONDAY, { kind: "appointment", customer: "B", date: TUESDAY, start, rep });
  expect(agreed.result.plan.value).toBe(first.result.plan.value! + 20);
  expect((await open(workbook)).reading.problem!.customers[1].fixedVisits).toEqual([{ day: 2, rep, start }]);
  expect(visits(currentPlan(await open(workbook))!)).toContain(`Anna 2 ${start} B`);
});

test("an offer into a full day names who has to make room", async () => {
  const { workbook } = await planned({ rows: { Anna: { "Max visits per day": 1 } } });
  const opened = await open(workbook, { from: MONDAY });
  expect(offersFor(opened, underwayOf(opened)!, "B")).toMatchObject([
    { rep: "Anna", day: 1, instead: ["A"], cost: 220 },
  ]);
});

test("a given time is taken even from a customer who was seen this week, but not a time that is over", async () => {
  const { workbook } = await planned();
  const wish = (date, start) =>
    repaired(workbook, `${TUESDAY}T08:00`, { kind: "appointment", customer: "B", date, start });
  await expect(wish(TUESDAY, 7)).rejects.toThrow("This time is past");
  const agreed = await wish(WEDNESDAY, 13.5);
  expect(visits(agreed).filter((visit) => visit.endsWith("B"))).toEqual(["Anna 1 11 B", "Anna 3 13.5 B"]);
  expect(agreed.result.plan.givenUp).toBeUndefined();
});

test("a visit that is cancelled in advance leaves the day, and the others keep their times", async () => {
  const { workbook } = await planned();
  const cancelled = await repaired(workbook, MONDAY, { kind: "missed", customer: "A", rep: "Anna", day: 1 });
  expect(cancelled.result.plan.tours[0]).toMatchObject({ depart: 9, stops: [{ customer: "B", start: 11 }] });
  expect(await logOf(workbook)).toEqual(["A 1"]);
  expect(visits(await solved(workbook))).toEqual(visits(cancelled));
});
