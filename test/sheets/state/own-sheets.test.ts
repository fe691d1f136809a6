import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { openFiles } from "../../../src/files/file-workbook";
import { inputGrids } from "../../../src/sheets/recognise";
import { resultChanges } from "../../../src/sheets/results/result-changes";
import { storedResult } from "../../../src/sheets/results/stored-result";
import { readTours } from "../../../src/sheets/results/tours/read-tours";
import { copyText, findOwnSheet } from "../../../src/sheets/state/own-sheets";
import { Book, NO_PLAN, PROBLEM, resultOf, TOURS } from "../results/support";

const NAMES = { summary: "Summary", tours: "Tours", assignments: "Assignments", agenda: "Agenda" };

describe("our sheets", () => {
  it("are updated in place, with no copy", () => {
    const book = Book.with();
    expect(book.save()).toMatchObject({ names: NAMES, copies: [], changes: { activate: "Summary" } });
    expect(book.data.grids).toHaveLength(5);
  });

  it("are found after a rename and a change of language", () => {
    const book = Book.with();
    book.rename("Tours", "Week 2");
    const update = book.save(resultOf(), { language: "de" });
    expect(update).toMatchObject({ names: { ...NAMES, tours: "Week 2" }, copies: [] });
    expect(book.sheet("Summary").values[0][0]).toBe("Übersicht");
    expect(book.read().draft.tours).toEqual(TOURS);
  });

  it("are found after a program has dropped the defined names", () => {
    const book = Book.with();
    book.data.names = [];
    expect(book.save()).toMatchObject({ names: NAMES, copies: [] });
  });

  it("leave a user's sheets and tables of the same names alone", () => {
    const book = new Book();
    const tables = [
      { name: "fieldweektours", area: { row: 0, column: 0, rowCount: 2, columnCount: 1 }, hasTotals: false },
    ];
    const own = ["summary", "TOURS", "Tours (Fieldweek)", "Fieldweek state"].map((name) => ({
      name,
      values: [["mine"]],
      tables,
    }));
    book.data.grids.push(...structuredClone(own));
    for (const update of [book.save(), book.save()])
      expect(update).toMatchObject({
        names: { summary: "Summary (Fieldweek)", tours: "Tours (Fieldweek 2)" },
        copies: [],
      });
    expect(inputGrids(book.data)).toEqual(own);
    expect(book.sheet("Tours (Fieldweek 2)").tables?.[0].name).toBe("FieldweekTours_2");
  });

  it("become the user's when emptied and filled with something else", () => {
    const book = Book.with();
    book.sheet("Assignments").values = [
      ["ID", "Profit"],
      ["A", 1],
    ];
    expect(book.save()).toMatchObject({ names: { assignments: "Assignments (Fieldweek)" }, copies: [] });
    expect(inputGrids(book.data).map(({ name }) => name)).toEqual(["Assignments"]);
  });

  it("do not include a copy that the user made, though the reader passes it over", () => {
    const book = Book.with();
    book.data.grids.unshift({ name: "Tours (2)", values: structuredClone(book.sheet("Tours").values) });
    expect(findOwnSheet(book.data, "tours")?.name).toBe("Tours");
    expect(inputGrids(book.data)).toEqual([]);
  });
});

describe("what the user typed", () => {
  const edits: Record<string, [string, (book: Book) => unknown]> = {
    "a note beside a table": ["Assignments", (book) => (book.sheet("Assignments").values[5][20] = "call first")],
    "a changed figure": ["Summary", (book) => (book.sheet("Summary").values[6][1] = 1)],
    "a note on the agenda": ["Agenda", (book) => (book.sheet("Agenda").values[5][5] = "bring samples")],
    "another row's margin": ["Tours", (book) => book.type("A", { Margin: 200 })],
    "a formula that gives the same": [
      "Tours",
      (book) => (book.sheet("Tours").formulas = [{ row: 4, column: 3, formula: "=1" }]),
    ],
    "a note under the table": ["Tours", (book) => book.type(null, { Rep: "ask Ben" })],
    "a row with an error": ["Tours", (book) => book.type("A", { Day: "soon" })],
    "a start that is not confirmed": ["Tours", (book) => book.type("B", { Start: 14 / 24 })],
  };
  it.each(Object.entries(edits))("is kept in a copy: %s", (_, [sheet, edit]) => {
    const book = Book.with();
    edit(book);
    const typed = structuredClone(book.sheet(sheet).values);
    expect(book.save(resultOf(), {}, book.read().fingerprint).copies).toEqual([
      { from: sheet, to: `${sheet} (your edits)` },
    ]);
    expect(book.sheet(`${sheet} (your edits)`).values).toEqual(typed);
    expect(book.save().copies).toEqual([]);
    expect(inputGrids(book.data)).toEqual([]);
  });

  it("needs no copy where the run took it as input", () => {
    const book = Book.with()
      .type("A", { Day: "Tue" })
      .type("B", { Lock: "confirmed", Start: 14 / 24 });
    book.type("C", { Customer: null }).type(null, { Rep: "Ben", Day: "Tue", Customer: "C" });
    expect(book.save(resultOf(), {}, book.read().fingerprint).copies).toEqual([]);
  });

  it("is kept where it was typed during the run", () => {
    const book = Book.with();
    const { fingerprint } = book.read();
    book.type("A", { Day: "Tue" });
    expect(book.save(resultOf(), {}, fingerprint).copies).toHaveLength(1);
  });

  it("does not include sorting a table", () => {
    const book = Book.with();
    for (const { values } of [book.sheet("Tours"), book.sheet("Assignments")])
      values.push(...values.splice(4).reverse());
    expect(book.read()).toMatchObject({ isEdited: false, draft: { tours: TOURS } });
    expect(book.save().copies).toEqual([]);
  });

  it("is assumed everywhere once the hidden sheet is gone", () => {
    const book = Book.with();
    book.data.grids.pop();
    expect(book.save().copies).toHaveLength(4);
  });

  it("never replaces an earlier copy, and gets a name that Excel accepts", () => {
    const book = Book.with();
    const long = "A sheet name of thirty-one char";
    book.rename("Summary", long);
    const copies = [1, 2].flatMap((note) => {
      book.sheet(long).values[2] = [note];
      return book.save(resultOf(), { language: "de" }).copies;
    });
    expect(copies.map(({ to }) => to)).toEqual(["A sheet name of (Ihre Eingaben)", "A sheet name (Ihre Eingaben 2)"]);
    expect(copyText(copies[0], "en")).toContain('is kept on the sheet "A sheet name of (Ihre Eingaben)"');
  });

  it("stays on the Tours sheet when a run finds no plan", () => {
    const book = Book.with().type("A", { Day: "Tue", Lock: "visit" });
    const before = book.read();
    expect(book.save(resultOf({ plan: NO_PLAN }))).toMatchObject({ names: { summary: "Summary" }, copies: [] });
    expect(book.read()).toEqual(before);
    expect(book.lines("Summary")[11]).toContain("still show the earlier plan");
  });
});

it("comes back unchanged from an .xlsx file", async () => {
  const name = "paper-with-chart-and-own-sheets.xlsx";
  const workbook = await openFiles([{ name, bytes: readFileSync(`test/fixtures/workbooks/${name}`) }]);
  const [result, context] = [
    resultOf({ locks: [{ kind: "day", day: 1 }] }),
    { problem: PROBLEM, language: "de" } as const,
  ];
  const before = await workbook.read();
  const first = resultChanges(before, result, context);
  await workbook.write(first.changes);
  const data = await (await openFiles([{ name, bytes: workbook.bytes() }])).read();
  expect(inputGrids(data)).toEqual(before.grids);
  expect(storedResult(data)).toEqual({ kind: "found", result });
  expect(readTours(data, context)).toMatchObject({
    isEdited: false,
    problems: [],
    draft: { tours: TOURS, locks: result.locks },
  });
  expect(resultChanges(data, result, context)).toMatchObject({ names: first.names, copies: [] });
});
