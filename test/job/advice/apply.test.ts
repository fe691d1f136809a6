// "Try it" and "Apply" on workbooks as planners keep them. The proposals are given, so no solver runs.
import { describe, expect, it } from "vitest";
import { applyProposal } from "../../../src/advice/what-if/apply-proposal";
import { emptyWorkbook } from "../../../src/files/file-workbook";
import { longerWeek } from "../../../src/job/advice/longer-week";
import { applyAdvice, tryAdvice } from "../../../src/job/advice/try-advice";
import { inspect } from "../../../src/job/open";
import { indexProblem } from "../../../src/model/indexed";
import { schedulePlan } from "../../../src/model/schedule";
import { inputsFingerprint } from "../../../src/sheets/state/fingerprint";
import { sheetsOf, time } from "../../sheets/read/support";

const OPTIONS = { language: "en" as const };
const noPicture = async () => undefined;
const FAR = { Latitude: 55.3, Longitude: 10.1 };
const visit = (day = 1, rep = "R1") => [{ rep, day, stops: ["C1"] }];

function cellOf(cell) {
  if (cell?.formula) return cell;
  return cell?.format ? { value: cell.value, style: { numberFormat: cell.format } } : { value: cell };
}

async function prepared(parts, propose, tours = visit()) {
  const workbook = emptyWorkbook();
  const sheets = Object.entries({ ...sheetsOf(parts), ...parts.sheets }).map(([name, rows]) => ({
    name,
    rows: rows.map((row) => row.map(cellOf)),
    tables:
      name === "Reps"
        ? [{ name: `T${name}`, area: { row: 0, column: 0, rowCount: rows.length, columnCount: rows[0].length } }]
        : [],
  }));
  await workbook.write({ sheets });
  const data = await workbook.read();
  const problem = longerWeek(data, inspect(data, OPTIONS)).problem;
  const proposal = typeof propose === "function" ? propose(problem) : propose;
  const changed = applyProposal(problem, proposal);
  const { value, faults } = schedulePlan(indexProblem(changed), tours);
  expect(faults).toEqual([]);
  const advice = {
    proposal,
    gain: value,
    before: 0,
    after: value,
    certainty: "exact",
    reps: changed.reps.map(({ id }) => id),
    tours,
  };
  const plan = { format: 1, status: "feasible", value: 0, bound: 100, gap: 1, tours: [] };
  return { workbook, value, chosen: { advice, plan, inputs: inputsFingerprint(problem) } };
}

/** Widens the first window that holds on Monday. */
const wider = (change) => (problem) => {
  const own = problem.customers[0].windows;
  const monday = own.find(({ days }) => days?.includes(1) ?? true);
  return {
    kind: "window",
    customer: "C1",
    windows: own.map((window) => (window === monday ? { ...window, ...change } : window)),
  };
};
const longerDay = (change) => ({ kind: "longerDay", rep: "R1", from: 8, to: 17, ...change });
const WEEK_OF = { "Week of": "2027-01-11" };
const byHours = (cells) => ({ reps: [{ From: undefined, To: undefined, ...cells }] });
const calendar = (...rows) => ({ Calendar: [["Calendar entry", "Rep", "Date", "From", "To", "Place"], ...rows] });
const site = { customer: "C1", lat: 55.3, lon: 10.1 };

describe("applying", () => {
  it.each([
    ["hours", { customers: [{ ...FAR, Earliest: 8, Latest: 10 }] }, wider({ to: 10.5 }), ["Latest: 10 → 10.5"]],
    [
      "Excel times",
      { customers: [{ ...FAR, Earliest: time(8), Latest: time(10) }] },
      wider({ to: 10.5 }),
      ["Latest: 10:00 → 10:30"],
    ],
    [
      "a closing time",
      { customers: [{ ...FAR, Opens: "8:00", Closes: "10:30" }] },
      wider({ to: 10.5 }),
      ["Closes: 10:30 → 11:00"],
    ],
    [
      "opening hours, Sunday kept",
      { customers: [{ ...FAR, "Opening hours": "Mo-Tu 8-10; Su 9-12" }] },
      wider({ to: 10.5 }),
      ["Opening hours: Mo-Tu 8-10; Su 9-12 → Mon-Tue 8:00-11:00; Sun 9:00-12:00"],
    ],
    [
      "a weekday's hours",
      { customers: [{ ...FAR, Monday: "8-10, 15-18", Tuesday: "9-12" }] },
      wider({ to: 10.5 }),
      ["Monday: 8-10, 15-18 → 8:00-11:00, 15:00-18:00"],
    ],
    [
      "plain windows",
      { customers: [{ ...FAR, Z_i: "[1.2, 2]" }], reps: [{ From: 0, To: 10 }] },
      wider({ to: 2.5 }),
      ["Z_i: [1.2, 2] → [1.2; 2.5]"],
    ],
    ["a later end", {}, longerDay({ to: 18 }), ["To: 17 → 18"]],
    [
      "default hours",
      { reps: [{ From: undefined, To: undefined }] },
      longerDay({ to: 18 }),
      ["Working hours:  → Working hours", "Working hours:  → 8:00-18:00"],
    ],
    [
      "a daily limit",
      { reps: [{ "Max hours per day": time(7) }] },
      longerDay({ maxDailyHours: 8 }),
      ["Max hours per day: 7:00 → 8:00"],
    ],
    [
      "the usual hours, a short day and a split shift kept",
      byHours({ "Working hours": "Mo-Th 8-12, 13-17; Fr 8-12" }),
      longerDay({ to: 18 }),
      ["Working hours: Mo-Th 8-12, 13-17; Fr 8-12 → Mon-Thu 8:00-12:00, 13:00-18:00; Fri 8:00-12:00"],
    ],
    [
      "the hours in weekday columns",
      byHours({ Monday: "8-17", Tuesday: "8-17", Wednesday: "8-12", Thursday: "off", Friday: "off" }),
      longerDay({ to: 18 }),
      ["Monday: 8-17 → 8:00-18:00", "Tuesday: 8-17 → 8:00-18:00"],
    ],
    [
      "the week, and no day of leave into a day off",
      { settings: WEEK_OF, sheets: calendar(["Leave", "R1", "2027-01-12"]) },
      { kind: "extraDay", rep: "R1", days: [6] },
      ["Working days:  → Working days", "Working days:  → Mon-Sat", "Days: 5 → 6"],
      visit(6),
    ],
    [
      "the weekly hours of a longer plan",
      { reps: [{ "Max hours per week": 20, "Max total hours": 30 }], settings: { Weeks: 2 } },
      { kind: "liftRule", rep: "R1", rule: "hourLimits" },
      ["Max hours per week: 20 → "],
    ],
    [
      "the visits per day",
      { reps: [{ "Max visits per day": 4 }] },
      { kind: "liftRule", rep: "R1", rule: "maxDailyVisits" },
      ["Max visits per day: 4 → "],
    ],
    [
      "one more rep, who does not start where the other does",
      { customers: [FAR, {}], reps: [{ "Start place": "C2", "Cost per hour": 30 }] },
      { kind: "newRep", rep: "R2", like: "R1", site },
      ["ID:  → R2", "Latitude:  → 55.3", "Longitude:  → 10.1", "From:  → 8", "To:  → 17", "Cost per hour:  → 30"],
      visit(1, "R2"),
    ],
    ["a base", { customers: [FAR] }, { kind: "moveBase", rep: "R1", site }, ["Latitude: 54.3 → 55.3"]],
    [
      "a rule",
      { reps: [{ "Max hours per week": 20 }] },
      { kind: "liftRule", rep: "R1", rule: "maxTotalHours" },
      ["Max hours per week: 20 → "],
    ],
    [
      "a must-visit",
      { customers: [{ "Must visit": "yes" }] },
      { kind: "optionalVisit", customer: "C1" },
      ["Must visit: yes → "],
      [],
    ],
    ["no rep", {}, { kind: "withoutRep", rep: "R1" }, ["Max tours:  → Max tours", "Max tours:  → 0"], []],
    [
      "one more rep",
      { customers: [FAR], reps: [{ To: time(16), From: time(8) }] },
      { kind: "newRep", rep: "R2", like: "R1", site },
      ["ID:  → R2", "Latitude:  → 55.3", "Longitude:  → 10.1", "From:  → 8:00", "To:  → 16:00"],
      visit(1, "R2"),
    ],
    [
      "a Saturday",
      { reps: [{}, {}] },
      { kind: "extraDay", rep: "R1", days: [6] },
      ["Working days:  → Working days", "Working days:  → Mon-Sat", "Working days:  → Mon-Fri", "Days: 5 → 6"],
      visit(6),
    ],
    [
      "nights",
      {},
      { kind: "nights", rep: "R1", cost: 90, maxNights: 1 },
      [
        "Max nights away:  → Max nights away",
        "Max nights away:  → 1",
        "Cost per night:  → Cost per night",
        "Cost per night:  → 90",
      ],
      [
        { ...visit()[0], staysOver: true },
        { rep: "R1", day: 2, stops: [] },
      ],
    ],
  ])("changes %s", async (_, parts, propose, expected, tours = undefined) => {
    const { workbook, chosen, value } = await prepared(parts, propose, tours);
    const untouched = workbook.bytes();
    const { edits, obstacle } = await tryAdvice(workbook, OPTIONS, chosen);
    expect(edits.map(({ header, was, now }) => `${header}: ${was} → ${now}`)).toEqual(expected);
    expect(obstacle).toBeUndefined();
    expect(Buffer.compare(workbook.bytes(), untouched)).toBe(0);

    await applyAdvice(workbook, OPTIONS, chosen, noPicture);
    const { stored, isOutdated } = inspect(await workbook.read(), OPTIONS);
    expect({ stored, isOutdated }).toMatchObject({
      stored: { result: { plan: { value }, faults: [] } },
      isOutdated: false,
    });
    await expect(applyAdvice(workbook, OPTIONS, chosen, noPicture)).rejects.toThrow("The inputs have changed");
  });
});

it("never overwrites a formula", async () => {
  const { workbook, chosen } = await prepared(
    { reps: [{ To: { value: 17, formula: "=16+1" } }] },
    longerDay({ to: 18 }),
  );
  expect((await tryAdvice(workbook, OPTIONS, chosen)).obstacle).toContain("Reps!E2 holds a formula");
  await expect(applyAdvice(workbook, OPTIONS, chosen, noPicture)).rejects.toThrow("Reps!E2");
});

it("refuses edits that would not give the plan that was shown", async () => {
  const { workbook, chosen } = await prepared(
    { reps: [{ "Days off": "We" }] },
    { kind: "extraDay", rep: "R1", days: [3] },
    visit(3),
  );
  expect((await tryAdvice(workbook, OPTIONS, chosen)).obstacle).toContain("would not be enough");
});

it("shows the changed plan beside the present one", async () => {
  const { workbook, chosen } = await prepared(
    { customers: [{ ...FAR, Name: "Acme" }] },
    { kind: "newRep", rep: "R2", like: "R1", site },
    visit(2, "R2"),
  );
  expect(await tryAdvice(workbook, OPTIONS, chosen)).toMatchObject({
    totals: { present: { value: 0, visits: 0 }, changed: { value: 100, visits: 1, tours: 1 } },
    tours: [{ title: "New rep R2, Tuesday", present: undefined, changed: [{ text: "8:00 · Acme", mark: "added" }] }],
  });
});

it("knows who is open on the day after the week's last", async () => {
  const customers = [
    { "Opening hours": "Mo-Fr 9-17" },
    { "Opening hours": "Mo-Fr 9-17; Sa 9-12" },
    { "Visit days": "Mo-Fr" },
    {},
  ];
  const { workbook } = await prepared({ customers }, { kind: "withoutRep", rep: "R1" }, []);
  const data = await workbook.read();
  const longer = longerWeek(data, inspect(data, OPTIONS)).problem;
  const onSaturday = longer.customers.map(({ windows }) =>
    windows?.filter(({ days }) => days?.includes(6) ?? true).map(({ to }) => to),
  );
  expect(onSaturday).toEqual([[], [11.5], [], undefined]);
  expect(longer.reps[0].days).toEqual([1, 2, 3, 4, 5]);
});

it("knows what the calendar says of the days that a rep could add", async () => {
  const sheets = calendar(["Public holiday", "All", "2027-01-16"], ["Call", "All", "Fri", "9:00", "10:00"]);
  const parts = { reps: [{ "Working days": "Mo-Th" }], settings: WEEK_OF, sheets };
  const data = await (await prepared(parts, longerDay({}), [])).workbook.read();
  const { problem, origins } = longerWeek(data, inspect(data, OPTIONS));
  expect(problem.reps[0]).toMatchObject({ days: [1, 2, 3, 4], onDays: [{ days: [5], busy: [{ from: 9, to: 10 }] }] });
  expect(origins.reps.get("R1")).toMatchObject([{ rule: "holiday", days: [6] }]);
});

it("leaves it to the planner to do without a rep who has a meeting", async () => {
  const parts = { settings: WEEK_OF, sheets: calendar(["Kick-off", "R1", "Mon", "9:00", "10:00", "C1"]) };
  const { workbook, chosen } = await prepared(parts, { kind: "withoutRep", rep: "R1" }, []);
  expect((await tryAdvice(workbook, OPTIONS, chosen)).obstacle).toContain("Please make the change yourself");
});
