// Takes rows out of the log again that were added by mistake.
import { isBlank } from "../read/cells";
import { visitKey, type LoggedVisit } from "../read/history/read-log";
import type { CellEdit } from "../sheet-spec";
import { rowsAbout, type FoundRow, type LogSource } from "./log-visits";

/** Empties one row for each visit, wherever sorting has put it. A row that the user has changed or added to is `kept`. */
export function unlogVisits(
  visits: LoggedVisit[],
  source: LogSource,
): { edits: CellEdit[]; removed: number; kept: number } {
  const found = rowsAbout(visits, source);
  const calculated = new Set(
    source.data.grids
      .filter(({ name }) => source.reading.log.sheets.includes(name))
      .flatMap(({ name, formulas = [] }) => formulas.map(({ row, column }) => `${row} ${column} ${name}`)),
  );
  const typedColumns = ({ log: { section }, row }: FoundRow): number[] =>
    section.grid.values[row].flatMap((value, column) =>
      isBlank(value) || calculated.has(`${row} ${column} ${section.grid.name}`) ? [] : column,
    );
  const rows = visits.map((visit) =>
    found.get(visitKey(visit))!.findLast((each) => {
      const ours = Object.values(each.log.section.columns);
      const isAsLogged = each.log.result(each.row) === (visit.isDone ? "done" : "missed");
      return isAsLogged && typedColumns(each).every((column) => ours.includes(column));
    }),
  );
  const removed = rows.filter((row) => row !== undefined);
  return {
    edits: removed.flatMap((each) =>
      typedColumns(each).map((column) => ({ sheet: each.log.section.grid.name, row: each.row, column, value: null })),
    ),
    removed: removed.length,
    kept: visits.filter((visit, index) => !rows[index] && found.get(visitKey(visit))!.length > 0).length,
  };
}
