import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { applicationOf } from "../../../src/job/territories/apply";
import { describeOption } from "../../../src/job/territories/describe";
import { findTerritories } from "../../../src/job/territories/find-territories";
import { recommendedOf } from "../../../src/job/territories/gains";
import { requested } from "../../../src/job/territories/request";
import { hasMostlyIntervals, usualTeam } from "../../../src/job/territories/usual-week";
import { readInput } from "../../../src/sheets/read/read-input";
import { solverOn } from "../../../src/solver/run/solver";
import { workbook } from "../../sheets/read/support";
import { inProcess } from "../../solver/helpers";

const OPTIONS = { language: "en", today: "2027-01-08" } as const;
const solver = solverOn(inProcess());
afterAll(() => solver.dispose());

const table = (rows: Record<string, unknown>[]) => {
  const headers = [...new Set(rows.flatMap(Object.keys))];
  return [headers, ...rows.map((row) => headers.map((header) => row[header] ?? null))];
};

/** Anna lives at 0 and Ben at 6. Customers are at 1 unless they say otherwise. */
function book(customers: object[], { rep = {}, settings = {}, sheets = {} } = {}) {
  return workbook({
    Customers: table(customers.map((own, k) => ({ ID: `C${k}`, X: 1, Y: 0, Profit: 200, "Duration (h)": 1, ...own }))),
    Reps: table(["Anna", "Ben"].map((Name, k) => ({ ID: `R${k}`, Name, X: 6 * k, Y: 0, From: 8, To: 17, ...rep }))),
    Settings: [
      ["Setting", "Value"],
      ...Object.entries({ "Hours per unit": 1, "Cost per hour": 10, "Week of": "2027-01-11", ...settings }),
    ],
    ...sheets,
  });
}

const find = async (data, request = {}) =>
  (await findTerritories(data, { options: OPTIONS, reading: readInput(data, OPTIONS) }, request, solver, {
    threads: 1,
    timeLimit: 300,
  }))!;

describe("the usual week", () => {
  test("has no dates and no steering, but what repeats every week", () => {
    const calendar = table([
      { "Calendar entry": "Leave", Rep: "Anna", Date: "2027-01-11", "Last date": "2027-01-15" },
      { "Calendar entry": "Office day", Rep: "Ben", Date: "Friday" },
    ]);
    const customers = [
      { "Visit every (days)": 56, "Last visit": "2027-01-07", "Current rep": "Anna" },
      { "Visit every (days)": 7, "Appointment day": "2027-01-12", "Current rep": "Ben", "Allowed reps": "Anna" },
    ];
    const settings = { "Keep visit rhythm": "yes", "Other reps may step in": 30 };
    const { team } = usualTeam(book(customers, { settings, sheets: { Calendar: calendar } }), OPTIONS);
    expect(team).toMatchObject({ rates: [1 / 8, 1], owners: [0, -1] });
    expect(team.week.reps.map(({ days }) => days)).toEqual([undefined, [1, 2, 3, 4]]);
    for (const { windows, adjustments, fixedVisits } of team.week.customers)
      expect([windows, adjustments, fixedVisits]).toEqual([undefined, undefined, undefined]);
  });

  test.each([1, 4])("has the same rates in a workbook that plans %i weeks", (Weeks) => {
    const customers = [
      { "Visit every (days)": 21 },
      { "Visit every (days)": 7 },
      { "Visits per week": 2 },
      { "Max visits": 0 },
    ];
    const { team } = usualTeam(
      book(customers, { rep: { "Max tours": 3 * Weeks, "Max hours per week": 30 }, settings: { Weeks } }),
      OPTIONS,
    );
    expect(team.rates).toEqual([1 / 3, 1, 2, 0]);
    expect(team.week).toMatchObject({ days: 5, reps: [{ maxTours: 3 }, {}] });
    expect(team.week.customers[2].quotas).toEqual([{ days: [1, 2, 3, 4, 5], min: 2, max: 2 }]);
  });

  test("stretches intervals only if most visits have one", () => {
    const beside = (interval: number) => book([{}, ...Array(2).fill({ "Visit every (days)": interval })]);
    expect([7, 28].map((days) => hasMostlyIntervals(usualTeam(beside(days), OPTIONS)))).toEqual([true, false]);
  });

  test("a town stands for the customer in its middle", () => {
    const usual = usualTeam(book([1, 2, 4].map((X) => ({ X, Town: "Kassel" }))), OPTIONS);
    expect(requested(usual, { base: { rep: "Ben", place: "kassel" } }, "en").team.week.reps[1].x).toBe(2);
  });
});

test("a weekly meeting stays with its rep, and is no customer", async () => {
  const calendar = table([
    { "Calendar entry": "Review", Rep: "Ben", Date: "Monday", From: "10:00", To: "11:00", Place: "C1" },
  ]);
  const data = book([{ "Current rep": "Ben" }, { X: 5, "Current rep": "Ben" }], { sheets: { Calendar: calendar } });
  const stays = describeOption(await find(data), 1);
  expect(stays.reps.map(({ after }) => after?.customers)).toEqual([1, 1]);
  expect(stays.handOvers.map(({ id }) => id)).toEqual(["C0"]);
  const leaves = describeOption(await find(data, { leaves: ["Ben"] }), 0);
  expect(leaves.handOvers.map(({ id, isMove }) => [id, isMove])).toEqual([
    ["C0", false],
    ["C1", false],
  ]);
});

test("hand-overs say where the branches of a chain are", async () => {
  const branch = { Name: "Boots", "Current rep": "Ben", Town: "Leigh" };
  const found = await find(book([{ ...branch, Postcode: "WN7 1HR" }, branch]));
  expect(describeOption(found, found.options.length - 1).handOvers.map(({ place }) => place)).toEqual([
    "WN7 1HR Leigh",
    "Leigh",
  ]);
});

describe("Apply", () => {
  const cellsOf = async (data, then = data) =>
    applicationOf(then, OPTIONS, await find(data), 1).cells.map(({ now }) => now);

  test.each([
    ["Ben", "Anna"],
    ["R1", "R0"],
  ])("follows a column that says %s", async (owner, written) => {
    expect(await cellsOf(book([{ "Current rep": owner }]))).toEqual([written]);
  });

  test("overwrites no formula", async () => {
    const data = book([{ "Current rep": "Ben" }]);
    data.grids[0].formulas = [{ row: 1, column: 5, formula: "=Reps!B3" }];
    await expect(cellsOf(data)).rejects.toThrow("Customers!F2 holds a formula");
  });

  test("refuses after the inputs have changed, but not after a week has passed", async () => {
    const data = book([{ "Current rep": "Ben" }]);
    await expect(cellsOf(data, book([{ "Current rep": "Ben", X: 5 }]))).rejects.toThrow("The inputs have changed");
    expect(await cellsOf(data, book([{ "Current rep": "Ben" }], { settings: { "Week of": "2027-01-18" } }))).toEqual([
      "Anna",
    ]);
  });
});

describe("a gain", () => {
  let found;
  beforeAll(async () => (found = await find(book([{ "Current rep": "Ben", "Visit every (days)": 14 }]))));

  /** One move is worth 360. The reps concerned earn `stake`, and a third one earns far more. */
  function doubtful({ bound = 400, stake = 0, ...moved }) {
    const [first, second] = found.options;
    const reps = [stake, 0, 1e6].map((margins) => ({ ...first.reps[0], margins }));
    return {
      ...found,
      options: [
        { ...first, bound, reps },
        { ...second, marginOfError: 300, ...moved },
      ],
    };
  }

  test("is a fact only as far as it lies beyond the gap", () => {
    expect(describeOption(found, 1).lead).toEqual([
      "Moving one customer gives +360 in four weeks.",
      "The gain is proved for the weeks that were planned.",
    ]);
    expect(describeOption({ ...doubtful({ bound: 100 }), currency: "£" }, 1).lead).toEqual([
      "Moving one customer gives +£360 in four weeks.",
      expect.stringContaining("At least £260 of that is proved"),
    ]);
    expect(describeOption(doubtful({}), 1).lead).toEqual([
      "Moving one customer may give about +360 in four weeks.",
      expect.stringContaining("within the gap, so it is not proved"),
    ]);
  });

  test.each([
    ["is steady", {}, 1],
    ["may be chance", { marginOfError: 400 }, 0],
    ["is unsteady but proved", { marginOfError: 400, bound: 100 }, 1],
    ["is 0.6% of what the reps concerned earn", { stake: 60_000 }, 1],
    ["is proved but only 0.4% of it", { stake: 90_000, bound: 100 }, 0],
    ["is mostly lost by stretching", { stake: 60_000, gain: 100 }, 0],
  ])("is proposed or not if it %s", (_, terms, proposed) => {
    expect(recommendedOf(doubtful(terms))).toBe(proposed);
    expect(describeOption(doubtful(terms), 1).options[1].remark === "Too small or uncertain").toBe(proposed === 0);
  });

  test("need not be reliable where a rep joins", () => {
    const joins = { kind: "newRep" as const, rep: "Dora", like: "R0", site: { customer: "C0" } };
    expect(recommendedOf({ ...doubtful({ marginOfError: 400 }), changes: [joins] })).toBe(1);
  });

  test("must be reliable beyond the fewest moves that keep the band", () => {
    const [first, second] = doubtful({}).options;
    const options = (gain: number) => [{ ...first, excess: 5 }, second, { ...second, moves: 2, gain }];
    expect([500, 700].map((gain) => recommendedOf({ ...found, options: options(gain) }))).toEqual([1, 2]);
  });
});
