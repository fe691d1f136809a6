import { describe, expect, test } from "vitest";
import { Random } from "../../bench/random";
import { checkedDraft } from "../../src/job/check";
import { inspect, type Opened } from "../../src/job/open";
import { accountOf } from "../../src/model/account";
import { indexProblem } from "../../src/model/indexed";
import type { Draft } from "../../src/sheets/results/result";
import { customersFor, toursFor, tried, type Option } from "../../src/taskpane/placing/options";
import { typedTime } from "../../src/taskpane/placing/typed-time";
import { applyEdit } from "../../src/taskpane/worker/edit";
import { MONDAY, open, planned } from "../job/replan/support";
import { every, teamSheets } from "../sheets/read/rhythm/support";
import { workbook } from "../sheets/read/support";

const opened = (parts, tours: Draft["tours"] = []): Opened => ({
  ...inspect(workbook(teamSheets(parts)), { language: "en" }),
  draft: { tours, locks: [] },
});

const edited = (from: Opened, { edit }: Pick<Option, "edit">): Opened => ({
  ...from,
  draft: applyEdit(from.reading.problem!, from.draft!, edit, from.reading.origins),
});

const places = (options: Option[]) => options.map(({ edit: { to } }) => `${to.rep} ${to.day}`);

/** "Check plan" must find no fault, and the very figures and time that were promised. */
function expectKept(before: Opened, option: Option) {
  const results = [before, edited(before, option)].map((each) => checkedDraft(each, each.draft!));
  const [was, is] = results.map(({ plan }) => accountOf(indexProblem(before.reading.problem!), plan.tours));
  const { to, customer } = option.edit;
  const tour = results[1].plan.tours.find(({ rep, day }) => rep === to.rep && day === to.day)!;
  expect(results[1].faults).toEqual([]);
  expect(is.margins - is.costs - (was.margins - was.costs)).toBeCloseTo((option.earns ?? 0) - option.cost, 4);
  expect(is.driving - was.driving).toBeCloseTo(option.driving, 4);
  expect(tour.stops.find((stop) => stop.customer === customer)!.start).toBeCloseTo(option.start!, 4);
}

test.each([1, 3, 4, 6])("whatever is offered keeps the rules and costs what it says: seed %i", (seed) => {
  const random = new Random(seed);
  const below = (count: number) => random.integer(0, count - 1);
  const customers = Array.from({ length: 14 }, () => {
    const opens = 8 + below(6);
    const rhythm = { ...every(14, below(14)), "Current rep": `R${1 + below(2)}` };
    const visit = { "Duration (min)": 60 + 30 * below(4), Profit: 200 + below(200) };
    return { X: below(30), ...visit, Earliest: opens, Latest: opens + 2, ...(seed % 2 && rhythm) };
  });
  let plan = opened({ customers, reps: [{ X: 5 }, { X: 25 }], settings: { Days: 2, "Other reps may step in": "No" } });
  let [offered, swaps] = [0, 0];
  for (let step = 0; step < 20; step++) {
    const id = `C${1 + below(14)}`;
    const tour = plan.draft!.tours.find(({ stops }) => stops.includes(id));
    const options = toursFor(plan, id, tour && { rep: tour.rep, day: tour.day });
    const order = options.map(({ isGuest, cost }) => 1e6 * Number(isGuest) + cost);
    expect(order).toEqual(order.toSorted((a, b) => a - b));
    const others = customersFor(plan, { rep: `R${1 + (step % 2)}`, day: 1 + below(2) });
    for (const option of [...options, ...others.slice(0, 2)]) expectKept(plan, option);
    offered += options.length;
    swaps += options.filter(({ swapped }) => swapped?.length).length;
    if (options.length > 0) plan = edited(plan, options[below(options.length)]);
  }
  expect(offered).toBeGreaterThan(20);
  expect(swaps).toBeGreaterThan(0);
});

describe("in a full week", () => {
  const [monday, tuesday] = [1, 2].map((day) => ({ rep: "R1", day }));
  const lasting = (hours: number, cells = {}) => ({ "Duration (min)": 60 * hours, Profit: 500, ...cells });
  const week = (customers, onTuesday: string[]) =>
    opened({ customers, reps: [{ From: 8, To: 17 }], settings: { Days: 2 } }, [
      { ...monday, stops: ["C1"] },
      { ...tuesday, stops: onTuesday },
    ]);

  test("a visit swaps with one that may not be dropped", () => {
    const plan = week([lasting(8), lasting(8, { "Must visit": "Yes" })], ["C2"]);
    const [option] = toursFor(plan, "C1", monday);
    expect(option).toMatchObject({ instead: [], edit: { swapped: [{ customer: "C2" }] } });
    expectKept(plan, option);
  });

  test("a long visit swaps with two short ones, and drops the one that cannot change its day", () => {
    const both = week([lasting(8), lasting(4), lasting(4)], ["C2", "C3"]);
    const one = week([lasting(8), lasting(4), lasting(4, { "Visit days": "Tue" })], ["C2", "C3"]);
    const [[swap], [part]] = [both, one].map((plan) => toursFor(plan, "C1", monday));
    expect([swap.edit.swapped!.length, swap.edit.instead]).toEqual([2, []]);
    expect(part.edit).toMatchObject({ swapped: [{ customer: "C2" }], instead: ["C3"] });
    expectKept(both, swap);
    expectKept(one, part);
  });

  test("a locked visit is not swapped", () => {
    const plan = week([lasting(8), lasting(8)], ["C2"]);
    plan.draft!.locks.push({ kind: "visit", ...tuesday, customer: "C2" });
    expect(toursFor(plan, "C1", monday)).toEqual([]);
  });
});

describe("with rhythms and owners", () => {
  const parts = (customers) => ({
    customers,
    reps: [{ X: 0 }, { X: 20 }],
    settings: { Days: 1, "Other reps may step in": "No" },
  });

  test("another rep comes after the owner even where that is cheaper, and not at all where it is forbidden", () => {
    const far = { X: 20, "Current rep": "R1" };
    expect(toursFor(opened(parts([far])), "C1").map(({ isGuest }) => isGuest)).toEqual([false, true]);
    expect(places(toursFor(opened(parts([{ ...far, "Allowed reps": "R1" }])), "C1"))).toEqual(["R1 1"]);
  });

  test("a customer who is not due can be added, but is offered last", () => {
    const plan = opened(
      parts([
        { X: 1, ...every(28, 27) },
        { X: 9, ...every(28, -5) },
      ]),
    );
    expect(customersFor(plan, { rep: "R1", day: 1 }).map(({ edit }) => edit.customer)).toEqual(["C2", "C1"]);
  });
});

test("during the week, nothing is offered in the past, and a tour under way keeps its first visits", async () => {
  const { workbook } = await planned({
    rows: { C: { "Visit days": "Mon-Wed", Earliest: "9:00" }, D: { "Visit days": "Mon, Wed", Earliest: "13:00" } },
  });
  const early = await open(workbook, { from: `${MONDAY}T09:30` });
  const wednesday = { rep: "Anna", day: 3 };
  const from = early.draft!.tours.find(({ stops }) => stops.includes("C"))!;
  const away = edited(early, { edit: { kind: "place", customer: "C", from, to: wednesday } });
  const options = toursFor(away, "C", wednesday);
  expect(places(options)).toContain("Anna 1");
  for (const option of options) expectKept(away, option);

  const late = { ...away, options: { ...away.options, from: "2027-01-12T00:00" } };
  expect(toursFor(late, "C", wednesday).filter(({ edit }) => edit.to.day === 1)).toEqual([]);
});

test("a typed time puts the visit where that time fits, and one that cannot be kept is named", () => {
  const here = { rep: "R1", day: 1 };
  const plan = opened({ customers: [{ X: 1 }, { X: 2, Latest: 11 }], settings: { Days: 1 } }, [
    { ...here, stops: ["C1", "C2"] },
  ]);
  const at = (start: number) => tried(plan, { kind: "place", customer: "C1", from: here, to: here, start });
  expect(at(14)).toMatchObject({ start: 14, faults: [] });
  expect(edited(plan, at(14)).draft).toMatchObject({ tours: [{ stops: ["C2", "C1"] }], locks: [{ start: 14 }] });
  expect(at(5).faults).not.toEqual([]);
  const closed = tried(plan, { kind: "place", customer: "C2", from: here, to: here, start: 15 });
  expect([at(14).refusal, closed.refusal]).toEqual([undefined, expect.stringMatching(/may start \d:00–11:00/)]);
});

test("times are read as they are typed", () => {
  const typed = ["9", "14", "9:30", "9.30", "930", "1430", "2 pm", "14 Uhr", "9.5", "9:75", "25", "soon", ""];
  const hours = [9, 14, 9.5, 9.5, 9.5, 14.5, 14, 14, undefined, undefined, undefined, undefined, undefined];
  expect(typed.map((text) => typedTime(text, true))).toEqual(hours);
  expect(typedTime("2,5", false)).toBe(2.5);
});
