import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { emptyWorkbook } from "../../src/files/file-workbook";
import { area, cells, expectSound, fixture, gridOf, MAIN, open, partsOf, read, RELATIONS, relations } from "./xlsx";
import { workbookParts, workbookWith, written, zipOf } from "./xlsx";

const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);
const LOOK = { bold: true, color: "#FFFFFF", fill: "#123456", align: "center", wrap: true, borderBottom: "#000000" };

const report = (name = "Bob's plan", headers = ["Name", "Value"]) => ({
  name,
  rows: [
    [{ value: "Title", style: { fontSize: 16 } }],
    headers.map((value) => ({ value, style: LOOK })),
    [
      { value: "Route", link: "https://example.org/?a=1&b=x|y" },
      { value: 0.5, style: { numberFormat: "h:mm" } },
    ],
    [{ value: true }, { value: 1, formula: "=B3*2" }],
  ],
  columnWidths: [20, 10],
  rowHeights: { 0: 30 },
  merges: [area(0, 0, 1, 2)],
  freeze: { rows: 2, columns: 1 },
  showGridlines: false,
  tables: [{ name: "Plan", area: area(1, 0, 3, 2) }],
  names: [{ name: "Mark", area: area(0, 0, 4, 2), isHidden: true }],
  choices: [{ area: area(2, 0, 2, 1), values: ["a", 'b"'] }],
  images: [{ png: PNG, row: 5, column: 0, width: 100, height: 50, description: "A <map>" }],
  print: { orientation: "landscape", columnCount: 2, repeatRow: 1, breaksBefore: [3] },
});

const SHARED_PARTS = ["[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml"];

describe("new sheets", () => {
  test("everything described is there", async () => {
    const workbook = emptyWorkbook();
    await workbook.write({ sheets: [{ name: "State", rows: [], isHidden: true }, report()] });
    await expectSound(workbook.bytes());
    const { grids, names } = await read(workbook.bytes());
    expect(grids).toMatchObject([
      { name: "State", isHidden: true },
      {
        values: [["Title"], ["Name", "Value"], ["Route", 0.5], [true, 1]],
        formulas: [{ row: 3, column: 1, formula: "=B3*2" }],
        tables: [{ name: "Plan", area: area(1, 0, 3, 2), hasTotals: false }],
      },
    ]);
    expect(grids[1].formats[2][1]).toBe("h:mm");
    expect(names).toEqual([{ name: "Mark", sheet: "Bob's plan", area: area(0, 0, 4, 2) }]);
    const parts = partsOf(workbook.bytes());
    expect(parts["xl/workbook.xml"]).toMatch(/activeTab="1".*Print_Titles" localSheetId="1">'Bob''s plan'!\$2:\$2</);
    expect(parts["xl/workbook.xml"]).toContain(`Print_Area" localSheetId="1">'Bob''s plan'!$A:$B<`);
    expect(parts["xl/worksheets/sheet2.xml"]).toContain('left="0.5" right="0.5" top="0.6" bottom="0.6"');
    expect(parts["xl/worksheets/_rels/sheet2.xml.rels"]).toContain("https://example.org/?a=1&amp;b=x%7Cy");
    // The schema's order.
    expect(parts["xl/worksheets/sheet2.xml"]).toMatch(
      /fitToPage="1".*<dimension.*showGridLines="0".*<pane xSplit="1" ySplit="2".*<cols>.*<sheetData>.*<mergeCells.*"a,b""".*<hyperlinks>.*<pageMargins.*landscape.*<brk id="3".*<ignoredErrors>.*<drawing.*<tableParts/,
    );
  });

  test.each(["paper-with-chart-and-own-sheets", "paper-tables", "paper-german"])("%s keeps its parts", async (name) => {
    const [before, after] = [fixture(name), await written(fixture(name), { sheets: [report()] })];
    const parts = partsOf(after);
    for (const [part, content] of Object.entries(partsOf(before)))
      if (!SHARED_PARTS.includes(part)) expect(parts[part], part).toBe(content);
    expect((await read(after)).grids.slice(0, -1)).toEqual((await read(before)).grids);
  });

  test("macros stay, and decide the extension", async () => {
    const parts = workbookParts({});
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"]
      .replace(/vnd[\w.-]*sheet\.main/, "vnd.ms-excel.sheet.macroEnabled.main")
      .replace("<Default", '<Default Extension="bin" ContentType="application/vnd.ms-office.vbaProject"/>$&');
    const bytes = await written(zipOf({ ...parts, "xl/vbaProject.bin": PNG }), { sheets: [report()] });
    expect(partsOf(bytes)["xl/vbaProject.bin"]).toBe(PNG.toString("latin1"));
    expect((await open(bytes)).extension).toBe("xlsm");
  });

  test("any text and any number come back as they were", async () => {
    const tricky = fc.constantFrom(
      "=1+1",
      "+49 Ltd",
      "007",
      " a ",
      "_x0041_",
      "_x005F_x0041_",
      "_x0041\x01",
      "a\r\nb",
      "]]>",
      "\ud800",
      "\uffff",
      "#N/A",
    );
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((figure) => figure + 0);
    const value = fc.oneof(
      tricky,
      fc.string({ unit: "binary", minLength: 1 }),
      fc.string({ unit: "binary-ascii", minLength: 1 }),
      number,
    );
    const rows = fc.sample(fc.array(value, { minLength: 1, maxLength: 30 }), { seed: 1, numRuns: 300 });
    const grid = await gridOf(await written(fixture("paper"), { sheets: [{ name: "Any", rows: cells(rows) }] }), "Any");
    expect(grid.values).toEqual(rows);
    expect(grid.formulas).toEqual([]);
  });

  test("a text that looks like a formula or a number stays one when its cell is edited", async () => {
    const workbook = emptyWorkbook();
    await workbook.write({ sheets: [{ name: "A", rows: cells([["=1+1", "007", "1-2", "Anna"]]) }] });
    const parts = partsOf(workbook.bytes());
    expect(parts["xl/worksheets/sheet1.xml"].match(/<c [^>]*/g).map((tag) => tag.includes('s="1"'))).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(parts["xl/styles.xml"]).toMatch(/<cellXfs count="2">.*quotePrefix="1"\/><\/cellXfs>/);
  });

  test("the add-in's functions are stored under the names that Excel gives them", async () => {
    const formula = '=TOURVALUE(1,"TOURCHECK(_xlfn.")+MY.TOURVALUE(1)';
    const bytes = await written(fixture("paper"), { sheets: [{ name: "F", rows: [[{ value: 1, formula }]] }] });
    expect(partsOf(bytes)["xl/worksheets/sheet4.xml"]).toContain(`<f>_xldudf_${formula.slice(1)}</f>`);
    expect((await gridOf(bytes, "F")).formulas[0].formula).toBe(formula);
  });

  test("headers that Excel would not accept are settled as it would", async () => {
    const spec = {
      name: "T",
      rows: cells([[2027, "a", "A", null, "two\nlines"], [1]]),
      tables: [{ name: "T_1", area: area(0, 0, 2, 5) }],
    };
    expect((await gridOf(await written(fixture("paper"), { sheets: [spec] }), "T")).values[0]).toEqual([
      "2027",
      "a",
      "A2",
      "Column",
      "two\nlines",
    ]);
  });

  test("a workbook with prefixed elements or strict namespaces gets parts of its own kind", async () => {
    const strict = (xml) =>
      xml
        .replaceAll(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
        .replaceAll(RELATIONS, "http://purl.oclc.org/ooxml/officeDocument/relationships");
    const prefixed = (xml) =>
      xml.includes(MAIN) ? xml.replace(/<(\/?)/g, "<$1x:").replace("xmlns=", "xmlns:x=") : xml;
    const original = workbookParts({ rows: "<row><c><v>1</v></c></row>", styles: "<fonts/>" });
    const parts = Object.fromEntries(Object.entries(original).map(([name, xml]) => [name, strict(prefixed(xml))]));
    const bytes = await written(zipOf(parts), {
      edits: [{ sheet: "Data", row: 1, column: 1, value: "a" }],
      sheets: [report()],
    });
    expect((await gridOf(bytes, "Data")).values).toEqual([[1], [null, "a"]]);
    const after = partsOf(bytes);
    for (const name of ["xl/workbook.xml", "xl/styles.xml", "xl/worksheets/sheet1.xml"])
      expect(after[name]).not.toMatch(/<(?!\?|\/?x:)/);
    expect(Object.values(after).join()).not.toMatch(/openxmlformats\.org\/(?!package)/);
  });

  test.each([
    ["", 'activeTab="1"'],
    ['<sheetViews><sheetView tabSelected="1" workbookViewId="0"/></sheetViews>', "<workbookView/>"],
  ])("two tabs are never selected at once %s", async (before, view) => {
    const bytes = await written(workbookWith({ before }), { sheets: [report("New")], activate: "New" });
    expect(partsOf(bytes)["xl/workbook.xml"]).toContain(view);
  });

  test.each([
    [{ name: "a/b", rows: [] }, /"a\/b" is taken, or not allowed/],
    [{ name: "Long", rows: cells([["x".repeat(32_768)]]) }, /cell A1 is longer/],
    [report("Twin"), /already uses the name "Plan"/],
  ])("a write that fails changes nothing %#", async (spec, message) => {
    const workbook = await open(fixture("paper"));
    const before = workbook.bytes();
    await expect(workbook.write({ sheets: [report(), spec] })).rejects.toThrow(message);
    expect(workbook.bytes()).toEqual(before);
  });
});

describe("sheets that exist", () => {
  test("the same results again give the same parts", async () => {
    const once = await written(await written(fixture("paper-tables"), { sheets: [report()] }), { sheets: [report()] });
    expect(partsOf(await written(once, { sheets: [report()] }))).toEqual(partsOf(once));
  });

  test("nothing of the old description is left", async () => {
    const bytes = await written(await written(fixture("paper"), { sheets: [report("Ours")] }), {
      sheets: [{ name: "OURS", rows: cells([[1]]) }],
    });
    expect(await gridOf(bytes, "Ours")).toMatchObject({ values: [[1]], tables: [], formulas: [] });
    expect(Object.keys(partsOf(bytes)).join()).not.toMatch(/table|media/);
    expect(Object.values(partsOf(bytes)).join()).not.toMatch(
      /mergeCell|hyperlink|dataValidation|Print_Titles|rowBreaks/,
    );
  });

  test("the user's chart on the sheet stays", async () => {
    const original = fixture("paper-with-chart-and-own-sheets");
    const bytes = await written(await written(original, { sheets: [report("Customers")] }), {
      sheets: [report("Customers")],
    });
    const parts = partsOf(bytes);
    expect(parts["xl/charts/chart1.xml"]).toBe(partsOf(original)["xl/charts/chart1.xml"]);
    expect(parts["xl/drawings/drawing1.xml"].match(/<(graphicFrame|pic)>/g)).toEqual(["<graphicFrame>", "<pic>"]);
  });

  test("a calculation chain goes when its formulas do", async () => {
    const parts = workbookParts({ rows: `<row r="1"><c r="A1"><f>1</f><v>1</v></c></row>` });
    parts["xl/_rels/workbook.xml.rels"] = relations(
      ["worksheet", "worksheets/sheet1.xml"],
      ["calcChain", "calcChain.xml"],
    );
    const bytes = zipOf({ ...parts, "xl/calcChain.xml": `<calcChain xmlns="${MAIN}"><c r="A1" i="7"/></calcChain>` });
    const hasChain = async (changes) => "xl/calcChain.xml" in partsOf(await written(bytes, changes));
    expect(await hasChain({ sheets: [report()], edits: [{ sheet: "Data", row: 0, column: 1, value: 1 }] })).toBe(true);
    expect(await hasChain({ edits: [{ sheet: "Data", row: 0, column: 0, value: 1 }] })).toBe(false);
    expect(await hasChain({ sheets: [report("Data")] })).toBe(false);
  });

  test("references to a table survive, and those to a column that is gone say so", async () => {
    const formulas = ["=SUM(Plan[Value])", '=ROWS(Plan[[#All],[Name]])&"Plan[Value]"', "=ROWS(Plan)"];
    const mine = { name: "Mine", rows: [formulas.map((formula) => ({ value: 0, formula }))] };
    const first = await written(fixture("paper"), { sheets: [report(), mine] });
    const after = async (spec) =>
      (await gridOf(await written(first, { sheets: [spec] }), "Mine")).formulas.map(({ formula }) => formula);
    expect(await after(report())).toEqual(formulas);
    expect(await after(report(undefined, ["Name", "Wert"]))).toEqual(["=SUM(#REF!)", ...formulas.slice(1)]);
    expect(await after({ ...report(), tables: [] })).toEqual([
      "=SUM(#REF!)",
      '=ROWS(#REF!)&"Plan[Value]"',
      "=ROWS(#REF!)",
    ]);
  });

  test("a copy has the old cells, links and a table of its own", async () => {
    const spec = report("Ours");
    spec.rows[3][1].formula = "=COUNT(Plan[Value])";
    const first = await written(fixture("paper"), { sheets: [spec] });
    const bytes = await written(first, {
      copies: [{ from: "Ours", to: "Kept" }],
      sheets: [{ name: "Ours", rows: [] }],
    });
    expect(await gridOf(bytes, "Kept")).toEqual({
      ...(await gridOf(first, "Ours")),
      name: "Kept",
      formulas: [{ row: 3, column: 1, formula: "=COUNT(Plan_2[Value])" }],
      tables: [{ name: "Plan_2", area: area(1, 0, 3, 2), hasTotals: false }],
    });
    expect(partsOf(bytes)["xl/worksheets/_rels/sheet5.xml.rels"]).toContain("example.org");
  });
});
