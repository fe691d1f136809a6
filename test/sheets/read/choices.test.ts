import { expect, test } from "vitest";
import { emptyWorkbook } from "../../../src/files/file-workbook";
import { readTables } from "../../../src/sheets/read/read-input";
import { storeChoices } from "../../../src/sheets/read/store-choices";
import { issuesOf, problemOf, readData, readSheets, sheetsOf, workbook } from "./support";

const { Reps, Settings } = sheetsOf({ settings: { Days: 4 } });
const Customers = [
  ["ID", "Lat", "Lon", "Potenzial", "Profit"],
  ["C1", 54.3, 10.1, 900, 100],
];
const PROFIT = { kind: "column", table: "customers", field: "profit" };
const DURATION = { kind: "valueForAll", table: "customers", field: "duration" };

/** The workbook after each list of choices has been stored in turn. */
async function stored(sheets, language, ...steps) {
  const file = await emptyWorkbook();
  const specs = Object.entries(sheets).map(([name, rows]) => ({
    name,
    rows: rows.map((row) => row.map((value) => ({ value }))),
  }));
  await file.write({ sheets: specs });
  for (const choices of steps) await file.write(storeChoices(await file.read(), choices, language));
  return file.read();
}

test.each(["en", "de"])("choices are rows of the settings, which formulas honour too (%s)", async (language) => {
  const data = await stored({ Customers, Reps, Settings }, language, [
    { ...PROFIT, header: "Potenzial" },
    { ...DURATION, value: "45" },
  ]);
  const reading = readData(data);
  expect(problemOf(reading).customers[0]).toMatchObject({ profit: 900, duration: 0.75 });
  expect(reading.tables.customers.columns.slice(3)).toEqual([
    { column: 3, header: "Potenzial", field: "profit", isChosen: true },
    { column: 4, header: "Profit" },
  ]);
  expect(reading.tables.customers.valuesForAll).toEqual({ duration: "45" });
  expect(
    readTables(
      data.grids.map(({ values }) => values),
      { language },
    ).problem,
  ).toEqual(reading.problem);
});

test("a choice replaces its earlier row, and can be forgotten", async () => {
  const steps = [
    [
      { ...PROFIT, header: "Potenzial" },
      { ...DURATION, value: "45" },
    ],
    [
      { ...DURATION, value: "1:30" },
      { ...PROFIT, header: undefined },
    ],
  ];
  const data = await stored({ Customers, Reps, Settings }, "en", ...steps);
  expect(problemOf(readData(data)).customers[0]).toMatchObject({ profit: 100, duration: 1.5 });
  expect(data.grids[2].values.flat().filter(Boolean)).toEqual([
    ...Settings.flat(),
    "All customers: Duration (min)",
    "1:30",
  ]);
});

test("a column can be set aside for one value for all", async () => {
  const choices = [
    { ...PROFIT, header: null },
    { ...DURATION, field: "profit", value: "7,5" },
    { ...DURATION, value: "30" },
  ];
  expect(problemOf(readData(await stored({ Customers, Reps }, "de", choices))).customers[0].profit).toBe(7.5);
});

test.each([
  ["the user's own sheet of that name", { Customers, Reps, Settings: [["Printer", "upstairs"]] }, 5],
  ["a table right below the settings", { Customers, Settings: [...Settings, [], ...Reps] }, 4],
])("%s is left alone", async (_, sheets, days) => {
  const data = await stored(sheets, "en", [{ ...DURATION, value: "30" }]);
  expect(data.grids.at(-2).values).toEqual(sheets.Settings);
  expect(data.grids.at(-1).name).toBe("Settings (2)");
  expect(problemOf(readData(data)).days).toBe(days);
});

test("a list with foreign headers is offered, and read once its columns are chosen", async () => {
  const sheets = {
    Liste: [
      ["Réf", "Nord", "Est", "Gain"],
      ["C1", 54.3, 10.1, 80],
    ],
    Reps,
  };
  expect(readSheets(sheets).tables.customers.columns.map(({ header }) => header)).toEqual(sheets.Liste[0]);
  const choices = ["id", "lat", "lon", "profit"].map((field, index) => ({
    ...PROFIT,
    field,
    header: sheets.Liste[0][index],
  }));
  const data = await stored(sheets, "en", [...choices, { ...DURATION, value: "30" }]);
  expect(problemOf(readData(data)).customers).toEqual([{ id: "C1", lat: 54.3, lon: 10.1, profit: 80, duration: 0.5 }]);
});

test("the fix that an issue offers settles it", async () => {
  const sheets = {
    North: Customers,
    South: Customers,
    Reps,
    Settings: [...Settings, ["Duration", 30], ["Customers column: Profit", "Gone"]],
  };
  const reading = readData(workbook(sheets));
  expect(issuesOf(reading)).toEqual([
    "error missingColumn North!A1",
    "error twoTables South!A1",
    "error chosenColumnMissing Settings!B4",
  ]);
  const data = await stored(
    sheets,
    "en",
    reading.issues.flatMap(({ fix }) => fix?.choice ?? []),
  );
  expect(problemOf(readData(data)).customers[0].profit).toBe(100);
});
