import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import type { WorkbookData } from "../grid";
import { COLOR, STYLE, text } from "../layout/cells";
import { freeSheetName, freeTableName } from "../names";
import { columnOf, SHEETS } from "../read/catalogue";
import type { ClassField } from "../read/classes/fields";
import type { SheetSpec } from "../sheet-spec";

const HEADER_ROW = 3;

/** A Classes table with these labels, for the user to fill in. */
export function classesSheet(
  data: WorkbookData,
  labels: string[],
  fields: ClassField[],
  language: Language,
): SheetSpec {
  const wish = SHEETS.classes.header[language];
  const headers = (["class", ...fields] as const).map((field) => columnOf("customers", field).header[language]);
  const blank = { value: null, style: { borderBottom: COLOR.line, fill: COLOR.input, align: "center" } } as const;
  const area = { row: HEADER_ROW, column: 0, rowCount: labels.length + 1, columnCount: headers.length };
  return {
    name: freeSheetName(wish, data),
    rows: [
      [text(wish, STYLE.title)],
      [text(JOB_TEXTS[language].setup.classesNote, STYLE.note)],
      [],
      headers.map((header, column) => text(header, { ...STYLE.header, align: column ? "center" : "left" })),
      ...labels.map((label) => [text(label, STYLE.body), ...fields.map(() => blank)]),
    ],
    tables: [{ name: freeTableName(wish, data), area }],
    showGridlines: false,
    columnWidths: headers.map(() => 28),
    rowHeights: { 0: 30, [HEADER_ROW]: 22 },
  };
}
