import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openFiles } from "../../src/files/file-workbook";
import { readInput } from "../../src/sheets/read/read-input";
import { fieldweek, fieldweekWith, folderWith } from "./fieldweek";

// Anna lives at 0 and Ben at 6. Ben has Birch, who is an hour from Anna and five from him: too far for a day.
const CUSTOMERS = `ID,Name,X,Y,Profit,Duration (h),Visit every (days),Class,Current rep
1,Alder,1,0,200,1,7,A,Anna
2,Birch,1,0,200,1,14,B,Ben
3,Cedar,5,0,200,1,7,A,Ben
4,Elm,5,0,200,1,28,B,Anna`;
const REPS = "ID,X,Y,From,To\nAnna,0,0,8,17\nBen,6,0,8,17";
const SETTINGS = "Setting,Value\nHours per unit,1\nCost per hour,10\nWeek of,2027-01-11";

function team(customers = CUSTOMERS) {
  const path = folderWith({ "Customers.csv": customers, "Reps.csv": REPS, "Settings.csv": SETTINGS });
  const files = ["Customers.csv", "Reps.csv", "Settings.csv"].map(path);
  const args = ["territories", ...files, "--time-limit", "300"];
  return { path, args, run: (...more: string[]) => fieldweek(...args, ...more) };
}

async function reopened(file: string) {
  const data = await (await openFiles([{ name: file, bytes: readFileSync(file) }])).read();
  const sheet = (name: string) => data.grids.find((grid) => grid.name === name)!.values;
  const rowsOf = (name: string) => sheet(name).map((row) => row.filter((cell) => cell !== null));
  return { reading: readInput(data, { language: "en" }), sheet, rowsOf };
}

const curveOf = (out: string) =>
  JSON.parse(out).options.map(({ moved, value, bound }) => [moved, value, Math.round(bound)]);

test("the options run from no move to all that pay, and count customers who are not visited today", async () => {
  const { status, out } = await team().run("--json");
  expect(status).toBe(0);
  // Each week, both reps drive for 20 and earn 200. Birch adds two visits, and Elm one.
  expect(curveOf(out)).toEqual([
    [0, 1440, 1440],
    [1, 1840, 1840],
    [2, 2040, 2040],
  ]);
  expect(JSON.parse(out)).toMatchObject({ today: 1440, chosen: 2 });
  expect(JSON.parse(out).options[1].handOvers).toEqual([{ customer: "2", from: "Ben", to: "Anna" }]);
});

test("a pinned customer stays", async () => {
  expect(curveOf((await team().run("--json", "--pin", "birch")).out)).toEqual([
    [0, 1440, 1440],
    [1, 1640, 1640],
  ]);
});

test("the sheet shows the chosen option, and Apply keeps the old owners where the reader leaves them alone", async () => {
  const { path, run } = team();
  const { out, error } = await run("--moves", "1", "--apply", "--out", path("new.xlsx"));
  expect(out).toContain(
    "Moving one customer gives +400 (27.8%) in four weeks, which is 67% of the largest gain found.",
  );
  expect(out).toMatch(/Anna +2 → 3 +\d+% → \d+% +8 → 8 +720 → 1,120/);
  expect(error).toContain("Customers!I3: Ben → Anna");
  const { reading, sheet, rowsOf } = await reopened(path("new.xlsx"));
  expect([...reading.currentReps.values()]).toEqual(["Anna", "Anna", "Ben", "Anna"]);
  expect(sheet("Customers").map((row) => row[9])).toEqual([
    expect.stringMatching(/^Rep until \d/),
    "Anna",
    "Ben",
    "Ben",
    "Anna",
  ]);
  expect(reading.issues).toEqual([]);
  const rows = rowsOf("Territories");
  expect(rows).toContainEqual(["Anna", 2, 3, expect.any(Number), expect.any(Number), 8, 8, 720, 1120]);
  expect(rows).toContainEqual([
    "Team",
    1,
    1,
    0,
    expect.closeTo(2 / 3),
    expect.closeTo(8 / 11),
    expect.closeTo(10 / 11),
  ]);
  expect(rows.at(-1)).toEqual(["Birch (2)", "B", "Ben", "Anna"]);

  // A second time, the first column of old owners stays too.
  await fieldweek("territories", path("new.xlsx"), "--apply", "--out", path("new.xlsx"), "--time-limit", "300");
  const again = await reopened(path("new.xlsx"));
  expect(
    again
      .sheet("Customers")
      .slice(1)
      .map((row) => row.slice(8).join()),
  ).toEqual(["Anna,Anna,Anna", "Anna,Ben,Anna", "Ben,Ben,Ben", "Ben,Anna,Anna"]);
  expect(again.reading.issues).toEqual([]);
});

test("a rep who leaves hands over everyone, and one who joins gets a row", async () => {
  const { path, run } = team();
  const { out } = await run("--leaves", "Ben", "--joins", "Dora@Cedar", "--apply", "--out", path("new.xlsx"));
  expect(out).toContain("Dora joins, based at Cedar.\nBen leaves.\n2 customers need an owner in any case");
  const { reading } = await reopened(path("new.xlsx"));
  expect(reading.problem!.reps.at(-1)).toMatchObject({ id: "Dora", x: 5, from: 8, to: 17 });
  expect([...reading.currentReps.values()]).toEqual(["Anna", "Anna", "Dora", "Dora"]);
});

test("a base that moves is compared with today's", async () => {
  const { today, options } = JSON.parse((await team().run("--base", "Ben@Elm", "--json")).out);
  // Ben no longer drives to Cedar, and can just reach Birch and return.
  expect([today, options[0].value]).toEqual([1440, 1440 + 80 + 2 * 120]);
});

test("without owners it draws the first territories, and adds their column", async () => {
  const { path, run } = team(CUSTOMERS.replace(/,[^,\n]*$/gm, ""));
  const { out, error } = await run("--json", "--apply", "--out", path("new.xlsx"));
  expect(curveOf(out)).toEqual([[0, 2040, 2040]]);
  const { sheet, rowsOf } = await reopened(path("new.xlsx"));
  expect(rowsOf("Territories")).toContainEqual(["Customer", "Class", "Rep"]);
  expect(sheet("Territories").join()).not.toMatch(/Gain|Hand-overs/);
  expect(error).toContain("Weekly plans keep to the owners only if");
  expect(sheet("Customers").map((row) => row.slice(8).join())).toEqual(["Current rep", "Anna", "Anna", "Ben", "Ben"]);
});

test("a plan without money shows visits and driving, and no amounts", async () => {
  const { path, run } = team(CUSTOMERS.replace("Profit,", "").replaceAll("200,", ""));
  const { out } = await run("--set", "Plan by=visits", "--out", path("new.xlsx"));
  expect(out).toContain("Moving 2 customers gives +3 visits and +0 h of driving in four weeks.");
  const words = out + (await reopened(path("new.xlsx"))).sheet("Territories").join();
  expect(words).not.toMatch(/Value|Bound|Margin/);
});

test.each([
  [["--pin", "Oak"], 'There is no customer "Oak".'],
  [["--leaves", "Ben", "--pin", "Cedar"], "Cedar has no rep to stay with."],
  [["--leaves", "Ben", "--leaves", "Anna"], "at least one rep"],
  [["--joins", "Ben@Elm"], 'There is a rep "Ben" already.'],
  [["--joins", "Dora@Atlantis"], 'There is no place "Atlantis".'],
  [["--base", "Ben"], "Anna@Kassel"],
  [["--workload", "100-70"], "the lower first"],
  [["--apply"], "--apply needs --out"],
])("%s is refused", async (options, message) => {
  expect(await team().run(...options)).toMatchObject({ status: 2, out: "", error: expect.stringContaining(message) });
});

test("a run that is stopped at once has no options", async () => {
  const stopped = await fieldweekWith({ beforeSolving: (interrupt) => interrupt() }, ...team().args);
  expect(stopped).toMatchObject({
    status: 3,
    error: expect.stringContaining("stopped before there was a first option"),
  });
});
