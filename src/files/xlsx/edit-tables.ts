// Keeps a sheet's tables in step with edited cells.
import type { Area } from "../../sheets/grid";
import type { CellEdit } from "../../sheets/sheet-spec";
import { areaAddress, overlaps } from "../../sheets/address";
import { encodeHeader, headerFor, type Table } from "./tables";
import { childOf, childrenOf, element } from "./xml";

/** Columns need a new header beside the table; rows need a filled cell below it, and no total row in between. */
function grown(table: Table, others: Table[], filled: Set<string>): Area {
  const area = { ...table.area };
  const isFree = (strip: Area): boolean => !others.some((other) => overlaps(other.area, strip));
  const nextColumn = (): Area => ({ ...area, column: area.column + area.columnCount, columnCount: 1 });
  const nextRow = (): Area => ({ ...area, row: area.row + area.rowCount, rowCount: 1 });
  const startsFilled = ({ row, column, columnCount }: Area): boolean =>
    Array.from({ length: columnCount }, (_, offset) => `${row} ${column + offset}`).some((cell) => filled.has(cell));
  while (table.hasHeader && startsFilled(nextColumn()) && isFree(nextColumn())) area.columnCount++;
  while (!table.hasTotals && startsFilled(nextRow()) && isFree(nextRow())) area.rowCount++;
  return area;
}

function resize(table: Table, area: Area): void {
  const list = childOf(table.root, "tableColumns");
  if (!list || areaAddress(area) === areaAddress(table.area)) return;
  table.area = area;
  table.root.attributes.ref = areaAddress(area);
  const filter = childOf(table.root, "autoFilter");
  if (filter) filter.attributes.ref = areaAddress({ ...area, rowCount: area.rowCount - Number(table.hasTotals) });
  let lastId = Math.max(0, ...childrenOf(list).map(({ attributes }) => Number(attributes.id)));
  // The columns of a table with a source, be it a query, XML or SharePoint, need a second name.
  const uniqueNames = childrenOf(list).flatMap(({ attributes }) => attributes.uniqueName ?? []);
  for (let count = table.columns.length; count < area.columnCount; count++) {
    while (uniqueNames.includes(String(++lastId)));
    list.children.push(element("tableColumn", { id: lastId, uniqueName: uniqueNames.length > 0 && lastId }));
  }
  list.attributes.count = String(area.columnCount);
}

/** Grows the tables over the edits that adjoin them. Returns the edits, with headers as their tables now name them. */
export function editTables(tables: Table[], edits: CellEdit[]): CellEdit[] {
  const filled = new Set(
    edits.filter(({ value }) => value !== null && value !== "").map((e) => `${e.row} ${e.column}`),
  );
  for (const table of tables)
    resize(
      table,
      grown(
        table,
        tables.filter((other) => other !== table),
        filled,
      ),
    );
  const headers = tables.map((table) => [...table.columns]);
  return edits.map((edit) => {
    const at = tables.findIndex(
      ({ area, hasHeader }) =>
        hasHeader &&
        edit.row === area.row &&
        edit.column >= area.column &&
        edit.column < area.column + area.columnCount,
    );
    if (at < 0) return edit;
    const index = edit.column - tables[at].area.column;
    const value = headerFor(
      edit.value,
      headers[at].filter((_, other) => other !== index),
    );
    headers[at][index] = value;
    childrenOf(childOf(tables[at].root, "tableColumns"))[index].attributes.name = encodeHeader(value);
    return { ...edit, value, formula: undefined };
  });
}
