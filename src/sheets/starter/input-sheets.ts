// The sheets that the user fills in: a table under a title, with a hint for each column or setting.
import type { Language } from "../../i18n/language";
import { JOB_TEXTS, TEXTS } from "../../i18n/texts";
import type { Area, WorkbookData } from "../grid";
import { COLOR, STYLE, text, type Row } from "../layout/cells";
import { heightOf, lineCount } from "../layout/text-size";
import { freeName } from "../names";
import { columnOf, SETTINGS, SETTINGS_HEADER, SHEETS, type Field, type SettingKey } from "../read/catalogue";
import type { CellSpec, CellStyle, SheetSpec } from "../sheet-spec";
import { lookOf } from "./column-looks";
import type { StarterData, StarterTable, Value } from "./starter-data";

export type InputKind = "customers" | "reps" | "settings" | "calendar" | "classes" | "places" | "visits";

/** The names of a sheet, of its Excel table, and of that table with its header, which formulas take. */
export interface InputNames {
  sheet: string;
  table: string;
  short: string;
}

const HEADER_ROW = 3;
const HINT = { color: COLOR.muted, fontSize: 9, wrap: true, verticalAlign: "center" } satisfies CellStyle;
const OPTIONAL_HEADER: CellStyle = { ...STYLE.header, color: COLOR.brand, fill: COLOR.line };
/** In characters, for the filter button and bold type. */
const HEADER_MARGIN = 7;
/** The pane adds settings as rows, also in a file, where no Excel is at hand to widen the name. */
const SPARE_SETTINGS = 60;

const titleRows = (title: string, note: string): Row[] => [[text(title, STYLE.title)], [text(note, STYLE.note)]];

/** Figures are centred: set to the right, they would run into the text of the next column. */
const alignOf = (numberFormat: string | undefined): CellStyle["align"] => (numberFormat === "@" ? "left" : "center");

function inputCell(value: Value | undefined, numberFormat: string | undefined): CellSpec {
  return {
    value: value ?? null,
    style: { borderBottom: COLOR.line, align: alignOf(numberFormat), ...(numberFormat && { numberFormat }) },
  };
}

function framed(names: InputNames, area: Area, spareRows = 0): Omit<SheetSpec, "rows"> {
  return {
    name: names.sheet,
    tables: [{ name: names.table, area }],
    names: [{ name: names.short, area: { ...area, rowCount: area.rowCount + spareRows } }],
    print: { orientation: "landscape", repeatRow: HEADER_ROW },
  };
}

/** Names that the workbook does not have yet. */
export function freeNames(input: InputKind, workbook: WorkbookData, language: Language): InputNames {
  const say = JOB_TEXTS[language].starter;
  const namesInUse = [...workbook.names, ...workbook.grids.flatMap((grid) => grid.tables ?? [])];
  const wish = SHEETS[input].header[language];
  // "ADM2" would be the address of a cell.
  const rangeName = (name: string): string => freeName(name, namesInUse, (count) => `${name}_${count}`);
  return {
    sheet: freeName(wish, workbook.grids, (count) => `${wish} ${count}`),
    table: rangeName(say.tableName(say.names[input])),
    short: rangeName(say.names[input]),
  };
}

interface ListColumn<Key> {
  field: Key;
  header: string;
  hint: string;
  width: number;
  numberFormat?: string;
  isBasic?: boolean;
  suggestions?: string[];
}

interface List<Key extends string> {
  title: string;
  note: string;
  columns: ListColumn<Key>[];
  rows: Partial<Record<Key, Value>>[];
}

export function listSheet<Key extends string>(
  { title, note, rows, ...list }: List<Key>,
  names: InputNames,
  spareRows = 0,
): SheetSpec {
  const columns = list.columns.map((column) => ({
    ...column,
    width: Math.max(column.width, column.header.length + HEADER_MARGIN),
  }));
  const hintLines = Math.max(
    ...columns.map(({ hint, width }) => lineCount(hint, Math.floor((width * 11) / HINT.fontSize))),
  );
  return {
    ...framed(names, { row: HEADER_ROW, column: 0, rowCount: 1 + rows.length, columnCount: columns.length }, spareRows),
    rows: [
      ...titleRows(title, note),
      columns.map(({ hint, numberFormat }, index) =>
        text(hint, { ...HINT, align: alignOf(numberFormat), ...(index % 2 && { fill: COLOR.band }) }),
      ),
      columns.map(({ header, isBasic, numberFormat }) =>
        text(header, { ...(isBasic ? STYLE.header : OPTIONAL_HEADER), align: alignOf(numberFormat) }),
      ),
      ...rows.map((row) => columns.map(({ field, numberFormat }) => inputCell(row[field], numberFormat))),
    ],
    columnWidths: columns.map(({ width }) => width),
    rowHeights: { 0: 30, [HEADER_ROW - 1]: heightOf(hintLines, HINT.fontSize) + 6, [HEADER_ROW]: 22 },
    freeze: { rows: HEADER_ROW + 1 },
    choices: columns.flatMap(({ suggestions: values }, column) =>
      values ? [{ area: { row: HEADER_ROW + 1, column, rowCount: rows.length, columnCount: 1 }, values }] : [],
    ),
  };
}

export function placesSheet(
  kind: "customers" | "reps",
  data: StarterData,
  names: InputNames,
  language: Language,
): SheetSpec {
  const say = JOB_TEXTS[language].starter;
  const table: StarterTable<Field> = data[kind];
  const suggestions: Partial<Record<Field, string[]>> = {
    mustVisit: [say.yes, say.no],
    sameRep: [say.yes, say.no],
    appointmentDay: TEXTS[language].format.weekdays,
  };
  const columns = table.columns.map((column) => {
    const { header, help } = columnOf(kind, column.field);
    const look = { ...lookOf(column.field), header: header[language], hint: help[language], ...column };
    if (column.field === "lastVisit") look.numberFormat = TEXTS[language].format.dateCell;
    return { ...look, suggestions: suggestions[column.field] };
  });
  const note = kind === "customers" ? data.note : SHEETS[kind].help[language];
  return listSheet({ title: SHEETS[kind].header[language], note, columns, rows: table.rows }, names);
}

/** `choices` are further rows, which say where the tables are. */
export function settingsSheet(
  data: StarterData,
  choices: [string, string][],
  names: InputNames,
  language: Language,
): SheetSpec {
  const row = (label: string, value: Value, help = "", numberFormat?: string): Row => {
    const cell = inputCell(value, numberFormat);
    return [
      text(label, STYLE.body),
      { ...cell, style: { ...cell.style, fill: COLOR.input } },
      text(help, { ...STYLE.body, ...STYLE.note }),
    ];
  };
  const rows = [
    ...(Object.entries(data.settings) as [SettingKey, Value][]).map(([key, value]) => {
      const { header, help } = SETTINGS[key];
      return row(
        header[language],
        value,
        help[language],
        key === "weekOf" ? TEXTS[language].format.dateCell : undefined,
      );
    }),
    ...choices.map(([label, value]) => row(label, value)),
  ];
  const headers = [...SETTINGS_HEADER[language], JOB_TEXTS[language].starter.meaning];
  return {
    ...framed(
      names,
      { row: HEADER_ROW, column: 0, rowCount: 1 + rows.length, columnCount: headers.length },
      SPARE_SETTINGS,
    ),
    rows: [
      ...titleRows(SHEETS.settings.header[language], SHEETS.settings.help[language]),
      [],
      headers.map((header, column) => text(header, { ...STYLE.header, align: column === 1 ? "center" : "left" })),
      ...rows,
    ],
    showGridlines: false,
    columnWidths: [36, 16, 66],
    rowHeights: { 0: 30, [HEADER_ROW]: 22 },
  };
}
