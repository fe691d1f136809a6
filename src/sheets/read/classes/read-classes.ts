// The rows of the Classes table.
import { COMMON } from "../../../i18n/lexicon";
import { cellAt, describeCell, isBlank, shownText, textOf, valueAt, type Cell } from "../cells";
import { cellReader, isUnfilled, within, type Reader } from "../columns/column";
import { shortDuration } from "../columns/durations";
import { interval, money, positive, smallNumberOf } from "../columns/numbers";
import { compact } from "../compact";
import { report, type Context } from "../context";
import { unitOf } from "../find/units";
import { Notice } from "../messages";
import type { CustomerClass } from "../reading";
import type { ClassField } from "./fields";
import { classKey, cornerOf, likelihood, type ClassesBlock } from "./find-classes";
import { countsVisitsAYear } from "./sales-headers";
import { hasPercentSign, share } from "./share";

const READERS: Record<ClassField, Reader<number>> = {
  visitEvery: interval,
  duration: shortDuration,
  profit: money,
  marginShare: share,
};

const intervalOfVisits: Reader<number> = (column, context) => (cell) => {
  const visits = within(positive, 0.1, 365)(column, context)(cell);
  return visits instanceof Notice ? visits : Math.round(365 / visits);
};

const isFraction = (cell: Cell): boolean => smallNumberOf(cell)! > 0 && smallNumberOf(cell)! < 1;

function rowsOf({ grid, headerRow, lastRow, labelColumn }: ClassesBlock): number[] {
  return Array.from({ length: lastRow - headerRow }, (_, index) => headerRow + 1 + index).filter((row) => {
    const label = valueAt(grid, row, labelColumn);
    return !isBlank(label) && !COMMON.meaning("totals", textOf(label));
  });
}

/** Under the bare header "Margin", 22% is a share and not an amount. */
function columnsOf({ grid, columns }: ClassesBlock, rows: number[]): ClassesBlock["columns"] {
  const { profit, ...others } = columns;
  if (profit === undefined || others.marginShare !== undefined) return columns;
  const cells = rows.map((row) => cellAt(grid, row, profit)).filter((cell) => !isUnfilled(cell));
  const areShares = cells.length > 0 && cells.every((cell) => hasPercentSign(cell) || isFraction(cell));
  return areShares ? { ...others, marginShare: profit } : columns;
}

function warnOfUnusedFigures(block: ClassesBlock, rows: number[], used: number[], context: Context): void {
  const { grid, headerRow, labelColumn, lastColumn } = block;
  for (let column = labelColumn + 1; column <= lastColumn; column++) {
    const hasFigures = rows.some((row) => /^\d/.test(textOf(valueAt(grid, row, column))));
    if (used.includes(column) || !hasFigures) continue;
    const { value, ref } = cellAt(grid, headerRow, column);
    report(context, "warning", context.say.classColumnNotUsed(textOf(value)), ref);
  }
}

/** In the order of the table. `blocks` has the likeliest first. */
export function readClasses([block, rival]: ClassesBlock[], context: Context): CustomerClass[] {
  if (!block) return [];
  const { say, sentences } = context;
  const { grid, headerRow, labelColumn } = block;
  const where = describeCell(cornerOf(block));
  if (rival && likelihood(rival) === likelihood(block))
    report(context, "error", say.twoClassTables(where, describeCell(cornerOf(rival))), cornerOf(rival));
  if (!block.isNamed) context.assumptions.add(sentences.classesGuessed(where));

  const rows = rowsOf(block);
  const columns = columnsOf(block, rows);
  warnOfUnusedFigures(block, rows, Object.values(columns), context);
  const read = (field: ClassField): (number | undefined)[] => {
    const column = columns[field];
    if (column === undefined) return [];
    const header = textOf(valueAt(grid, headerRow, column));
    const cells = rows.map((row) => cellAt(grid, row, column));
    const readCell = cellReader(
      countsVisitsAYear(header) ? intervalOfVisits : READERS[field],
      { header, unit: unitOf(header), cells },
      context,
    );
    return cells.map((cell) => {
      const value = isUnfilled(cell) ? undefined : readCell(cell);
      if (!(value instanceof Notice)) return value;
      report(context, "error", value, cell.ref);
      // The customers of this class are not at fault.
      return 0;
    });
  };
  const [intervals, durations, profits, shares] = (["visitEvery", "duration", "profit", "marginShare"] as const).map(
    read,
  );

  const firstCells = new Map<string, string>();
  return rows.flatMap((row, index) => {
    const cell = cellAt(grid, row, labelColumn);
    const label = shownText(cell);
    const first = firstCells.get(classKey(label));
    if (first) {
      report(context, "error", say.classTwice(label, first), cell.ref);
      return [];
    }
    firstCells.set(classKey(label), describeCell(cell.ref));
    return compact({
      label,
      cell: cell.ref,
      visitEvery: intervals[index],
      duration: durations[index],
      profit: profits[index],
      marginShare: shares[index],
    });
  });
}
