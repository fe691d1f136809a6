// A workbook as it would be read after some changes, without writing them.
import type { Area, Grid, WorkbookData } from "./grid";
import type { CellEdit, SheetSpec, WorkbookChanges } from "./sheet-spec";

export const gridOf = ({ name, rows, tables }: SheetSpec): Grid => ({
  name,
  values: rows.map((cells) => cells.map((cell) => cell?.value ?? null)),
  formats: rows.map((cells) => cells.map((cell) => cell?.style?.numberFormat ?? null)),
  tables: tables?.map((table) => ({ ...table, hasTotals: false })),
});

function grown(area: Area, hasTotals: boolean, { row, column }: CellEdit): Area {
  const [down, across] = [row - area.row, column - area.column];
  if (down < 0 || across < 0) return area;
  if (down === area.rowCount && across < area.columnCount && !hasTotals) return { ...area, rowCount: down + 1 };
  return across === area.columnCount && down < area.rowCount ? { ...area, columnCount: across + 1 } : area;
}

function edited(grid: Grid, edits: CellEdit[]): Grid {
  if (edits.length === 0) return grid;
  const values = grid.values.map((cells) => [...cells]);
  const formats = (grid.formats ?? []).map((cells) => [...cells]);
  const put = <Value>(rows: (Value | null)[][], { row, column }: CellEdit, value: Value | null): void => {
    while (rows.length <= row) rows.push([]);
    while (rows[row].length < column) rows[row].push(null);
    rows[row][column] = value;
  };
  const inOrder = [...edits].sort((a, b) => a.row - b.row || a.column - b.column);
  for (const edit of inOrder) {
    put(values, edit, edit.value);
    if (edit.style?.numberFormat) put(formats, edit, edit.style.numberFormat);
  }
  const tables = grid.tables?.map((table) => ({
    ...table,
    area: inOrder.reduce((area, edit) => grown(area, table.hasTotals, edit), table.area),
  }));
  return { ...grid, values, formats, tables };
}

/** For edits and new sheets. */
export function withChanges(data: WorkbookData, { edits = [], sheets }: WorkbookChanges): WorkbookData {
  const grids = [...data.grids, ...sheets.map(gridOf)];
  const editsOn = ({ name }: Grid): CellEdit[] => edits.filter(({ sheet }) => sheet === name);
  return { ...data, grids: grids.map((grid) => edited(grid, editsOn(grid))) };
}
