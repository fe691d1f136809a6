// The Visits sheet, as it is added to a workbook that has none.
import type { Language } from "../../i18n/language";
import { JOB_TEXTS, TEXTS } from "../../i18n/texts";
import type { WorkbookData } from "../grid";
import { SHEETS, VISIT_COLUMNS } from "../read/catalogue";
import { LOG_NAME } from "../read/history/find";
import { usedArea, type SheetSpec } from "../sheet-spec";
import { TEXT, TIME } from "../starter/column-looks";
import { freeNames, listSheet } from "../starter/input-sheets";
import type { Value } from "../starter/starter-data";

export const LOG_FIELDS = ["date", "time", "rep", "customer", "name", "result"] as const;

export type LogField = (typeof LOG_FIELDS)[number];
export type LogValues = Partial<Record<LogField, Value>>;

/** In characters. Together they print at 9 points. */
const WIDTHS: Record<LogField, number> = { date: 13, time: 12, rep: 17, customer: 16, name: 30, result: 15 };

/** A dropdown cannot grow with a table in a file, so it is laid out for years to come. */
const ROWS_WITH_DROPDOWN = 500_000;

export const logFormat = (field: LogField, language: Language): string =>
  field === "date" ? TEXTS[language].format.dateCell : field === "time" ? TIME : TEXT;

export function logSheet(rows: LogValues[], workbook: WorkbookData, language: Language): SheetSpec {
  const say = JOB_TEXTS[language].history;
  const columns = LOG_FIELDS.map((field) => ({
    field,
    header: VISIT_COLUMNS[field].header[language],
    hint: VISIT_COLUMNS[field].help[language],
    isBasic: field === "date" || field === "customer" || field === "result",
    suggestions: field === "result" ? [say.done, say.missed] : undefined,
    width: WIDTHS[field],
    numberFormat: logFormat(field, language),
  }));
  const list = { title: SHEETS.visits.header[language], note: say.sheetNote, columns, rows };
  const spec = listSheet(list, freeNames("visits", workbook, language));
  return {
    ...spec,
    names: [{ name: LOG_NAME, area: usedArea(spec), isHidden: true }],
    choices: spec.choices?.map(({ area, values }) => ({ area: { ...area, rowCount: ROWS_WITH_DROPDOWN }, values })),
    print: { ...spec.print, orientation: "portrait" },
  };
}
