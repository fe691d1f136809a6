import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseCsv } from "../../src/files/csv";
import { csvSheet } from "../../src/files/csv-sheet";
import { decodeText } from "../../src/files/decode-text";
import { openFiles } from "../../src/files/file-workbook";
import { FILE_LIMITS } from "../../src/files/limits";
import { blankParts } from "../../src/files/xlsx/blank";
import { openBook } from "../../src/files/xlsx/book";
import { filledEntries, holdSheet } from "../../src/files/xlsx/plain-sheet";
import { writeBook } from "../../src/files/xlsx/write-book";
import { zip } from "../../src/files/xlsx/zip";
import { expectSound, fixture, open, partsOf, read } from "./xlsx";

const parse = (text) => parseCsv(Buffer.from(text));

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16 LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16 BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80").replaceAll("–", "\x96"), "latin1"),
};

test("any table comes back, in any encoding, separator, line end and way of quoting", () => {
  const field = fc.string({ unit: fc.constantFrom(...'ab01 ,;|\t\n".-äß€–'), maxLength: 6 });
  const table = fc
    .integer({ min: 2, max: 5 })
    .chain((width) => fc.array(fc.array(field, { minLength: width, maxLength: width }), { minLength: 1 }));
  const saving = fc.record({
    encode: fc.constantFrom(...Object.values(ENCODINGS)),
    separator: fc.constantFrom(",", ";", "\t", "|"),
    lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
    quotesAll: fc.boolean(),
    endsLastLine: fc.boolean(),
  });
  const property = fc.property(table, saving, (data, { encode, separator, lineEnd, quotesAll, endsLastLine }) => {
    const rows = [data[0].map((_, column) => `Größe ${column}`), ...data];
    const quoted = (text) =>
      quotesAll || /["\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
    const text = rows.map((row) => row.map(quoted).join(separator)).join(lineEnd) + (endsLastLine ? lineEnd : "");
    expect(parseCsv(encode(text))).toEqual(rows);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("lines in UTF-8 and Windows-1252 in one file", () => {
  expect(decodeText(Buffer.concat([Buffer.from("\ufeffKöln\n"), ENCODINGS["Windows-1252"]("Müller 5 €")]))).toBe(
    "Köln\nMüller 5 €",
  );
});

test("one stray byte spoils nothing else", async () => {
  const text = "Name;Ort\nŁukasz;Köln\nLéa;Züri";
  for (const [byte, shown] of [
    [0xe4, "ä"],
    [0, " "],
  ])
    expect((await read(Buffer.from([...Buffer.from(text), byte]), "a.csv")).grids[0].values.slice(1)).toEqual([
      ["Łukasz", "Köln"],
      ["Léa", `Züri${shown}`],
    ]);
});

test.each([
  ["decimal commas", "Name;Lat;Lon\nA;54,3;10,1\nB;54,4;10,2", ["B", "54,4", "10,2"]],
  ["titles with commas", "Kunden, Nord\nKiel, im Mai\n\nName;Lat;Lon\nA;54,3;10,1\nB;54,4;10,2", ["B", "54,4", "10,2"]],
  ["commas in the header", "Name, Ort;Lat\nA;54,3", ["A", "54,3"]],
  ["semicolons in every row", "Name,Hours\nA,Mo 9-12; Tu 9-12\nB,Mo 9-10; Sa 8-9", ["B", "Mo 9-10; Sa 8-9"]],
  ["short rows", "Name;Lat;Note\nA;54,3;x\nB;54,4", ["B", "54,4"]],
  ["a stated separator", "sep=:\na:b;c\n1:2;3", ["1", "2;3"]],
  ["protected zeros", 'PLZ;Ort\n="01067";Dresden\r\n\x1a', ["01067", "Dresden"]],
  ["inches", 'Name,Size\nA,5" disk', ["A", '5" disk']],
  ["a separator after the last field", "Name,Size\nA,5,", ["A", "5", ""]],
])("%s", (_, text, lastRow) => expect(parse(text).at(-1)).toEqual(lastRow));

test.each([
  ["an open quote", 'a,b\n1,2\n"x,3\ny,4', /Line 3 has a quotation mark/],
  ["text after a quote", 'a;b\n"Zum Hirsch" GmbH;2\n"y";4', /Line 2 has a quotation mark/],
  ["a comma in a name", 'Name,Profit\n"two\nlines",1\nMeier, Hans,2', /Line 4 has 3 fields, but the header has 2/],
  [
    "decimal commas between commas",
    "Name,Lat,Lon\nA,54,3,10,1\nB,54,4,10,2",
    /Line 2 has 5 fields, but the header has 3/,
  ],
])("%s is refused rather than misread", (_, text, message) => expect(() => parse(text)).toThrow(message));

describe("as sheets", () => {
  test("only figures that can mean one thing become numbers", async () => {
    const csv =
      "Id;Zip;Sales;Time;Lat;Long id;Name\n1;01067;1.234;8.30;54,32331;12345678901234567;=1+1\n2;24103;980;9.15;54,3;1;+49 Ltd";
    const [{ values }] = (await read(Buffer.from(csv), "a.csv")).grids;
    expect(values.slice(1)).toEqual([
      [1, "01067", "1.234", "8.30", 54.32331, "12345678901234567", "=1+1"],
      [2, "24103", "980", "9.15", 54.3, "1", "+49 Ltd"],
    ]);
  });

  test("files join a workbook under names that are free and allowed", async () => {
    const names = [
      "in/customers.csv",
      "C:\\x\\a[1]*.txt",
      `${"n".repeat(40)}.csv`,
      `${"n".repeat(41)}.csv`,
      "History.csv",
    ];
    const files = names.map((name) => ({ name, bytes: Buffer.from("a,b") }));
    const workbook = await openFiles([...files, { name: "paper.xlsx", bytes: fixture("paper") }]);
    await expectSound(workbook.bytes());
    const sheets = (await workbook.read()).grids.map(({ name }) => name);
    expect(sheets.slice(3)).toEqual(["customers (2)", "a 1", "n".repeat(31), `${"n".repeat(27)} (2)`, "History (2)"]);
  });
});

describe("read directly", () => {
  const csv = (name: string, text: string) => ({ name, bytes: Buffer.from(text) });
  const valuesOf = async (workbook) => (await workbook.read()).grids.map(({ name, values }) => ({ name, values }));

  test("any file reads as it does from the workbook that is written", async () => {
    const field = fc.oneof(
      fc.constantFrom("", "0", "7", "007", "25.5", "54,32331", "-0.00000", "=1+1", "true", " a ", "_x0041_", "<&>\x01"),
      fc.string({ unit: "grapheme", maxLength: 4 }),
    );
    const property = fc.asyncProperty(fc.array(fc.array(field, { maxLength: 4 }), { maxLength: 5 }), async (rows) => {
      const lines = rows.map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`).join(";"));
      const workbook = await openFiles([csv("a.csv", ["Name;b;c;d", ...lines].join("\n"))]);
      expect(await valuesOf(await open(workbook.bytes()))).toEqual(await valuesOf(workbook));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("a sheet can be edited, copied and replaced, and the others stay", async () => {
    const workbook = await openFiles(["a", "b", "c", "d"].map((name) => csv(`${name}.csv`, `${name},x\n1,2`)));
    await workbook.write({
      copies: [{ from: "B", to: "copy" }],
      edits: [{ sheet: "a", row: 1, column: 1, value: 3 }],
      sheets: [{ name: "c", rows: [[{ value: "new" }]] }],
    });
    await expectSound(workbook.bytes());
    for (const each of [workbook, await open(workbook.bytes())]) {
      const sheets = (await valuesOf(each)).map(({ name, values }) => `${name}: ${values.join(";")}`);
      expect(sheets).toEqual(["a: a,x;1,3", "b: b,x;1,2", "c: new", "d: d,x;1,2", "copy: b,x;1,2"]);
    }
  });

  test("a large sheet is written in a short form that reads the same and can be edited", async () => {
    const values = [["R1", "25.5", null, "3,5", 7, "007", "no road"]];
    const book = await openBook(await writeBook(await openBook(blankParts()), { sheets: [{ name: "a", rows: [] }] }));
    const held = await holdSheet(book, { name: "a", values, columnWidths: Array(7).fill(9), cells: 2_000_000 });
    const bytes = zip(filledEntries(book.parts.toEntries(), [held]));
    expect(partsOf(bytes)[held.part]).toContain('<c t="str"><v>25.5</v></c>');
    const workbook = await open(bytes);
    await workbook.write({ sheets: [], edits: [{ sheet: "a", row: 0, column: 2, value: 1 }] });
    expect(await valuesOf(workbook)).toEqual([{ name: "a", values: [values[0].with(2, 1)] }]);
  });

  test("the limit on cells holds for all files together, and the row that passes it is named", () => {
    const others = { names: [], cells: FILE_LIMITS.cells - 6 };
    expect(csvSheet("a.csv", Buffer.from("a,b,,\n1,2,,"), others).cells).toBe(6);
    expect(() => csvSheet("a.csv", Buffer.from("a,b\n1,2\n3,4\n5,6"), others)).toThrow(
      "At row 3 the input passes 20 million cells",
    );
  });
});

test.each([
  ["the Mac's", "B\x8ackerei M\x9fller;\x85ffnung;Caf\x8e", "Bäckerei Müller;Öffnung;Café"],
  ["DOS's", "B\x84ckerei M\x81ller;Stra\xe1e", "Bäckerei Müller;Straße"],
  ["Central Europe's", "Wroc\xb3aw;Gda\xf1sk;D\xb9browa", "Wrocław;Gdańsk;Dąbrowa"],
  [
    "Windows'",
    "O\x92Neil \x96 9\x9612;\x8ei\x9eek;5 m\xb2;N\xb0 4;\xc9COLE;M\xfcller\x85",
    "O’Neil – 9–12;Žižek;5 m²;N° 4;ÉCOLE;Müller…",
  ],
])("%s code page is told from the letters", (_, bytes, text) =>
  expect(decodeText(Buffer.from(bytes, "latin1"))).toBe(text),
);
