import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LEXICONS } from "../../../src/i18n/lexicon";
import { openFiles } from "../../../src/files/file-workbook";
import { columnOf, fieldsOf, SETTINGS, SHEETS as SHEET_NAMES, TABLE_KINDS } from "../../../src/sheets/read/catalogue";
import { matchField } from "../../../src/sheets/read/find/headers";
import { matcherFor, namesOf } from "../../../src/sheets/read/find/names";
import { readTables } from "../../../src/sheets/read/read-input";
import { labelOf, targetOf } from "../../../src/sheets/read/setting-labels";
import { RESULT_MARK } from "../../../src/sheets/recognise";
import { check, gridOf, issuesOf, problemOf, read, readData, readSheets, sheetsOf, shown } from "./support";

const SHEETS = sheetsOf({
  customers: [{ Name: "Alpha" }, { Name: "Beta", Profit: 250 }],
  settings: { Days: 3, Weeks: 2 },
});
const { Customers, Reps, Settings } = SHEETS;
const CLEAN = readSheets(SHEETS).problem;
const beside = (left, right) =>
  Array.from({ length: Math.max(left.length, right.length) }, (_, row) => [
    ...(left[row] ?? left[0].map(() => null)),
    null,
    ...(right[row] ?? []),
  ]);

test.each(readdirSync("test/fixtures/workbooks"))(
  "%s is the paper's example, to the pane and to formulas",
  async (name) => {
    const expected = JSON.parse(readFileSync("test/fixtures/cases/paper/example.json", "utf8"));
    const data = await (await openFiles([{ name, bytes: readFileSync(`test/fixtures/workbooks/${name}`) }])).read();
    const reading = readData(data);
    const problem = problemOf(reading);
    const dawn = problem.reps[0].from;
    const essence = ({ id, x, y, profit, duration, windows: [{ from, to }] }, shift) => [
      +id,
      x,
      y,
      profit,
      duration,
      ...[from, to].map((t) => (t - shift).toFixed(9)),
    ];
    expect(problem.customers.map((one) => essence(one, dawn))).toEqual(
      expected.customers.map((one) => essence(one, 0)),
    );
    expect(problem.reps.map(({ id, x, y, from, to }) => ({ id, x, y, from: from - dawn, to: to - dawn }))).toEqual(
      expected.reps,
    );
    expect(problem).toMatchObject({ days: 5, costPerHour: 50, travel: expected.travel });
    expect(reading.hasClockTimes).toBe(dawn > 0);
    const tables = data.grids.slice(-3).map(({ values }) => values);
    expect(problemOf(readTables(tables.reverse(), { language: "en" }))).toEqual(problem);
  },
);

describe("the catalogue", () => {
  const namesFor = (group, key) =>
    LEXICONS.flatMap((lexicon) =>
      lexicon.languages.flatMap((language) => namesOf(language, group, key)).map(({ text }) => [text, lexicon]),
    );

  test("no name of a column or a setting is taken by another", () => {
    for (const table of TABLE_KINDS) {
      for (const field of fieldsOf(table)) {
        for (const [name, lexicon] of namesFor(table, field))
          expect(matchField[table](name, lexicon)?.key, name).toBe(field);
        for (const target of ["column", "valueForAll"].map((kind) => ({ kind, table, field }))) {
          for (const language of ["en", "de"]) expect(targetOf(labelOf(target, language))).toEqual(target);
        }
      }
    }
    for (const [group, entries] of Object.entries({ settings: SETTINGS, sheets: SHEET_NAMES })) {
      const match = matcherFor(group);
      for (const key of Object.keys(entries))
        for (const [name, lexicon] of namesFor(group, key)) expect(match(name, lexicon)?.key, name).toBe(key);
    }
  });

  test("a header is known in any case and spacing", () => {
    const spellings = fc.constantFrom(
      (text) => text.toUpperCase(),
      (text) => text.replaceAll(" ", "_"),
      (text) => ` ${text.replaceAll(" ", "\n")}: `,
      (text) => text.replaceAll("ä", "ae").replaceAll("Ö", "Oe"),
      (text) => `${text.normalize("NFD")}*`,
    );
    check(
      fc.property(
        fc.constantFrom(...fieldsOf("customers")),
        fc.constantFrom("en", "de"),
        spellings,
        (field, language, spell) => {
          expect(matchField.customers(spell(columnOf("customers", field).header[language]))?.key).toBe(field);
        },
      ),
    );
  });

  test.each(["Margin (%)", "Umsatz"])("%j is not the profit of a visit", (header) =>
    expect(matchField.customers(header).key).not.toBe("profit"),
  );

  test.each(["Max visits (per day)", "Profit 2025"])("%j is left for the user to choose", (header) =>
    expect(matchField.customers(header)).toBeUndefined(),
  );
});

describe("an untidy workbook gives the same problem as a clean one", () => {
  const [header, alpha, beta] = Customers;
  test.each([
    ["on sheets with any names", { a: Reps, b: Settings, c: Customers }],
    ["stacked on one sheet", { All: [["Plan"], ...Settings, [], ["Reps"], ...Reps, [], ["Customers"], ...Customers] }],
    ["with the settings last", { All: [...Customers, [], ...Reps, [], ...Settings.slice(1)] }],
    ["side by side", { All: beside(beside(Customers, Settings), Reps) }],
    ["with a repeated header", { ...SHEETS, Customers: [header, alpha, [], header, beta] }],
    [
      "with totals",
      { ...SHEETS, Customers: [header, alpha, ["Nord Ergebnis", null, null, 100], beta, ["Total", null, null, 350]] },
    ],
    [
      "with a total whose label follows its sum",
      { ...SHEETS, Customers: [...Customers, [null, null, null, 350, "Summe"]] },
    ],
    ["with every column summed", { ...SHEETS, Customers: [...Customers, ["Total", 108.6, 20.2, 350, 60]] }],
    ["with a row of averages", { ...SHEETS, Customers: [...Customers, ["Mittelwert", 54.3, 10.1, 175, 30]] }],
    [
      "with units and a rule under the header",
      {
        ...SHEETS,
        Customers: [
          header.with(4, "Duration"),
          ["-", "°", "°", "EUR", "[s]"],
          header.map(() => "---"),
          alpha.with(4, 1800),
          beta.with(4, 1800),
        ],
      },
    ],
    ["under a title that names the other list", { Data: [["Reps planning 2027"], ...Customers], Reps, Settings }],
    ["beside an unfilled template", { ...SHEETS, Customers: [header], Export: Customers }],
    ["beside a result sheet", { ...SHEETS, Kunden: [["Tours"], [`${RESULT_MARK}today`], ...Customers] }],
    [
      "beside another model's parameters",
      {
        ...SHEETS,
        Budget: [
          ["Parameter", "Value"],
          ["VAT", 19],
        ],
      },
    ],
  ])("%s", (_, sheets) => expect(problemOf(readSheets(sheets))).toEqual(CLEAN));

  test("anywhere, in any column order, with extra columns and blank rows", () => {
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 });
    check(
      fc.property(order, fc.nat(90), fc.nat(5), fc.nat(2), (columns, top, left, gap) => {
        const rows = Customers.map((row, index) => [...row, index ? "x" : "Remark", null]).flatMap((row) => [
          [...Array(left).fill(null), ...columns.map((column) => row[column])],
          ...Array(gap).fill([]),
        ]);
        expect(problemOf(readSheets({ ...SHEETS, Customers: [...Array(top).fill(["Notes"]), ...rows] }))).toEqual(
          CLEAN,
        );
      }),
      60,
    );
  });

  test("in an Excel table with a total row and hidden rows, which count", () => {
    const tables = [{ name: "T", area: { row: 0, column: 0, rowCount: 4, columnCount: 6 }, hasTotals: true }];
    const reading = readSheets({
      ...SHEETS,
      Customers: gridOf("", [...Customers, [2, 54, 10, 350]], { tables, hiddenRows: [2, 9] }),
    });
    expect(problemOf(reading)).toEqual(CLEAN);
    expect(reading.tables.customers.hiddenRows).toBe(1);
  });

  test("on a sheet that reaches down to the last row", () => {
    const values = Object.assign([...Customers], { 1_048_575: [null] });
    expect(problemOf(readSheets({ ...SHEETS, Customers: { values } }))).toEqual(CLEAN);
  });
});

describe("nothing is passed over in silence", () => {
  test("a remark, and a row just below a table", () => {
    expect(issuesOf(readSheets({ ...SHEETS, Customers: [...Customers, [], ["* as of May"]] }))).toEqual([
      "warning rowsIgnored Customers!A5",
    ]);
    const tables = [{ name: "T", area: { row: 0, column: 0, rowCount: 2, columnCount: 6 }, hasTotals: false }];
    expect(issuesOf(readSheets({ ...SHEETS, Customers: gridOf("", Customers, { tables }) }))).toEqual([
      "warning rowBelowTable Customers!A3",
    ]);
  });

  test("a customer called Total is a customer", () => {
    expect(problemOf(read({ customers: [{ ID: "Total" }] })).customers[0].id).toBe("Total");
  });

  test("two lists of customers", () => {
    expect(issuesOf(readSheets({ North: Customers, South: Customers, Reps }))).toEqual(["error twoTables South!A1"]);
    expect(issuesOf(readSheets({ Old: Customers, ...SHEETS }))).toEqual(["warning tableNotUsed Old!A1"]);
    expect(issuesOf(readSheets({ "Customers (2)": Customers, ...SHEETS }))).toEqual([
      "warning tableNotUsed Customers (2)!A1",
    ]);
  });

  test("two columns for one thing", () => {
    expect(issuesOf(read({ customers: [{ Deckungsbeitrag: 7 }] }))).toEqual(["error twoColumns Customers!F1"]);
    expect(issuesOf(read({ customers: [{ Margin: 7 }] }))).toEqual(["warning columnNotUsed Customers!F1"]);
  });

  test("settings that are misspelt, given twice or laid out sideways", () => {
    expect(issuesOf(read({ settings: { "Cost per hr": 9 } }))).toEqual(["warning unknownSetting Settings!B2"]);
    expect(issuesOf(read({ settings: { Days: 4, Tage: 5 } }))).toEqual(["error settingTwice Settings!B3"]);
    expect(
      issuesOf(
        readSheets({
          ...SHEETS,
          Settings: [
            ["Days", "Weeks"],
            [4, 2],
          ],
        }),
      ),
    ).toContain("error settingsAcross Settings!B1");
    expect(issuesOf(read({}, { settings: [["Dys", 4]] }))).toEqual(["error unknownSetting"]);
  });

  test("a column of formulas that were never calculated", () => {
    const { Customers } = sheetsOf({ customers: [{ "Must visit": null }] });
    const grid = gridOf("", Customers, { formulas: [{ row: 1, column: 5, formula: "=D2>50" }] });
    expect(issuesOf(readSheets({ ...SHEETS, Customers: grid }))).toEqual(["warning notCalculated Customers!F2"]);
  });
});

describe("ids", () => {
  const idsOf = (customers) => read({ customers }).problem.customers.map(({ id }) => id);

  test("keep their leading zeros, and may be a rep's too", () => {
    expect(idsOf([{ ID: "007" }, { ID: shown(8, "0000") }, { ID: "R1" }])).toEqual(["007", "0008", "R1"]);
  });

  test("that are missing come from what survives sorting", () => {
    const rows = [
      ["Lidl", "Kiel"],
      ["Aldi", "Kiel"],
      ["Lidl", "Plön"],
    ].map(([Name, Town]) => ({ ID: undefined, Name, Town }));
    expect(idsOf(rows)).toEqual(["Lidl, Kiel", "Aldi", "Lidl, Plön"]);
    expect(idsOf(rows.toReversed())).toEqual(["Lidl, Plön", "Aldi", "Lidl, Kiel"]);
  });
});

test("a list with only addresses is found, and its rows are handed out", () => {
  const reading = readSheets({
    Export: [
      ["pharmacy_name", "address", "postcode", "opening_hours_monday"],
      ["A1", "1 High St", shown(1067, "00000"), "9-17"],
    ],
    Reps,
  });
  expect(reading.issues.map(({ code }) => code)).toEqual(["missingColumn", "missingColumn", "noCoordinates"]);
  expect(reading.tables.customers.rows).toEqual([
    {
      id: "A1",
      name: "A1",
      address: { street: "1 High St", postcode: "01067" },
      cell: { sheet: "Export", row: 1, column: 0 },
    },
  ]);
});

test("a number after the street is the house's", () => {
  const reading = read({ customers: [{ ID: undefined, Name: "Alpha", Straße: "Holm", "Nr.": 5, Ort: "Kiel" }] });
  expect(reading.tables.customers.rows[0].address).toEqual({ street: "Holm", houseNumber: "5", town: "Kiel" });
});

test("an empty workbook has no tables", () => {
  const reading = readSheets({ Sheet1: [] });
  expect(reading.tables).toEqual({});
  expect(issuesOf(reading)).toEqual(["error noTable", "error noTable"]);
});

test("candidate bases are read, and their faults stop no plan", () => {
  const reading = readSheets({
    ...SHEETS,
    "Candidate bases": [
      ["Name", "Lat", "Lon"],
      ["Plön", 54.2, 10.4],
      ["Eutin", "?", 10.6],
    ],
  });
  expect(reading.candidateBases).toEqual([{ id: "Plön", name: "Plön", lat: 54.2, lon: 10.4 }]);
  expect(issuesOf(reading)).toEqual(["warning badValue Candidate bases!B3"]);
  expect(reading.problem).toEqual(CLEAN);
});
