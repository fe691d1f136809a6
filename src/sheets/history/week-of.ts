import type { Language } from "../../i18n/language";
import { hasFormula, type Grid, type WorkbookData } from "../grid";
import { valueAt } from "../read/cells";
import { storeChoices } from "../read/store-choices";
import { parseDate, serialOfDate } from "../read/values/date";
import type { WorkbookChanges } from "../sheet-spec";

/** Sets "Week of". A cell that holds a real date goes on doing so. None where it holds a formula, which is the user's. */
export function weekOfChanges(data: WorkbookData, monday: string, language: Language): WorkbookChanges | undefined {
  const { edits = [], sheets } = storeChoices(data, [{ kind: "setting", key: "weekOf", value: monday }], language);
  const gridOf = (sheet: string): Grid => data.grids.find(({ name }) => name === sheet)!;
  const own = edits.filter(
    ({ sheet, row, column, value }) => value === monday || valueAt(gridOf(sheet), row, column) === null,
  );
  if (own.some(({ sheet, row, column }) => hasFormula(gridOf(sheet), row, column))) return undefined;
  const serial = serialOfDate(parseDate(monday)!, data.date1904);
  return {
    sheets,
    edits: own.map((edit) =>
      typeof valueAt(gridOf(edit.sheet), edit.row, edit.column) === "number" ? { ...edit, value: serial } : edit,
    ),
  };
}
