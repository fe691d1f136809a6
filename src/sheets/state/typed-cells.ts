// Tells what the user typed on one of our sheets from what we wrote there.
import * as z from "zod/mini";
import type { CellValue, Grid } from "../grid";
import type { SheetSpec } from "../sheet-spec";
import { fingerprint } from "./fingerprint";

/** The columns in which the user is meant to type, from that row down. */
export interface InputCells {
  firstRow: number;
  columns: number[];
}

/** What is remembered of a sheet as we wrote it. */
export const imprintSchema = z.object({
  name: z.string(),
  /** A fingerprint of each row without its input cells. As a set, it lets the user sort, copy and delete rows. */
  rows: z.array(z.string()),
  formulas: z.array(z.string()),
  input: z.optional(z.object({ firstRow: z.number(), columns: z.array(z.number()) })),
});

type Imprint = z.infer<typeof imprintSchema>;

/** Programs differ in how they save line breaks, control characters and spaces at the ends. */
export const comparable = (value: CellValue | undefined): CellValue =>
  typeof value === "string"
    ? value
        .replace(/(?!\s)\p{Cc}/gu, "")
        .replace(/\s+/g, " ")
        .trim() || null
    : (value ?? null);

function rowFingerprints(rows: (CellValue | undefined)[][], input: InputCells | undefined): string[] {
  return rows.flatMap((row, index) => {
    const skipped = input && index >= input.firstRow ? input.columns : [];
    const cells = row.flatMap((cell, column) => {
      const value = comparable(cell);
      return value === null || skipped.includes(column) ? [] : [column, value];
    });
    return cells.length ? fingerprint(cells).slice(-7) : [];
  });
}

export function imprintOf({ name, rows }: SheetSpec, input?: InputCells): Imprint {
  // What our own formulas give may change at any time.
  const values = rows.map((row) => row.map((cell) => (cell?.formula ? null : cell?.value)));
  const formulas = rows.flatMap((row) => row.flatMap((cell) => cell?.formula ?? []));
  return { name, rows: [...new Set(rowFingerprints(values, input))], formulas: [...new Set(formulas)], input };
}

/** For each row that holds anything, whether we wrote it. */
function knownRows(grid: Grid, imprint: Imprint): boolean[] {
  const values = grid.values.map((row) => [...row]);
  for (const { row, column } of grid.formulas ?? []) if (values[row]) values[row][column] = null;
  const written = new Set(imprint.rows);
  return rowFingerprints(values, imprint.input).map((row) => written.has(row));
}

export const hasOurRows = (grid: Grid, imprint: Imprint): boolean => knownRows(grid, imprint).includes(true);

export const isBlank = (grid: Grid): boolean =>
  !grid.formulas?.length && grid.values.every((row) => row.every((value) => comparable(value) === null));

/** Without an imprint, anything on the sheet may be the user's. */
export function hasTypedCells(grid: Grid, imprint: Imprint | undefined): boolean {
  if (!imprint) return !isBlank(grid);
  return (
    (grid.formulas ?? []).some(({ formula }) => !imprint.formulas.includes(formula)) ||
    knownRows(grid, imprint).includes(false)
  );
}
