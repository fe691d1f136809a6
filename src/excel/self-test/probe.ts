// Small sheets that ask of Excel all that the writer and the reader rely on.
import { cellArea } from "../../sheets/address";
import { OUR_CHART } from "../../sheets/chart-spec";
import type { CellSpec, CellStyle, SheetSpec } from "../../sheets/sheet-spec";
import { rangeAt } from "../ranges";
import { askDateSystem } from "../read/date-system";
import { run } from "../write/batch";
import { loadCharts } from "../write/charts";
import { loadShapes } from "../write/pictures";
import { Mismatch, trialName, type Trial } from "./trial";

const SHEET = { table: "Table", copy: "Copy", list: "List", sum: "Sum", state: "State" };

/** Excel would make something else of each, if it were typed. */
const TEXTS = ["=1+1", "01067", "1-2", "'t Hoekje", "TRUE", "#N/A", "Müller & Söhne €"];

const HEADER: Required<Omit<CellStyle, "numberFormat">> = {
  bold: true,
  italic: true,
  fontSize: 12,
  color: "#FFFFFF",
  fill: "#1F4E79",
  align: "left",
  verticalAlign: "top",
  wrap: true,
  borderBottom: "#999999",
};

const WHITE_PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR42mP4DwQACfsD/Wj6HMwAAAAASUVORK5CYII=";

/** The second time, the table starts lower, is longer, and has a new column in its middle. */
function tableSheet(isSecond: boolean): SheetSpec {
  const top = isSecond ? 2 : 1;
  const cells = (text: CellSpec, link: CellSpec, figure: CellSpec): CellSpec[] =>
    isSecond ? [text, link, figure] : [text, figure];
  const header = (value: string): CellSpec => ({ value, style: HEADER });
  const body = (isSecond ? [...TEXTS].reverse() : TEXTS.slice(0, 5)).map((value, index) =>
    cells({ value }, { value: "Link", link: "https://example.com/?a=1&b=2" }, { value: index + 0.25 }),
  );
  const area = { row: top, column: 0, rowCount: body.length + 1, columnCount: body[0].length };
  const png = Uint8Array.from(atob(WHITE_PIXEL), (character) => character.charCodeAt(0));
  return {
    name: SHEET.table,
    rows: [
      [{ value: "Fieldweek" }],
      ...(isSecond ? [[]] : []),
      cells(header("Text"), header("Link"), header("Figure")),
      ...body,
    ],
    columnWidths: [20, 12],
    rowHeights: { 0: 30 },
    merges: [{ ...cellArea(0, 0), columnCount: 2 }],
    freeze: { rows: top + 1, columns: 1 },
    showGridlines: false,
    tables: [{ name: "Rows", area }],
    names: [{ name: "Mark", area, isHidden: true }],
    choices: [{ area: cellArea(top + 1, 0), values: ["a", "b"] }],
    images: [{ png, row: 1, column: 5, width: 80, height: 40, description: "Fieldweek" }],
    charts: [
      {
        area: { row: 5, column: 5, rowCount: 10, columnCount: 5 },
        labels: { ...cellArea(top + 1, 0), rowCount: 2 },
        series: [{ column: area.columnCount - 1, color: "#1F4E5F" }],
        description: "Fieldweek",
      },
    ],
    print: { orientation: "landscape", columnCount: area.columnCount, repeatRow: top, breaksBefore: [top + 3] },
  };
}

const stateSheet = (letter: string): SheetSpec => ({
  name: SHEET.state,
  rows: [[{ value: letter.repeat(8_000) }]],
  isHidden: true,
});

export function writeFirst(trial: Trial): Promise<void> {
  const date = { value: 46_030, style: { numberFormat: "yyyy-mm-dd" } };
  const sheets = [
    tableSheet(false),
    { name: SHEET.list, rows: [[{ value: "Date" }], [date]] },
    { name: SHEET.sum, rows: [[{ value: 0, formula: "=SUM(Rows[Figure])" }]] },
    stateSheet("a"),
  ];
  return trial.write({ sheets, activate: SHEET.table });
}

export async function checkDates(trial: Trial): Promise<void> {
  const [{ date1904 }, asked] = [await trial.read(), await Excel.run(askDateSystem)];
  if (date1904 !== asked) throw new Mismatch("1904", date1904, asked);
}

/** Leaves the filters on, for the writes that follow. */
export async function checkHiddenRows(trial: Trial): Promise<void> {
  await run((batch) => {
    const [sheet, list] = [SHEET.table, SHEET.list].map((name) => batch.sheet(trial.nameOf(name)));
    sheet.tables.getItem(trialName("Rows")).columns.getItemAt(0).filter.applyValuesFilter([TEXTS[1], TEXTS[3]]);
    rangeAt(sheet, cellArea(0, 0)).rowHidden = true;
    list.autoFilter.apply(rangeAt(list, { ...cellArea(0, 0), rowCount: 2 }));
  }, true);
  const { hiddenRows } = await trial.grid(SHEET.table);
  const expected = [0, 2, 4, 6];
  if (String(hiddenRows) !== String(expected)) throw new Mismatch(SHEET.table, hiddenRows, expected);
}

export async function addColumns(trial: Trial): Promise<void> {
  const edits = ["Added", 1, 2, 3, 4, 5].map((value, index) => ({
    sheet: SHEET.table,
    row: index + 1,
    column: 2,
    value,
  }));
  await trial.write({ edits: [...edits, { sheet: SHEET.list, row: 0, column: 1, value: "Added" }], sheets: [] });
  const width = (await trial.grid(SHEET.table)).tables?.[0]?.area.columnCount;
  if (width !== 3) throw new Mismatch(SHEET.table, width, 3);
}

export async function writeSecond(trial: Trial): Promise<void> {
  const sheet = tableSheet(true);
  await trial.write({
    copies: [{ from: SHEET.table, to: SHEET.copy }],
    sheets: [sheet, stateSheet("b")],
    activate: SHEET.table,
  });
  const { grids, names = [] } = await trial.read();
  const areas = {
    Rows: grids.find(({ name }) => name === trial.nameOf(SHEET.table))?.tables?.[0]?.area,
    Mark: names.find(({ name }) => name === trialName("Mark"))?.area,
  };
  const expected = sheet.tables![0].area;
  for (const [name, area] of Object.entries(areas))
    if (Object.entries(expected).some(([key, size]) => area?.[key as keyof typeof area] !== size))
      throw new Mismatch(name, area, expected);
}

export async function checkReferences(trial: Trial): Promise<void> {
  const { values, formulas } = await trial.grid(SHEET.sum);
  const [found, expected] = [formulas?.[0]?.formula, `=SUM(${trialName("Rows")}[Figure])`];
  if (found !== expected || typeof values[0]?.[0] !== "number")
    throw new Mismatch(SHEET.sum, [values[0]?.[0], found], expected);
}

export async function checkOnePicture(trial: Trial): Promise<void> {
  await run(async (batch) => {
    const shapes = await loadShapes(batch.sheet(trial.nameOf(SHEET.table)));
    // Excel may list charts among the shapes.
    const { length } = shapes.filter(({ name }) => !name.startsWith(OUR_CHART));
    if (length !== 1) throw new Mismatch(SHEET.table, length, 1);
  }, true);
}

/** Excel adds series of its own guessing, which must be gone. */
export async function checkOneChart(trial: Trial): Promise<void> {
  await run(async (batch) => {
    const charts = await loadCharts(batch.sheet(trial.nameOf(SHEET.table)));
    const series = charts.map((chart) => chart.series.load("items/name"));
    await batch.send();
    const found = series.map(({ items }) => items.map(({ name }) => name));
    if (JSON.stringify(found) !== '[["Figure"]]') throw new Mismatch(SHEET.table, found, [["Figure"]]);
  }, true);
}
