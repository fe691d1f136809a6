// The last resort where Excel will not update the result sheets.
import type { WorkbookData } from "../grid";
import { freeName } from "../names";
import type { SheetSpec, WorkbookChanges } from "../sheet-spec";
import { sheetName } from "./own-sheets";

/** The shown sheets' values on new sheets. It takes no table, name or copy, and touches nothing that is there. */
export function plainChanges({ sheets }: WorkbookChanges, { grids }: WorkbookData, suffix: string): WorkbookChanges {
  const plain: SheetSpec[] = [];
  for (const { name, rows, columnWidths, isHidden, images } of sheets) {
    if (isHidden || images?.length) continue;
    plain.push({
      name: freeName(sheetName(name, suffix), [...grids, ...plain], (count) => sheetName(name, `${suffix} ${count}`)),
      rows: rows.map((cells) =>
        cells.map((cell) => cell && { value: cell.value, style: { numberFormat: cell.style?.numberFormat } }),
      ),
      columnWidths,
    });
  }
  return { sheets: plain, activate: plain[0]?.name };
}
