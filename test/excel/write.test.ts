import fc from "fast-check";
import { expect, test } from "vitest";
import type { CellSpec, SheetSpec } from "../../src/sheets/sheet-spec";
import { area, cells, picture, start, tableSheet } from "./support";

test("writes all that a sheet describes", async () => {
  const { excel, workbook } = await start();
  const header = { bold: true, fill: "#112233", color: "#FFFFFF", align: "center" } as const;
  const line = { borderBottom: "#CCCCCC", numberFormat: "h:mm" };
  const spec: SheetSpec = {
    name: "Week 1",
    rows: [
      [{ value: "Title", style: { fontSize: 16, italic: true, wrap: true, verticalAlign: "top" } }],
      [
        { value: "Rep", style: header },
        { value: "Start", style: header },
      ],
      [
        { value: "Anna", link: "https://example.com/a?b=1" },
        { value: 0.5, style: line },
      ],
      [null, { value: 0.75, style: line }],
      [{ value: 1.25, formula: "=SUM(Stops[Start])" }],
    ],
    columnWidths: [20, 8],
    rowHeights: { 0: 30 },
    merges: [area(0, 0, 1, 2)],
    freeze: { rows: 2, columns: 1 },
    showGridlines: false,
    tables: [{ name: "Stops", area: area(1, 0, 3, 2) }],
    names: [{ name: "Starts", area: area(2, 1, 2, 1), isHidden: true }],
    choices: [{ area: area(2, 0, 2, 1), values: ["Anna", "Ben"] }],
    images: [picture("The map")],
    print: { orientation: "landscape", columnCount: 2, repeatRow: 1, breaksBefore: [3] },
  };
  await workbook.write({
    sheets: [spec, { name: "State", rows: cells([["{}"]]), isHidden: true }],
    activate: "Week 1",
  });

  expect(excel.sheetNames()).toEqual(["Sheet1", "Week 1", "State"]);
  expect(excel.book.active.name).toBe("Week 1");
  expect(excel.sheet("State").visibility).toBe("VeryHidden");
  expect(excel.table("Stops")).toEqual([
    { Rep: "Anna", Start: 0.5 },
    { Rep: null, Start: 0.75 },
  ]);
  expect(excel.book.names).toEqual([{ name: "Starts", formula: "='Week 1'!$B$3:$B$4", visible: false }]);
  expect(excel.cell("'Week 1'!A1").style).toEqual({ Size: 16, Italic: true, WrapText: true, VerticalAlignment: "Top" });
  expect(excel.cell("'Week 1'!B2").style).toEqual({
    Bold: true,
    Fill: "#112233",
    Color: "#FFFFFF",
    HorizontalAlignment: "Center",
  });
  expect(excel.cell("'Week 1'!A3").link).toBe("https://example.com/a?b=1");
  for (const cell of ["B3", "B4"]) {
    expect(excel.cell(`'Week 1'!${cell}`)).toMatchObject({ format: "h:mm", style: { BorderColor: "#CCCCCC" } });
  }
  expect(excel.cell("'Week 1'!A5").formula).toBe("=SUM(Stops[Start])");
  expect(excel.sheet("Week 1")).toMatchObject({
    visibility: "Visible",
    merges: spec.merges,
    frozen: spec.freeze,
    showsGridlines: false,
    columnWidths: new Map([
      [0, 108.75],
      [1, 45.75],
    ]),
    rowHeights: new Map([[0, 30]]),
    tables: [{ style: "TableStyleLight1", hasBands: false }],
    choices: [{ source: "Anna,Ben", showsAlert: false }],
    shapes: [{ description: "The map", left: 108.75, top: 45, width: 300, height: 150 }],
    print: {
      orientation: "Landscape",
      zoom: { horizontalFitToPages: 1 },
      margins: { left: 36, right: 36, top: 43.2, bottom: 43.2 },
      area: area(0, 0, 1_048_576, 2),
      titleRow: 1,
      breaks: [3],
    },
  });
});

test("text stays text, in new sheets, replaced sheets and edits, whatever its format", async () => {
  const { excel, workbook } = await start();
  const tricky = [
    "=1+1",
    "+49 Ltd",
    "-5",
    "01067",
    "1-2",
    "8:30",
    "TRUE",
    "#N/A",
    "'t Hoekje",
    "''",
    "5%",
    "1e3",
    " 7 ",
  ];
  const texts = [...tricky, ...fc.sample(fc.stringMatching(/^[-=+'0-9:.%e a]{1,5}$/), { numRuns: 300, seed: 1 })];
  const rows = texts.map((value): CellSpec[] => [{ value }, { value, style: { numberFormat: "0.00" } }]);
  const edits = rows.flatMap((specs, row) => specs.map((cell, column) => ({ sheet: "Sheet1", row, column, ...cell })));
  await workbook.write({ sheets: [{ name: "Replaced", rows: cells([[1, 2]]) }] });
  await workbook.write({
    edits,
    sheets: [
      { name: "New", rows },
      { name: "Replaced", rows },
    ],
  });
  for (const name of ["Sheet1", "New", "Replaced"])
    expect(excel.values(name)).toEqual(texts.map((text) => [text, text]));
  expect(excel.data().grids.flatMap((grid) => grid.formulas)).toEqual([]);
});

test("a figure that is not finite shows as an error, and not as the figure before it", async () => {
  const { excel, workbook } = await start();
  await workbook.write({ sheets: [{ name: "S", rows: cells([[1, 2]]) }] });
  await workbook.write({ sheets: [{ name: "S", rows: cells([[NaN, Infinity]]) }] });
  expect(excel.values("S")).toEqual([[{ error: "#NUM!" }, { error: "#NUM!" }]]);
});

test("leaves out a dropdown that Excel cannot hold whole", async () => {
  const { excel, workbook } = await start();
  const lists = [["Meier, Anna", "Ben"], ["=A1"], [], Array.from({ length: 99 }, (_, rep) => `Rep ${rep}`), ["Mon"]];
  const choices = lists.map((values, row) => ({ area: area(row, 0), values }));
  await workbook.write({ sheets: [{ name: "S", rows: [], choices }] });
  expect(excel.sheet("S").choices.map(({ source }) => source)).toEqual(["Mon"]);
});

test("writes and replaces 5,000 stops and long texts, which are over 5 MB", async () => {
  const { excel, workbook } = await start();
  for (const run of [1, 2]) {
    const headers = Array.from({ length: 14 }, (_, column) => `Column ${column}`);
    const stops = Array.from({ length: 5_000 }, (_, row) =>
      headers.map((_, column) =>
        column % 2 ? row / 7 + run : `Bäckerei und Konditorei Müller-Lüdenscheidt ${row}, Filiale ${run}`.repeat(2),
      ),
    );
    const tours = tableSheet("Tours", [headers, ...stops]);
    for (let row = 5; row < 5_000; row += 4) {
      tours.rows[row][0] = {
        ...tours.rows[row][0]!,
        link: `https://example.com/${row}`,
        style: { borderBottom: "#999999" },
      };
    }
    const state = Array.from({ length: 300 }, () => [`${run}${"€".repeat(7_999)}`]);
    await workbook.write({ sheets: [tours, { name: "State", rows: cells(state), isHidden: true }] });
    expect(JSON.stringify(excel.values("Tours").slice(3)) === JSON.stringify(stops)).toBe(true);
    expect(JSON.stringify(excel.values("State")) === JSON.stringify(state)).toBe(true);
    expect(excel.cell("Tours!A4998").link).toBe("https://example.com/4997");
  }
});

test("writes and reads a square of 400 by 400 travel times", async () => {
  const { workbook } = await start();
  const times = Array.from({ length: 400 }, (_, from) => Array.from({ length: 400 }, (_, to) => (from + 1) / (to + 7)));
  await workbook.write({ sheets: [{ name: "Travel times", rows: cells(times) }] });
  expect(JSON.stringify((await workbook.read()).grids[1].values) === JSON.stringify(times)).toBe(true);
});

test("a dropdown takes the place of a rule that some of its cells had", async () => {
  const { excel, workbook } = await start();
  excel.addSheet("S").choices.push({ area: area(5, 0), source: "Old", showsAlert: true });
  await workbook.write({ sheets: [{ name: "S", rows: [], choices: [{ area: area(0, 0, 9), values: ["New"] }] }] });
  expect(excel.sheet("S").choices.map(({ source }) => source)).toEqual(["New"]);
});
