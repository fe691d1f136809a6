// An address that stands for a start, an end or a meeting becomes a row of the other places, where it gets its coordinates.
import type { Language } from "../../i18n/language";
import type { CellRef, WorkbookData } from "../grid";
import type { Reading } from "../read/reading";
import type { WorkbookChanges } from "../sheet-spec";
import { otherPlacesSheet } from "../starter/optional-sheets";
import { TableEditor } from "../table-editor";

/** Gives the cell that is in the way instead, if there is one. */
export function listPlaces(
  data: WorkbookData,
  { tables: { places }, unlistedPlaces }: Pick<Reading, "tables" | "unlistedPlaces">,
  language: Language,
): { changes: WorkbookChanges } | { obstacle: CellRef } {
  if (!places) return { changes: { sheets: [otherPlacesSheet(unlistedPlaces, data, language)] } };
  const grid = data.grids.find(({ name }) => name === places.sheet)!;
  const editor = new TableEditor(grid, "places", places, language, true);
  unlistedPlaces.forEach((address, index) => {
    const row = places.area.row + places.area.rowCount + index;
    for (const field of ["name", "street"] as const) editor.set(row, field, address);
  });
  const blocked = editor.edits.find(({ isBlocked }) => isBlocked);
  return blocked
    ? { obstacle: blocked.cell }
    : { changes: { edits: editor.edits.map(({ cell }) => cell), sheets: [] } };
}
