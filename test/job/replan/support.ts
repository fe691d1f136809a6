// A team on one road, on which 10 units are an hour that costs 10. Each visit takes an hour.
import { afterAll } from "vitest";
import { emptyWorkbook } from "../../../src/files/file-workbook";
import { inspect, openWorkbook } from "../../../src/job/open";
import { optimize } from "../../../src/job/optimize";
import { repair } from "../../../src/job/replan/repair";
import { visitsOf } from "../../../src/job/replan/underway";
import { save } from "../../../src/job/save";
import { wordingFor } from "../../../src/model/fault-text";
import { changesByRep } from "../../../src/sheets/results/changes/changes-by-rep";
import { createSolver } from "../../../src/solver/node";
import { tableOf } from "../../e2e/support/workbooks";
import { cells } from "../../files/xlsx";

export const solver = createSolver();
afterAll(() => solver.dispose());

export const PATIENT = { timeLimit: 300, threads: 1 };
export const [MONDAY, TUESDAY, WEDNESDAY] = ["2027-01-11", "2027-01-12", "2027-01-13"];
export const noMap = async () => undefined;

const customer = (ID, X, days, more = {}) => ({
  ID,
  X,
  Y: 0,
  Profit: 200,
  "Duration (min)": 60,
  "Visit days": days,
  ...more,
});

/** Anna has A and B on Monday, C on Tuesday and D on Wednesday. Ben has E on Tuesday. */
export const CUSTOMERS = [
  customer("A", 10, "Mon", { Earliest: "9:00", Latest: "9:00" }),
  customer("B", 20, "Mon"),
  customer("C", 30, "Tue"),
  customer("D", 10, "Wed", { Earliest: "9:00" }),
  customer("E", 90, "Tue"),
];

const REPS = [
  { ID: "Anna", X: 0, Y: 0, From: "8:00", To: "17:00" },
  { ID: "Ben", X: 100, Y: 0, From: "8:00", To: "17:00" },
];

const SETTINGS = { Days: 3, "Cost per hour": 10, "Hours per unit": 0.1, "Week of": MONDAY };

/** `rows` has, by id, the cells that differ, or null for a row that is gone. */
export async function writeInputs(workbook, { rows = {}, settings = {}, ...more }: any = {}) {
  const changed = (table) =>
    tableOf(table.flatMap((row) => (rows[row.ID] === null ? [] : { ...row, ...rows[row.ID] })));
  const sheets = {
    Customers: changed(CUSTOMERS),
    Reps: changed(REPS),
    Settings: [["Setting", "Value"], ...Object.entries({ ...SETTINGS, ...settings })],
    ...Object.fromEntries(Object.entries(more).map(([name, table]) => [name, tableOf(table as any)])),
  };
  await workbook.write({ sheets: Object.entries(sheets).map(([name, table]) => ({ name, rows: cells(table) })) });
}

export const open = (workbook, options = {}) => openWorkbook(workbook, { language: "en", ...options });

export async function solved(workbook, options = {}, run = {}) {
  const outcome = await optimize(await open(workbook, options), solver, { ...PATIENT, ...run });
  return { ...outcome, saved: await save(workbook, structuredClone(outcome), noMap) };
}

export async function planned(inputs?, run?) {
  const workbook = emptyWorkbook();
  await writeInputs(workbook, inputs);
  return { workbook, first: await solved(workbook, {}, run) };
}

export async function repaired(workbook, from, event) {
  const data = await workbook.read();
  const found = await repair(data, inspect(data, { language: "en", from }), event, solver, PATIENT);
  await workbook.write(found.changes);
  return { ...found, ...found.outcome, saved: await save(workbook, found.outcome, noMap) };
}

/** Such as "Anna 1 9 A": the rep, the day, the hour and the customer. */
export const visits = ({ result }) =>
  visitsOf(result.plan.tours).map(({ rep, day, start, customer }) => `${rep} ${day} ${+start.toFixed(2)} ${customer}`);

export const messages = ({ result, context }) =>
  Object.fromEntries(
    changesByRep(result, context.problem, wordingFor(context.problem, "en")).map(({ name, lines }) => [name, lines]),
  );
