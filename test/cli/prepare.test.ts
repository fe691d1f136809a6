import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openFiles } from "../../src/files/file-workbook";
import { readInput, readTables } from "../../src/sheets/read/read-input";
import { ACCOUNTS, CLASSES, POSTCODES, TEAM } from "../e2e/support/crm-export";
import { fieldweek, folderWith } from "./fieldweek";

const csv = (rows) => rows.map((row) => row.map((cell) => `"${cell ?? ""}"`).join(",")).join("\n");
const REPS = [
  ["Name", "Latitude", "Longitude"],
  ["Anna", 54.3, 10.1],
];

/** Customers along one road, with these further cells. */
const shops = (headers, ...rows) => [
  ["Name", "Latitude", "Longitude", ...headers],
  ...rows.map((cells, index) => [`Shop ${index + 1}`, 54.31 + index / 100, 10.1, ...cells]),
];

async function prepared(sheets, ...options) {
  const files = Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [`${name}.csv`, csv(rows)]));
  const path = folderWith({ ...files, "GB.txt": POSTCODES });
  const book = path("book.xlsx");
  const args = options.map((option) => (option === "GB.txt" ? path(option) : option));
  const run = await fieldweek("prepare", ...Object.keys(files).map(path), ...args, "--out", book);
  if (!existsSync(book)) return { ...run, book };
  const data = await (await openFiles([{ name: book, bytes: readFileSync(book) }])).read();
  const rows = data.grids.filter(({ name }) => /^(Settings|Einstellungen)/.test(name)).flatMap(({ values }) => values);
  return { ...run, book, data, settings: Object.fromEntries(rows), reading: readInput(data, { language: "en" }) };
}

const ofShops = (customers, ...options) => prepared({ customers, reps: REPS }, ...options);

test("a CRM export is planned with only a postcode table given, and formulas read it alike", async () => {
  const sheets = { "CRM export": ACCOUNTS, Team: TEAM, Classes: CLASSES };
  const { status, error, book, data, reading } = await prepared(
    sheets,
    "--postcodes",
    "GB.txt",
    "--week-of",
    "2027-01-13",
  );
  expect(status, error).toBe(0);
  expect(error).toMatch(/Annual revenue +Annual Revenue \(£\) +104000 \| 52000/);
  expect(error).toContain("For Dahlia Corner, that is 0.34 × 40,000 × 20% ÷ 26.1 = 104.33.");
  expect(reading.weekOf).toBe("2027-01-11");
  expect(reading.currentReps.get("0104")).toBe("Owen Pike");
  expect(reading.problem.customers.map(({ profit, duration }) => [profit, Math.round(60 * duration)])).toEqual([
    [149.19, 45],
    [135.63, 30],
    [90.54, 20],
    [104.33, 30],
    [90.54, 20],
  ]);
  const ranges = data.grids.map(({ values }) => values);
  expect(readTables(ranges, { language: "en" }).problem).toEqual(reading.problem);

  const solved = await fieldweek("solve", book, "--json", "--time-limit", "300");
  expect(JSON.parse(solved.out).tours.flatMap(({ stops }) => stops)).toHaveLength(5);
  expect(solved.error).not.toContain("Hint");

  const again = await fieldweek("prepare", book, "--out", book);
  expect([again.status, again.out]).toEqual([0, ""]);
  expect(await (await openFiles([{ name: book, bytes: readFileSync(book) }])).read()).toEqual(data);
});

test.each([
  ["a profit", ["Profit", "Revenue"], [80, 9000], undefined],
  ["large profits", ["Profit"], [9000], undefined],
  ["revenue", ["Umsatz"], [9000], "Revenue"],
  ["last year's sales", ["Sales 2020"], [9000], "Revenue"],
  ["a yearly margin under the name of a profit", ["Margin (annual)"], [900], "Revenue"],
  ["monthly sales", ["Sales (monthly)"], [900], "Visits"],
  ["a number of sales reps", ["Sales rep no"], [7], "Visits"],
  ["nothing", [], [], "Visits"],
])("a list with %s", async (_, headers, cells, planBy) => {
  const { status, error, settings, reading } = await ofShops(shops(headers, cells, cells));
  expect(status, error).toBe(0);
  expect(settings["Plan by"]).toBe(planBy);
  expect(reading.problem.customers[0].duration).toBe(0.5);
  if (planBy === "Revenue") expect(reading.problem.customers[0].profit).toBeLessThan(100);
});

test("classes are planned by only where they rank, and get a sheet to fill in", async () => {
  const ranked = await ofShops(shops(["Segment"], ["Tier 2"], ["Tier 1"]));
  expect(ranked.settings["Plan by"]).toBe("Class");
  expect(ranked.reading.classes.map(({ label, cell }) => `${label} ${cell.sheet}`)).toEqual([
    "Tier 1 Classes",
    "Tier 2 Classes",
  ]);
  expect((await ofShops(shops(["Segment"], ["Kiosk"], ["Bakery"]))).settings["Plan by"]).toBe("Visits");
});

test("with more customers than fit, the higher class is visited first", async () => {
  const rows = ["C", "C", "C", "B", "A", "A"].map((label) => [label, 150]);
  const { book } = await ofShops(shops(["Class", "Duration (min)"], ...rows), "--set", "Days=1");
  const { tours } = JSON.parse((await fieldweek("solve", book, "--json", "--time-limit", "300")).out);
  expect(tours[0].stops.map(({ customer }) => customer).sort()).toEqual(["Shop 4", "Shop 5", "Shop 6"]);
});

test("public holidays are added, unless the team works on them", async () => {
  const daysIn = async (...options) => {
    const { reading } = await ofShops(shops(["Profit"], [80]), "--week-of", "2027-03-29", ...options);
    return reading.problem.reps[0].days;
  };
  expect(await daysIn()).toEqual([2, 3, 4, 5]);
  expect(await daysIn("--set", "Warn of public holidays=no")).toBeUndefined();
});

test("options are saved with their units, and the user's own rows stay", async () => {
  const Settings = [
    ["Setting", "Value"],
    ["Use classes", "no"],
    ["Week of", "2027-03-01"],
    ["Days", 5],
  ];
  const options = ["--set", "Speed (mph)=50", "--set", "Detour factor=1.25", "--set", "Days=4", "--duration", "1h"];
  const { settings, reading } = await prepared(
    { customers: shops(["Profit"], [80]), reps: REPS, Settings },
    ...options,
  );
  expect(settings).toMatchObject({ "Use classes": "no", Days: 4, "Detour factor": 1.25 });
  expect(reading.weekOf).toBe("2027-03-01");
  expect(reading.problem.travel.speedKmh).toBeCloseTo(80.47);
  expect(reading.problem.customers[0].duration).toBe(1);
});

test.each([
  ["a column in doubt", shops(["Profit", "Xq"], [80, "Mo, We"]), "Customers column: Visit days=Xq"],
  ["an empty profit", shops(["Profit"], [80], [null]), "All customers: Profit=VALUE"],
  [
    "a date that reads both ways",
    shops(["Profit", "Interval", "Last visit"], [80, 7, "01/02/2020"]),
    "Date order=DMY or MDY",
  ],
])("%s is an error that names the option, which settles it", async (_, customers, option) => {
  const { status, error, data } = await ofShops(customers);
  expect([status, data]).toEqual([2, undefined]);
  expect(error).toContain(`--set "${option}"`);
  const answer = option.replace("VALUE", "50").replace(" or MDY", "");
  expect((await ofShops(customers, "--set", answer)).status).toBe(0);
});

test("it refuses an unknown setting, addresses that it cannot place, and a call without --out", async () => {
  expect(await ofShops(shops([], []), "--set", "Dais=4")).toMatchObject({
    status: 2,
    error: expect.stringContaining('"Dais"'),
  });
  const unplaced = await prepared({ customers: ACCOUNTS, Team: TEAM });
  expect([unplaced.status, unplaced.data]).toEqual([2, undefined]);
  expect(unplaced.error).toContain("--postcodes");
  expect(await fieldweek("prepare", "examples/week.xlsx")).toMatchObject({
    status: 2,
    error: expect.stringContaining("--out"),
  });
});

test("solve mentions the recommended settings that an older workbook lacks, and the set-up where it would help", async () => {
  const files = { "reps.csv": csv(REPS), "Classes.csv": csv(CLASSES), "customers.csv": csv(shops(["Class"], ["A"])) };
  const inputs = Object.keys(files).map(folderWith(files));
  expect((await fieldweek("solve", ...inputs)).error).toContain("fieldweek prepare proposes what is missing");
  const { error } = await fieldweek("solve", ...inputs, "--profit", "80", "--duration", "30min");
  expect(error).toMatch(/^Hint: fieldweek prepare adds the recommended settings \(.*Use classes.*\)\.$/m);
});
