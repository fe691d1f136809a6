import { textOf, type Cell } from "../cells";
import { badValue, type Reader } from "../columns/column";
import { smallNumberOf } from "../columns/numbers";

export const hasPercentSign = ({ value }: Cell): boolean => typeof value === "string" && textOf(value).endsWith("%");

/** Without its percent sign. */
export const figureOf = (cell: Cell): number | undefined =>
  smallNumberOf(hasPercentSign(cell) ? { value: textOf(cell.value).slice(0, -1).trim() } : cell);

/** "22%", 0.22 or 22. A formula sees no number format, so bare numbers are percent where most of them are above 1. */
export const share: Reader<number> = (column, context) => {
  const bare = column.cells.flatMap((cell) => (hasPercentSign(cell) ? [] : figureOf(cell) || []));
  const arePercent = 2 * bare.filter((figure) => Math.abs(figure) > 1).length >= bare.length;
  return (cell) => {
    const value = (figureOf(cell) ?? NaN) / (arePercent || hasPercentSign(cell) ? 100 : 1);
    return Math.abs(value) <= 1 ? value : badValue(column, cell, "share", context);
  };
};
