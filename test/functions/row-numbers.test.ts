import { beforeAll, expect, test } from "vitest";
import { fieldweek, folderWith } from "../cli/fieldweek";
import { releaseOf } from "../released/support/releases";
import { readWorkbook } from "../released/support/workbooks";
import { anna, formulas, LINE, settings, startExcel, table } from "./in-excel";

beforeAll(() => startExcel());

const stores = (...numbers) =>
  table(...numbers.map((storenum, row) => ({ storenum, X: 10 * (row + 1), Y: 0, Profit: 100, "Duration (min)": 60 })));
const drive = (to, ...tables) => formulas.travelTime("R", to, table(anna()), settings(LINE), ...tables);
const DOUBT = { error: "#VALUE!", message: expect.stringMatching(/under "storenum" or a row's place.*Set up/) };

test("numbers that no row's place can be taken for work beside the places, which older formulas use", () => {
  expect([7002, 2, "customer:3"].map((to) => drive(to, stores(7003, 7001, 7002)))).toEqual([[[30]], [[20]], [[30]]]);
});

test("a number that could mean two rows is refused, and one that cannot is not", () => {
  const list = stores(1, 3, 4, 9);
  expect([2, 3, "customer:4"].map((to) => drive(to, list))).toEqual([DOUBT, DOUBT, DOUBT]);
  expect([1, 9].map((to) => drive(to, list))).toEqual([[[10]], [[40]]]);
});

test("travel times by such numbers are refused", () => {
  const times = [
    ["Hours", "R", 1, 2],
    ["R", 0, 1, 2],
    [1, 1, 0, 3],
    [2, 2, 3, 0],
  ];
  expect(formulas.travelTime("R", "R", table(anna()), stores(2, 1), times)).toEqual(DOUBT);
});

const CSV = {
  "Customers.csv": "storenum,Latitude,Longitude,Profit,Duration (min)\n2,52.05,9,300,60\n1,52.5,9,250,60",
  "Reps.csv": "ID,Latitude,Longitude\nAnn,52,9",
};

test.each([
  ["an older workbook goes by its rows", () => [releaseOf("abedb34").path("lists", "inferred-id.xlsx")], 1],
  ["a new one goes by its numbers", (path) => Object.keys(CSV).map(path), 2],
])("after the set-up, %s, in formulas too", async (_, inputs, first) => {
  const path = folderWith(CSV);
  const pinned = ["--set", "Speed (km/h)=60", "--set", "Detour factor=1"];
  const run = await fieldweek("prepare", ...inputs(path), ...pinned, "--out", path("a.xlsx"));
  expect(run.status, run.error).toBe(0);
  const { grids } = await readWorkbook(path("a.xlsx"));
  const tables = grids
    .filter(({ name }) => ["Customers", "Reps", "Settings"].includes(name))
    .map(({ values }) => values);
  // The first row lies 0.05 degrees north of the base.
  expect(formulas.travelTime("Ann", `customer:${first}`, ...tables)).toEqual([[expect.closeTo(5.56 / 60, 2)]]);
});
