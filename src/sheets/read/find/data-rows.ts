// Which rows under a header are places, and which are gaps, totals and remarks.
import { COMMON } from "../../../i18n/lexicon";
import type { Field } from "../catalogue";
import { cellAt, describeCell, isBlank, textOf, valueAt } from "../cells";
import { smallNumberOf } from "../columns/numbers";
import { report, type Context } from "../context";
import type { FoundColumn } from "../reading";
import { cellsIn, type Block } from "./blocks";
import { filledCount, isLabel, LOCATION_FIELDS } from "./headers";
import { unitIn } from "./units";

const TOTAL = `${COMMON.pattern("totals")}|∑|σ`;
const IS_TOTAL = new RegExp(`^(?:${TOTAL}):?$`, "i");
const MENTIONS_TOTAL = new RegExp(`^(?:${TOTAL})[ :]| (?:${TOTAL}):?$`, "i");
const LOOKS_NUMERIC = /^[-+\d.,\s€$£]*$/;
const LOOKS_LIKE_UNIT = new RegExp(String.raw`^[([]?(${COMMON.pattern("links", "in")} )?[^\s\d]{1,8}[)\]]?$`);
const DEGREES = new RegExp(String.raw`^\W?(°|${COMMON.pattern("headers", "degrees")})`, "i");

type RowKind = "place" | "gap" | "total" | "remark";

const isRuled = (text: string): boolean => /^[-–—=_*`~. ]*$/.test(text);

/** Whether the row under the header holds nothing but units, which then count as part of the headers. */
export function hasUnitsRow(block: Block): boolean {
  const texts = cellsIn(block, block.headerRow + 1)
    .map(textOf)
    .filter((text) => !isRuled(text));
  const isUnit = (text: string): boolean =>
    LOOKS_LIKE_UNIT.test(text) && (unitIn(text) !== undefined || DEGREES.test(text));
  return texts.length > 0 && texts.every(isUnit);
}

function sumAbove({ grid, headerRow }: Block, row: number, column: number): number {
  let sum = 0;
  for (let above = headerRow + 1; above < row; above++) sum += smallNumberOf(cellAt(grid, above, column)) ?? 0;
  return sum;
}

function rowKinds(block: Block, columns: FoundColumn[]): (row: number) => RowKind {
  const { grid, headerRow } = block;
  const used = columns.filter(({ field }) => field);
  const among = (fields: Field[]): FoundColumn[] => used.filter(({ field }) => fields.includes(field!));
  const [names, locations] = [among(["id", "name"]), among(LOCATION_FIELDS)];
  const watched = used.length > 0 ? used : columns;
  const textsIn = (row: number, some: FoundColumn[]): string[] =>
    some.map(({ column }) => textOf(valueAt(grid, row, column))).filter((text) => !isRuled(text));

  /** A filling station called Total has an id or a place beside its name; a total row has only sums. */
  function isTotal(row: number, texts: string[]): boolean {
    const [label = "", ...otherWords] = texts.filter((text) => !LOOKS_NUMERIC.test(text));
    const hasOnlyFigures = otherWords.every((text) => IS_TOTAL.test(text) || MENTIONS_TOTAL.test(text));
    const isUnplaced = textsIn(row, locations).every((text) => text === label);
    if (!IS_TOTAL.test(label))
      return MENTIONS_TOTAL.test(label) && hasOnlyFigures && isUnplaced && locations.length > 0;
    if (isUnplaced && textsIn(row, names).length < 2) return true;
    const isSum = ({ column }: FoundColumn): boolean =>
      Math.abs(sumAbove(block, row, column) - (smallNumberOf(cellAt(grid, row, column)) ?? NaN)) < 0.01;
    return hasOnlyFigures && (COMMON.meaning("totals", label) !== "totalOrName" || locations.some(isSum));
  }

  return (row) => {
    if (!grid.values[row]?.length || textsIn(row, watched).length === 0) return "gap";
    if (columns.every(({ column }) => valueAt(grid, row, column) === valueAt(grid, headerRow, column))) return "gap";
    const texts = textsIn(row, columns);
    if (isTotal(row, texts)) return "total";
    const isLoneText = texts.length === 1 && isLabel(texts[0]) && used.length > 1 && locations.length > 0;
    const isNameless = names.length > 0 && textsIn(row, [...names, ...locations]).length === 0;
    return isLoneText || isNameless ? "remark" : "place";
  };
}

/** Stops counting past `most`. */
export function dataRows(block: Block, columns: FoundColumn[], most: number, context: Context): number[] {
  const kindOf = rowKinds(block, columns);
  const rows: Record<RowKind, number[]> = { place: [], gap: [], total: [], remark: [] };
  for (
    let row = block.headerRow + (hasUnitsRow(block) ? 2 : 1);
    row <= block.lastRow && rows.place.length <= most;
    row++
  ) {
    const kind = kindOf(row);
    if (kind !== "gap") rows[kind].push(row);
  }
  const sheet = block.grid.name;
  const refOf = (row: number): { sheet: string; row: number; column: number } => {
    return { sheet, row, column: block.firstColumn + cellsIn(block, row).findIndex((value) => !isBlank(value)) };
  };
  if (rows.total.length > 0) {
    context.assumptions.add(context.sentences.totalsLeftOut(rows.total.map((row) => describeCell(refOf(row)))));
  }
  if (rows.remark.length > 0) {
    const numbers = rows.remark.map((row) => String(row + 1));
    const first = refOf(rows.remark[0]);
    report(
      context,
      "warning",
      context.say.rowsIgnored(numbers, textOf(valueAt(block.grid, first.row, first.column))),
      first,
    );
  }
  const below = block.lastRow + 1;
  const hasTotals = block.grid.tables?.some(({ name, hasTotals }) => name === block.tableName && hasTotals);
  if (block.tableName && !hasTotals && filledCount(cellsIn(block, below)) > 1 && kindOf(below) === "place") {
    report(context, "warning", context.say.rowBelowTable(block.tableName), refOf(below));
  }
  return rows.place;
}
